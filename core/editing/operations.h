#pragma once

#include "core/editing/addition.h"
#include "core/editing/editbuilder.h"

/// What each of Document's edits means in entries. After a failure the builder is of no further use.
namespace coffer::operations {

Result<void> add(EditBuilder &builder, std::span<const Addition::File> files);
Result<void> rename(EditBuilder &builder, const QString &oldPath, const QString &newPath);
Result<void> move(EditBuilder &builder, const QStringList &paths, const QString &folder);
Result<void> remove(EditBuilder &builder, const QStringList &paths);
Result<void> makeFolder(EditBuilder &builder, const QString &folder);
Result<void> setOptions(EditBuilder &builder, const QStringList &paths, const QVariantMap &values);

} // namespace coffer::operations
