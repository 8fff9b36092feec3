#pragma once

#include "core/content/contenttype.h"

namespace coffer::daggerfall {

/// What the name of a numbered record tells, such as "MAPNAMES.017" or "ENEMY003.CFG".
struct RecordName {
    ContentFormat format = ContentFormat::Unknown;
    int number = 0;
};

std::optional<RecordName> parseRecordName(QStringView path);

} // namespace coffer::daggerfall
