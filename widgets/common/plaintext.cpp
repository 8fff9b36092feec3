#include "widgets/common/plaintext.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QLabel>

namespace coffer {

QLabel *makePlainLabel(const QString &text, QWidget *parent)
{
    auto *label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setText(text);
    return label;
}

QLabel *makeHeadingLabel(const QString &text, double scale)
{
    QLabel *label = makePlainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QString plainToolTip(const QString &text)
{
    return u"<p style='white-space:pre'>%1</p>"_s.arg(printable(text).toHtmlEscaped());
}

QString plainCaption(const QString &text)
{
    return printable(text).replace(u'&', u"&&"_s);
}

QString plainTitle(const QString &text)
{
    return printable(text).replace(u"[*]"_s, u"[*][*]"_s);
}

QString asSentence(const QString &cause)
{
    return printable(cause.left(1).toUpper() + cause.mid(1)) + u'.';
}

} // namespace coffer
