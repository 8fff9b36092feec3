#pragma once

#include "core/archive/source.h"

/// Blizzard's patch files ("PTCH"), each of which turns one version of a file into the next.
namespace coffer {

/// Of what the patch makes. Reads only its header.
Result<quint64> sizeAfterPatch(const Source &patch, JobContext &context);

/// Fails unless both versions have the checksums that the patch states.
Result<QByteArray> applyPatch(const QByteArray &before, const QByteArray &patch);

/// `before` with the patch applied, which happens at each read. `size` is what sizeAfterPatch() gave.
Source patchedSource(const Source &before, const Source::EntryOrigin &patch, quint64 size);

} // namespace coffer
