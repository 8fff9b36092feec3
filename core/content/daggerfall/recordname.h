#pragma once

#include "core/content/contenttype.h"

namespace coffer::daggerfall {

/// What the name of a numbered record tells, such as "MAPNAMES.017" or "ENEMY003.CFG".
struct RecordName {
    ContentFormat format = ContentFormat::Unknown;
    int number = 0;
};

std::optional<RecordName> parseRecordName(QStringView path);

/// Of "5090", or of its repeat "5090~2".
std::optional<quint32> parseRecordId(QStringView name);

/// What the name stands for: a record's region, or the kind of a block. Empty for any other name.
QString explainRecordName(QStringView path);

} // namespace coffer::daggerfall
