#include "widgets/common/findingsview.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/plaintext.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QVBoxLayout>

namespace coffer {

FindingsView::FindingsView(QWidget *parent)
    : QPlainTextEdit(parent)
{
    setReadOnly(true);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setAccessibleName(tr("Errors and advice"));
}

void FindingsView::setFindings(const Findings &findings)
{
    clear();
    const bool dark = palette().base().color().lightness() < 128;
    // An entry's path is enough while all is about one file.
    const bool namesArchives = std::ranges::any_of(
        findings, [&](const Finding &finding) { return finding.detail.file != findings.front().detail.file; });
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    addSection(cursor, tr("Error:"), QColor(dark ? 0xF28B82 : 0xB3261E), detailsOf(findings, Finding::Severity::Fault),
               namesArchives);
    addSection(cursor, tr("Note:"), QColor(dark ? 0xF0C35C : 0x8A5A00), detailsOf(findings, Finding::Severity::Advice),
               namesArchives);
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
}

void FindingsView::addSection(QTextCursor &cursor, const QString &label, const QColor &colour,
                              const std::vector<Error> &errors, bool namesArchives)
{
    QTextCharFormat labelFormat;
    labelFormat.setFontWeight(QFont::Bold);
    labelFormat.setForeground(colour);
    for (auto &[shared, places] : groupByCause(errors)) {
        const bool isOfEntries = !shared.file.isEmpty() && (!shared.entry.isEmpty() || !places.isEmpty());
        if (const QString place = shared.entry.isEmpty() ? QDir::toNativeSeparators(shared.file) : shared.entry;
            places.isEmpty() && !place.isEmpty())
            places << place;
        QString text = u' ' + asSentence(shared.cause);
        if (namesArchives && isOfEntries)
            text += u' ' + tr("In %1:").arg(printable(QDir::toNativeSeparators(shared.file)));
        for (const QString &place : std::as_const(places))
            text += u"\n      "_s + printable(place);
        if (!cursor.atStart())
            cursor.insertBlock();
        cursor.insertText(label, labelFormat);
        cursor.insertText(text, {});
    }
}

void FindingsView::showInDialog(const QString &title, const Findings &findings, QWidget *parent)
{
    auto *dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Details"));
    auto *view = new FindingsView;
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    auto *layout = new QVBoxLayout(dialog);
    layout->addWidget(makePlainLabel(title));
    layout->addWidget(view);
    layout->addWidget(buttons);
    view->setFindings(findings);
    dialog->resize(680, 420);
    dialog->show();
}

} // namespace coffer
