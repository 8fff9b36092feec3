#pragma once

#include "core/archive/archiveeditor.h"
#include "core/formats/mpq/mpqeditplan.h"

/// What the user is told about editing an archive, before anything is written.
namespace coffer::mpq {

Result<void> checkRewritable(const Original &original);
SideEffects findSideEffects(const Original &original);
/// `keptSize` is that of the stored bytes that stay.
Findings checkPlan(const Original &original, const EditPlan &plan, quint64 keptSize);
std::vector<Error> findPeculiarities(const Original &original, const EditPlan &plan);

} // namespace coffer::mpq
