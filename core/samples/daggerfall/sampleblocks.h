#pragma once

#include "core/archive/draft.h"
#include "core/content/daggerfall/blocknames.h"

#include <array>

namespace coffer::samples {

/// A tavern, residences, a farm and a dungeon's entrance.
constexpr std::array<daggerfall::OutdoorBlockCode, 4> outdoorBlocks{
    {{0, 1, 0x20}, {2, 4, 0x40}, {16, 2, 0}, {17, 0, 0}}};
/// A starting block and the one that borders it.
constexpr std::array<daggerfall::DungeonBlockCode, 2> dungeonBlocks{{{0, 0, 0x400 | 7}, {1, 0, 4 << 11 | 2}}};

/// The records of a BLOCKS.BSA that holds those blocks, built of the sample meshes.
Draft blockRecords();

} // namespace coffer::samples
