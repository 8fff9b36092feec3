#include "core/content/daggerfall/recordname.h"

#include "core/archive/entrypath.h"
#include "core/content/daggerfall/blocknames.h"
#include "core/content/daggerfall/names.h"

#include <array>

namespace coffer::daggerfall {

namespace {

struct NamePattern {
    ContentFormat format;
    QStringView shape; ///< "#" stands for a digit of the number.
};

constexpr std::array namePatterns{
    NamePattern{ContentFormat::Region, u"MAPNAMES.###"},          NamePattern{ContentFormat::Region, u"MAPTABLE.###"},
    NamePattern{ContentFormat::Region, u"MAPPITEM.###"},          NamePattern{ContentFormat::Region, u"MAPDITEM.###"},
    NamePattern{ContentFormat::MapSave, u"MAPSAVE.###"},          NamePattern{ContentFormat::Enemy, u"ENEMY###.CFG"},
    NamePattern{ContentFormat::AnimationScript, u"ASCR####.ANC"},
};

std::optional<int> numberIn(QStringView name, QStringView shape)
{
    if (name.size() != shape.size())
        return std::nullopt;
    int number = 0;
    for (qsizetype index = 0; index < shape.size(); ++index) {
        const QChar letter = name[index];
        if (shape[index] == u'#' && letter >= u'0' && letter <= u'9')
            number = number * 10 + letter.digitValue();
        else if (shape[index] == u'#' || letter.toUpper() != shape[index])
            return std::nullopt;
    }
    return number;
}

} // namespace

std::optional<RecordName> parseRecordName(QStringView path)
{
    const QStringView name = entrypath::fileName(path);
    for (const NamePattern &pattern : namePatterns) {
        if (const std::optional<int> number = numberIn(name, pattern.shape))
            return RecordName{pattern.format, *number};
    }
    return std::nullopt;
}

std::optional<quint32> parseRecordId(QStringView name)
{
    if (name.isEmpty() || !name.front().isDigit())
        return std::nullopt;
    const qsizetype repeat = name.indexOf(u'~');
    bool isNumber = false;
    const quint32 id = name.first(repeat < 0 ? name.size() : repeat).toUInt(&isNumber);
    return isNumber ? std::optional(id) : std::nullopt;
}

QString explainRecordName(QStringView path)
{
    const std::optional<RecordName> record = parseRecordName(path);
    if (record && (record->format == ContentFormat::Region || record->format == ContentFormat::MapSave))
        return regionName(record->number);
    return explainBlockName(path);
}

} // namespace coffer::daggerfall
