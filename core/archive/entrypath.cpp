#include "core/archive/entrypath.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/io/safename.h"

namespace coffer::entrypath {

QString normalized(QString path)
{
    path.replace(u'\\', u'/');
    if (path.startsWith(u'/') || path.endsWith(u'/') || path.contains(u"//"))
        return path.split(u'/', Qt::SkipEmptyParts).join(u'/');
    return path;
}

QString key(const QString &path)
{
    return normalized(path).toCaseFolded();
}

QStringView folder(QStringView path)
{
    return path.first(std::max<qsizetype>(path.lastIndexOf(u'/'), 0));
}

QStringView fileName(QStringView path)
{
    return path.sliced(path.lastIndexOf(u'/') + 1);
}

QStringView extension(QStringView path)
{
    const QStringView name = fileName(path);
    const qsizetype dot = name.lastIndexOf(u'.');
    return dot > 0 ? name.sliced(dot + 1) : QStringView();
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
    if (path.count(u'/') >= limits::pathLevels)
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
