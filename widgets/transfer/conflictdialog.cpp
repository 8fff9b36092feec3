#include "widgets/transfer/conflictdialog.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/buttonorder.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"

#include <QCheckBox>
#include <QDateTime>
#include <QDialogButtonBox>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace coffer {

ConflictDialog::ConflictDialog(ExtractPlan plan, QWidget *parent)
    : QDialog(parent)
    , m_plan(std::move(plan))
    , m_question(makeHeadingLabel({}))
    , m_comparison(makePlainLabel())
    , m_forAll(new QCheckBox)
{
    setWindowTitle(tr("File Exists"));
    auto *icon = new QLabel;
    icon->setPixmap(namedIcon(u"warning"_s).pixmap(40));

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    const auto addAnswer = [&](const QString &text, Resolution resolution) {
        QPushButton *button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        connect(button, &QPushButton::clicked, this, [this, resolution] { answer(resolution); });
        return button;
    };
    addAnswer(tr("&Overwrite"), Resolution::Overwrite);
    QPushButton *skip = addAnswer(tr("&Skip"), Resolution::Skip);
    addAnswer(tr("&Keep Both"), Resolution::KeepBoth);
    restoreTabOrder(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto *layout = new QGridLayout(this);
    layout->setSpacing(12);
    layout->addWidget(icon, 0, 0, 2, 1, Qt::AlignTop);
    layout->addWidget(m_question, 0, 1);
    layout->addWidget(m_comparison, 1, 1);
    layout->addWidget(m_forAll, 2, 1);
    layout->addWidget(buttons, 3, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    setMinimumWidth(520);
    skip->setDefault(true);
    skip->setFocus();
    showConflict();
}

void ConflictDialog::showConflict()
{
    const ExtractPlan::Conflict &conflict = m_plan.conflicts.at(m_current);
    const ExtractPlan::Target &target = m_plan.targets.at(conflict.target);
    const QFileInfo existing(m_plan.folder + u'/' + target.place);
    m_question->setText(tr("\"%1\" exists already.").arg(printable(existing.fileName())));

    const QStringList lines{
        tr("Folder: %1").arg(printable(QDir::toNativeSeparators(existing.path()))),
        tr("On the disk: %1, changed %2")
            .arg(exactSizeText(existing.size()), QLocale().toString(existing.lastModified(), QLocale::ShortFormat)),
        tr("In the archive: %1").arg(exactSizeText(target.item.source.size())),
        tr("Keep Both names the new file \"%1\".").arg(printable(entrypath::fileName(conflict.vacantPlace).toString())),
    };
    m_comparison->setText(lines.join(u'\n'));

    const int others = static_cast<int>(m_plan.conflicts.size() - m_current - 1);
    m_forAll->setText(tr("&Do the same for the other %Ln file(s)", nullptr, others));
    m_forAll->setVisible(others > 0);
}

void ConflictDialog::answer(Resolution resolution)
{
    const size_t end = m_forAll->isChecked() ? m_plan.conflicts.size() : m_current + 1;
    for (; m_current < end; ++m_current)
        m_plan.conflicts[m_current].resolution = resolution;
    if (m_current == m_plan.conflicts.size())
        accept();
    else
        showConflict();
}

} // namespace coffer
