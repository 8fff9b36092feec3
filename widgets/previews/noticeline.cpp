#include "widgets/previews/noticeline.h"

#include "core/base/tr.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"

#include <QAccessible>
#include <QLabel>
#include <QPainter>

namespace coffer {

namespace {

constexpr int noticeIconSide = 16;
constexpr int noticePadding = 8;

/// Faint enough to lie under the text of any palette.
constexpr QColor informationTint(61, 139, 217, 40);
constexpr QColor warningTint(234, 176, 48, 52);

} // namespace

NoticeLine::NoticeLine(QWidget *parent)
    : QWidget(parent)
    , m_label(makePlainLabel({}, this))
{
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_label->setContentsMargins(noticeIconSide + 2 * noticePadding, 6, noticePadding, 6);
    stackWidgets(this, {m_label}, m_label);
    hide();
}

void NoticeLine::showInformation(const QString &text)
{
    showNotice(u"info"_s, informationTint, text);
}

void NoticeLine::showWarning(const QString &text)
{
    showNotice(u"warning"_s, warningTint, text);
}

void NoticeLine::showCauses(const QStringList &causes, Tone tone)
{
    constexpr qsizetype mostCauses = 3;
    QStringList sentences;
    for (const QString &cause : causes.mid(0, mostCauses))
        sentences << asSentence(cause);
    if (causes.size() > mostCauses)
        sentences << tr("And %Ln more.", nullptr, int(causes.size() - mostCauses));

    if (causes.isEmpty())
        hide();
    else if (tone == Tone::Warning)
        showWarning(sentences.join(u' '));
    else
        showInformation(sentences.join(u' '));
}

QString NoticeLine::text() const
{
    return m_label->text();
}

void NoticeLine::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.fillRect(rect(), m_tint);
    m_icon.paint(&painter, noticePadding, (height() - noticeIconSide) / 2, noticeIconSide, noticeIconSide);
}

void NoticeLine::showNotice(const QString &iconName, const QColor &tint, const QString &text)
{
    m_icon = namedIcon(iconName);
    m_tint = tint;
    m_label->setText(text);
    show();
    update();
    QAccessibleEvent alert(m_label, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

} // namespace coffer
