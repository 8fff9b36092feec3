#pragma once

#include "core/formats/mpq/mpqoriginal.h"
#include "core/formats/mpq/mpqwriter.h"

namespace coffer::mpq {

/// An archive does not say which game it is for, so new files are stored as its own are: that game can read those.
struct Habits {
    QString gameId;
    QList<Compression> codecs; ///< The usual one first.
    WriteOptions options;
};

Habits findHabits(const Original &original, CodePage codePage);

} // namespace coffer::mpq
