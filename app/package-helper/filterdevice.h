#pragma once

#include "core/formats/package/protocol.h"

#include <memory>

namespace coffer::package {

/// Unpacks through one of KArchive's filters. Reading gives 0 where the input ends, and -1 at damage.
/// KCompressionDevice does not tell these apart, and stops after the first of the streams that pbzip2 writes.
std::unique_ptr<QIODevice> openFilter(QIODevice &packed, Codec codec);

} // namespace coffer::package
