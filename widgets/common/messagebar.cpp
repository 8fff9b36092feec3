#include "widgets/common/messagebar.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"

#include <QDesktopServices>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>
#include <QUrl>

namespace coffer {

MessageBar::MessageBar(QWidget *parent)
    : QWidget(parent)
    , m_icon(new QLabel)
    , m_text(makePlainLabel())
    , m_detailsButton(new QPushButton(tr("Details…")))
    , m_folderButton(new QPushButton(tr("Open Folder")))
{
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *closeButton = new QToolButton;
    closeButton->setIcon(namedIcon(u"close"_s));
    closeButton->setText(tr("Dismiss"));
    closeButton->setToolTip(closeButton->text());
    closeButton->setAutoRaise(true);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 6, 6, 6);
    layout->addWidget(m_icon);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_detailsButton);
    layout->addWidget(m_folderButton);
    layout->addWidget(closeButton);

    connect(closeButton, &QToolButton::clicked, this, &MessageBar::dismiss);
    connect(m_detailsButton, &QPushButton::clicked, this,
            [this] { FindingsView::showInDialog(text(), m_findings, window()); });
    connect(m_folderButton, &QPushButton::clicked, this,
            [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(m_folder)); });
    hide();
}

void MessageBar::showError(const Error &error)
{
    if (error.isCancelled())
        return;
    m_folder.clear();
    present(error.message() + u'.', {Finding::fault(error)}, true);
}

void MessageBar::showOutcome(const QString &text, const Findings &findings, const QString &folder)
{
    m_folder = folder;
    present(text, findings, findings.empty());
}

void MessageBar::dismiss()
{
    m_findings.clear();
    m_text->clear();
    hide();
}

void MessageBar::withdraw(const QString &outcome)
{
    if (text() == printable(outcome) && m_findings.empty())
        dismiss();
}

QString MessageBar::text() const
{
    return m_text->text();
}

void MessageBar::present(const QString &text, const Findings &findings, bool textTellsAll)
{
    std::erase_if(m_findings, [](const Finding &earlier) { return !earlier.isFault(); });
    const bool hasEarlier = !m_findings.empty();
    m_findings.insert(m_findings.begin(), findings.begin(), findings.end());

    QString iconName = u"success"_s;
    m_tint = QColor(0x36934F);
    if (hasFault(findings)) {
        iconName = u"error"_s;
        m_tint = QColor(0xD64545);
    } else if (!findings.empty()) {
        iconName = u"warning"_s;
        m_tint = QColor(0xEAB030);
    }
    m_icon->setPixmap(namedIcon(iconName).pixmap(20));
    m_text->setText(printable(text));
    m_detailsButton->setText(hasEarlier ? tr("Details and Earlier Errors…") : tr("Details…"));
    m_detailsButton->setVisible(hasEarlier || !textTellsAll);
    m_folderButton->setVisible(!m_folder.isEmpty());
    show();
    update();
}

void MessageBar::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    QColor wash = m_tint;
    wash.setAlpha(45);
    painter.fillRect(rect(), wash);
    painter.fillRect(0, height() - 1, width(), 1, m_tint);
}

} // namespace coffer
