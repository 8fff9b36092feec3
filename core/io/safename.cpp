#include "core/io/safename.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace coffer {

namespace {

/// Disks hold 255; the rest is room for a number.
constexpr qsizetype longestNameInBytes = 246;

/// Where the extension starts, with its dot; or the end.
qsizetype extensionStart(QStringView path)
{
    const qsizetype dot = path.lastIndexOf(u'.');
    return dot > path.lastIndexOf(u'/') + 1 ? dot : path.size();
}

bool isDeviceName(const QString &name)
{
    static const QRegularExpression device(uR"(\A(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|\z))"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    return QStringView(u"acnlp").contains(name.front(), Qt::CaseInsensitive) && device.match(name).hasMatch();
}

QString shortened(const QString &name)
{
    constexpr qsizetype longestKeptExtension = 16;
    const qsizetype dot = extensionStart(name);
    const QString extension = name.size() - dot <= longestKeptExtension ? name.sliced(dot) : QString();
    QString stem = name.chopped(extension.size()).left(longestNameInBytes);
    while (QString(stem + extension).toUtf8().size() > longestNameInBytes || stem.back().isHighSurrogate())
        stem.chop(1);
    return stem + extension;
}

} // namespace

QString safeFileName(QStringView name)
{
    QString safe = name.isEmpty() ? u"_"_s : name.toString();
    if (safe.size() > 255 / 3 && safe.toUtf8().size() > 255)
        safe = shortened(safe);
    for (QChar &character : safe) {
        if (character < u' ' || QStringView(uR"(<>:"/\|?*)").contains(character))
            character = u'_';
    }
    // Windows drops trailing dots and spaces. This also disarms "." and "..".
    for (qsizetype i = safe.size() - 1; i >= 0 && (safe[i] == u'.' || safe[i] == u' '); --i)
        safe[i] = u'_';
    return isDeviceName(safe) ? u'_' + safe : safe;
}

QString numberedName(const QString &path, int number)
{
    return QString(path).insert(extensionStart(path), u"~%1"_s.arg(number));
}

} // namespace coffer
