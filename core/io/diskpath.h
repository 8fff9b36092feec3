#pragma once

#include <QString>

#include <filesystem>

namespace coffer {

/// The path for std::filesystem. On Windows it may be longer than 260 characters, which Qt's own classes see to
/// themselves.
std::filesystem::path diskPath(const QString &path);

/// An absolute and clean Windows path, with either kind of slash, in the form that has no limit of 260 characters.
QString extendedWindowsPath(QString path);

} // namespace coffer
