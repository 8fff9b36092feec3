#include "core/archive/entrypath.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/io/safename.h"

namespace coffer::entrypath {

// These run several times for each entry of an archive that is being opened, and Qt's own searches are slow to start.
namespace {

qsizetype lastPlaceOf(char16_t wanted, QStringView text)
{
    qsizetype place = text.size() - 1;
    while (place >= 0 && text[place] != wanted)
        --place;
    return place;
}

bool isNormal(QStringView path)
{
    // Qt finds a character with vector code, but not a string such as "//".
    for (qsizetype slash = path.indexOf(u'/'); slash >= 0; slash = path.indexOf(u'/', slash + 1)) {
        if (slash == 0 || slash == path.size() - 1 || path[slash + 1] == u'/')
            return false;
    }
    return !path.contains(u'\\');
}

} // namespace

QString normalized(QString path)
{
    if (isNormal(path))
        return path;
    path.replace(u'\\', u'/');
    return isNormal(path) ? path : path.split(u'/', Qt::SkipEmptyParts).join(u'/');
}

QString key(const QString &path)
{
    return normalized(path).toCaseFolded();
}

QStringView folder(QStringView path)
{
    return path.first(std::max<qsizetype>(lastPlaceOf(u'/', path), 0));
}

QStringView fileName(QStringView path)
{
    return path.sliced(lastPlaceOf(u'/', path) + 1);
}

QStringView extension(QStringView path)
{
    for (qsizetype place = path.size() - 1; place > 0 && path[place] != u'/'; --place) {
        if (path[place] == u'.' && path[place - 1] != u'/')
            return path.sliced(place + 1);
    }
    return {};
}

QString withExtension(const QString &path, const QString &newExtension)
{
    const qsizetype oldSize = extension(path).size();
    return path.chopped(oldSize > 0 ? oldSize + 1 : 0) + u'.' + newExtension;
}

Result<void> checkLimits(const QString &path, qsizetype storedBytes)
{
    const auto refusal = [&](const QString &cause) {
        constexpr qsizetype shownLength = 60;
        return Error{ErrorCode::LimitExceeded, cause, {}, path.left(shownLength) + u'…'};
    };
    if (storedBytes > limits::pathBytes)
        return refusal(Tr::tr("the path is longer than the limit of %L1 bytes").arg(limits::pathBytes));
    if (path.size() >= limits::pathLevels && path.count(u'/') >= limits::pathLevels)
        return refusal(Tr::tr("the path is deeper than the limit of %1 levels").arg(limits::pathLevels));
    return {};
}

bool UniquePaths::tryClaim(const QString &path)
{
    int &number = m_lastNumber[path.toCaseFolded()];
    return std::exchange(number, std::max(number, 1)) == 0;
}

QString UniquePaths::claim(const QString &path)
{
    const QString pathKey = path.toCaseFolded();
    int number = ++m_lastNumber[pathKey];
    if (number == 1)
        return path;
    while (m_lastNumber.contains(numberedName(pathKey, number)))
        ++number;
    m_lastNumber[pathKey] = number;
    m_lastNumber.insert(numberedName(pathKey, number), 1);
    return numberedName(path, number);
}

} // namespace coffer::entrypath
