#include "core/base/wording.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

#include <QLocale>

#include <bit>

namespace coffer {

namespace {

bool steersDisplay(QChar character)
{
    const char16_t code = character.unicode();
    const bool isControl = code < 0x20 || (code >= 0x7F && code <= 0x9F);
    const bool breaksOrRedirects = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return isControl || breaksOrRedirects;
}

} // namespace

QString sizeText(quint64 bytes)
{
    if (bytes < 1_KiB)
        return Tr::tr("%Ln byte(s)", nullptr, static_cast<int>(bytes));
    const quint64 wholeUnits = bytes >> ((std::bit_width(bytes) - 1) / 10 * 10);
    return QLocale().formattedDataSize(static_cast<qint64>(bytes), wholeUnits < 10 ? 1 : 0);
}

QString exactSizeText(quint64 bytes)
{
    if (bytes < 1_KiB)
        return sizeText(bytes);
    return Tr::tr("%1 (%L2 bytes)").arg(sizeText(bytes)).arg(bytes);
}

QString fileCountText(quint64 count)
{
    return Tr::tr("%Ln file(s)", nullptr, static_cast<int>(count));
}

QString hexText(quint64 value, int digits)
{
    return u"0x"_s + QString::number(value, 16).toUpper().rightJustified(digits, u'0');
}

QString printable(const QString &text)
{
    if (std::ranges::none_of(text, steersDisplay))
        return text;
    QString result;
    for (const QChar character : text) {
        if (!steersDisplay(character))
            result += character;
        else
            result += QString::asprintf(character.unicode() < 0x100 ? "\\x%02X" : "\\u%04X", character.unicode());
    }
    return result;
}

} // namespace coffer
