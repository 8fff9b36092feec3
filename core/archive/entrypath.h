#pragma once

#include "core/base/result.h"

#include <QHash>
#include <QString>

/// Paths inside archives. They are shown with "/", and matched ignoring case and the kind of slash.
namespace coffer::entrypath {

/// The folder of entries whose names are not known.
constexpr QStringView unnamedFolder = u"(unnamed)";

/// With "/" for every separator, and none doubled, leading or trailing.
QString normalized(QString path);

/// Equal for two paths that name the same entry.
QString key(const QString &path);

/// The parts of a normalized path: "meshes/armor", "iron.nif" and "nif" of "meshes/armor/iron.nif".
QStringView folder(QStringView path);
QStringView fileName(QStringView path);
QStringView extension(QStringView path);

/// "a.png" for "a.dds" or "a", and "png".
QString withExtension(const QString &path, const QString &newExtension);

/// Refuses a path that is longer or deeper than the limits allow.
Result<void> checkLimits(const QString &path, qsizetype storedBytes);

/// Orders as people expect: ignoring case, and "2" before "10". Negative if `left` comes first.
int compareNaturally(QStringView left, QStringView right);

/// Hands out paths that differ from all earlier ones, even when case is ignored.
class UniquePaths
{
public:
    /// False if the path is taken.
    bool tryClaim(const QString &path);
    /// Returns `path`, numbered if it is taken.
    QString claim(const QString &path);

private:
    QHash<QString, int> m_lastNumber;
};

} // namespace coffer::entrypath
