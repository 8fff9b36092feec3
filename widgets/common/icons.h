#pragma once

#include "core/content/contenttype.h"

#include <QIcon>

namespace coffer {

/// The icon in resources/icons/`name`.svg. Its "currentColor" follows the palette, so one drawing serves light and
/// dark.
QIcon namedIcon(const QString &name);

QIcon kindIcon(ContentKind kind);

} // namespace coffer
