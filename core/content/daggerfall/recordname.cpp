#include "core/content/daggerfall/recordname.h"

#include "core/archive/entrypath.h"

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

} // namespace coffer::daggerfall
