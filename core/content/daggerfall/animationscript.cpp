#include "core/content/daggerfall/animationscript.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <map>

namespace coffer::daggerfall {

namespace {

struct Instruction {
    QString text;
    quint64 size = 1;
    std::optional<quint64> target{};
    bool fallsThrough = true;
    bool isKnown = true;
};

QString offsetText(quint64 offset)
{
    return hexText(offset, 4);
}

Instruction instructionAt(const RecordBytes &bytes, quint64 offset)
{
    const quint8 code = bytes.u8(offset);
    const quint8 first = bytes.u8(offset + 1);
    const quint16 word = bytes.u16(offset + 1);
    if (code >= 0x80)
        return {Tr::tr("show frame %1").arg(255 - code)};
    switch (code) {
    case 2:
        return {Tr::tr("raise events %1").arg(hexText(word, 4)), 3};
    case 3:
        return {Tr::tr("hold frame %1 for %n step(s)", nullptr, bytes.u8(offset + 2)).arg(first), 3};
    case 4:
        return {Tr::tr("jump to %1").arg(offsetText(word)), 3, word, false};
    case 7: {
        const quint16 target = bytes.u16(offset + 2);
        return {Tr::tr("jump to %1 with a chance of %2 %").arg(offsetText(target)).arg(first), 4, target};
    }
    case 11:
        return {Tr::tr("select image group %1").arg(first), 2};
    default:
        return {.text = Tr::tr("unknown instruction"), .fallsThrough = false, .isKnown = false};
    }
}

/// Following the jumps, rather than reading straight on, keeps padding between scripts out of the listing.
Result<std::map<quint64, Instruction>> reachableInstructions(const RecordBytes &bytes, std::vector<quint64> pending)
{
    std::map<quint64, Instruction> listing;
    while (!pending.empty()) {
        const quint64 offset = pending.back();
        pending.pop_back();
        if (listing.contains(offset))
            continue;
        const Instruction instruction = instructionAt(bytes, offset);
        COFFER_TRY(bytes.part(offset, instruction.size, Tr::tr("the instruction at %1").arg(offsetText(offset))));
        listing.emplace(offset, instruction);
        if (instruction.target)
            pending.push_back(*instruction.target);
        if (instruction.fallsThrough && offset + instruction.size < bytes.size())
            pending.push_back(offset + instruction.size);
    }
    return listing;
}

/// "0–3, 7".
QString rangesText(const std::vector<int> &ascending)
{
    QStringList ranges;
    for (size_t first = 0, last = 0; first < ascending.size(); first = ++last) {
        while (last + 1 < ascending.size() && ascending[last + 1] == ascending[last] + 1)
            ++last;
        ranges << (first == last ? QString::number(ascending[first])
                                 : u"%1–%2"_s.arg(ascending[first]).arg(ascending[last]));
    }
    return ranges.join(u", ");
}

} // namespace

Result<Sheet> readAnimationScript(const RecordBytes &bytes)
{
    constexpr quint16 sameAsFirstState = 0x8000;
    COFFER_TRY(checkRecordCount(bytes.size(), 0xFFFF, Tr::tr("bytes")));
    const int stateCount = bytes.u16(4);
    COFFER_LET(states, bytes.part(6, quint64(3) * stateCount, Tr::tr("a script's list of states")));

    std::map<quint64, std::vector<int>> statesAt;
    std::vector<quint64> starts;
    for (int state = 0; state < stateCount; ++state) {
        const quint16 stored = states.u16(quint64(2) * state);
        if (const quint16 offset = stored == sameAsFirstState ? states.u16(0) : stored;
            offset != 0 && offset != sameAsFirstState) {
            statesAt[offset].push_back(state);
            starts.push_back(offset);
        }
    }
    const quint16 restart = bytes.u16(2);
    if (restart >= 6 + states.size() && restart < bytes.size())
        starts.push_back(restart);
    COFFER_LET(listing, reachableInstructions(bytes, starts));

    Sheet sheet{Tr::tr("Animation script"),
                {Tr::tr("%n state(s)", nullptr, stateCount), Tr::tr("restarts at %1").arg(offsetText(restart))}};
    Table table{u"listing"_s,
                Tr::tr("Listing"),
                {{u"offset"_s, Tr::tr("Offset")},
                 {u"bytes"_s, Tr::tr("Bytes")},
                 {u"instruction"_s, Tr::tr("Instruction")},
                 {u"states"_s, Tr::tr("Start of states")}}};
    for (const auto &[offset, instruction] : listing) {
        const QByteArray code = asChars(bytes.item(0, instruction.size, offset).view()).toByteArray();
        table.rows.push_back({{offsetText(offset)},
                              {QString::fromLatin1(code.toHex(' ').toUpper())},
                              {instruction.text},
                              {rangesText(statesAt[offset])}});
        if (!instruction.isKnown)
            sheet.warnings << Tr::tr("a script stops at an unknown instruction at %1").arg(offsetText(offset));
    }
    sheet.tables = {table};
    return sheet;
}

} // namespace coffer::daggerfall
