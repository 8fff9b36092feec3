#include "core/content/bytes/hexnotation.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QRegularExpression>

namespace coffer::hexnotation {

QString fromBytes(const QByteArray &bytes)
{
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

QString asText(QByteArrayView bytes)
{
    QString text = QString::fromLatin1(bytes);
    std::ranges::replace_if(text, [](QChar character) { return character < u' ' || character > u'~'; }, u'.');
    return text;
}

Result<QByteArray> parseBytes(const QString &text)
{
    static const QRegularExpression separator(uR"([\s,]|0x|\\x)"_s, QRegularExpression::CaseInsensitiveOption);
    QByteArray bytes;
    for (const QString &group : text.split(separator, Qt::SkipEmptyParts)) {
        const QByteArray digits = group.toLatin1().toLower();
        const QByteArray parsed = QByteArray::fromHex(digits);
        if (parsed.toHex() != digits)
            return Error{ErrorCode::InvalidOption, Tr::tr("type two hex digits for each byte, such as 4E 69")};
        bytes += parsed;
    }
    return bytes;
}

Result<quint64> parseOffset(const QString &text, quint64 current, quint64 size)
{
    static const QRegularExpression form(uR"(^([+-]?)(?:#(\d{1,18})|(?:0x)?([\da-f]{1,15})h?)$)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text.simplified().remove(u' ').remove(u','));
    if (!match.hasMatch())
        return Error{ErrorCode::InvalidOption, Tr::tr("type a hex offset such as 1F0, or a decimal one such as #496")};

    quint64 offset =
        match.hasCaptured(2) ? match.captured(2).toULongLong() : match.captured(3).toULongLong(nullptr, 16);
    if (match.captured(1) == u"-") {
        if (offset > current)
            return Error{ErrorCode::InvalidOption, Tr::tr("that lies before the start")};
        offset = current - offset;
    } else if (match.captured(1) == u"+") {
        offset += current;
    }
    if (offset >= size)
        return Error{ErrorCode::InvalidOption, Tr::tr("the file ends at %1").arg(hexText(size, 1))};
    return offset;
}

} // namespace coffer::hexnotation
