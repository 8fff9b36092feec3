#include "core/jobs/gameview/gameview.h"

#include "core/base/tr.h"
#include "core/formats/patchfile/patchfile.h"

#include <array>

namespace coffer {

namespace {

bool isContending(const Standing &standing)
{
    return standing.fate != Standing::Fate::Unused;
}

/// The position of the file that the patches at the front are applied to; 0 if there are no patches.
std::optional<size_t> baseOfPatches(std::span<const Standing> standings)
{
    const auto base = std::ranges::find_if(standings, [](const Standing &standing) {
        return standing.copy->kind != EntryRole::Kind::Patch || !isContending(standing);
    });
    if (base == standings.end() || base->copy->kind != EntryRole::Kind::File
        || (base != standings.begin() && !isContending(*base)))
        return std::nullopt;
    return base - standings.begin();
}

} // namespace

QString stateId(FileOutcome::State state)
{
    static constexpr std::array ids{"present"_L1, "patched"_L1, "deleted"_L1, "unused"_L1, "absent"_L1};
    return ids.at(size_t(state));
}

QString fateId(Standing::Fate fate)
{
    static constexpr std::array ids{"wins"_L1, "patched"_L1, "hidden"_L1, "unused"_L1};
    return ids.at(size_t(fate));
}

GameView::GameView(GameFolderPtr folder, Arrangement arrangement)
    : m_folder(std::move(folder))
    , m_arrangement(std::move(arrangement))
    , m_positions(m_arrangement.size())
    , m_scores(m_arrangement.size())
{
    for (size_t position = 0; position < m_arrangement.size(); ++position)
        m_positions[m_arrangement[position].layer] = position;

    m_outcomes.reserve(m_folder->paths.size());
    for (FileIndex file = 0; file < m_folder->paths.size(); ++file) {
        const Ranking ranked = ranking(file);
        const FileOutcome &result = m_outcomes.emplace_back(outcomeOf(ranked));
        m_fileCount += result.state != FileOutcome::State::Absent ? 1 : 0;
        m_conflictCount += result.isConflict() ? 1 : 0;
        for (const Standing &standing : ranked) {
            Score &tally = m_scores[standing.copy->layer];
            ++tally.files;
            if (result.isConflict() && isContending(standing))
                ++(standing.fate == Standing::Fate::Wins ? tally.wins : tally.losses);
        }
    }
}

Contender GameView::contenderOf(const Standing &standing) const
{
    const FileCopy &copy = *standing.copy;
    const std::vector<qint64> &dates = m_folder->contents[copy.layer].looseDates;
    const size_t position = m_positions[copy.layer];
    return {m_arrangement[position], position, dates.empty() ? m_folder->layerOf(copy).modified : dates[copy.item]};
}

Ranking GameView::ranking(FileIndex file) const
{
    Ranking ranked;
    for (const FileCopy &copy : m_folder->copiesOf(file)) {
        const auto unused = m_arrangement[m_positions[copy.layer]].isOn ? copy.neverUsed : Reason::NotLoaded;
        ranked.push_back(
            {&copy, unused ? Standing::Fate::Unused : Standing::Fate::Hidden, unused.value_or(Reason::OnlyCopy)});
    }
    std::ranges::sort(ranked, {}, [this](const Standing &standing) {
        const FileCopy &copy = *standing.copy;
        return std::tuple(!isContending(standing), standing.reason == Reason::NotLoaded, m_positions[copy.layer],
                          !copy.isLocalised, copy.item);
    });
    const std::span contenders(ranked.begin(), std::ranges::partition_point(ranked, isContending));
    if (!contenders.empty()) {
        sortContenders(contenders);
        giveReasons(contenders);
    }
    return ranked;
}

/// They come in the order of their layers; a loose file then sinks below the archives that are newer.
void GameView::sortContenders(std::span<Standing> contenders) const
{
    for (size_t start = contenders.size() - 1; start-- > 0;) {
        for (size_t upper = start; upper + 1 < contenders.size(); ++upper) {
            if (!losesByDate(m_folder->order, contenderOf(contenders[upper]), contenderOf(contenders[upper + 1])))
                break;
            std::swap(contenders[upper], contenders[upper + 1]);
        }
    }
}

void GameView::giveReasons(std::span<Standing> contenders) const
{
    Standing &winner = contenders.front();
    winner.fate = Standing::Fate::Wins;
    for (Standing &loser : contenders.subspan(1)) {
        const bool byLocale =
            loser.copy->layer == winner.copy->layer && loser.copy->isLocalised != winner.copy->isLocalised;
        loser.reason = byLocale ? Reason::Locale : whyFirst(m_folder->order, contenderOf(winner), contenderOf(loser));
    }
    if (contenders.size() > 1)
        winner.reason = contenders[1].reason;

    if (winner.copy->kind == EntryRole::Kind::DeletionMarker) {
        for (Standing &standing : contenders)
            standing.reason = Reason::Deleted;
    } else if (winner.copy->kind == EntryRole::Kind::Patch) {
        const std::optional<size_t> base = baseOfPatches(contenders);
        winner.reason = base ? Reason::Patched : Reason::NothingToPatch;
        for (Standing &patched : contenders.subspan(1, base.value_or(0)))
            patched = {patched.copy, Standing::Fate::Patched, Reason::Patched};
    }
}

FileOutcome GameView::outcomeOf(const Ranking &ranking) const
{
    using enum FileOutcome::State;
    const Standing &first = ranking.front();
    if (!isContending(first))
        return {first.reason == Reason::NotLoaded ? Absent : Unused, first.reason, 0, first.copy};

    FileOutcome result{Present, first.reason, quint32(std::ranges::count_if(ranking, isContending) - 1), first.copy};
    if (first.copy->kind == EntryRole::Kind::DeletionMarker)
        result.state = Deleted;
    else if (first.copy->kind == EntryRole::Kind::Patch)
        result.state = first.reason == Reason::Patched ? Patched : Unused;
    return result;
}

QString GameView::explain(const Ranking &ranking, size_t rank) const
{
    const Standing &loser = ranking[rank == 0 && ranking.size() > 1 ? 1 : rank];
    return reasonText(ranking[rank].reason, m_folder->layerOf(*ranking.front().copy), m_folder->layerOf(*loser.copy));
}

std::optional<Source> GameView::content(const Ranking &ranking, size_t rank) const
{
    const std::optional<size_t> patchCount = baseOfPatches(std::span(ranking).subspan(rank));
    if (!patchCount)
        return std::nullopt;
    Source source = m_folder->sourceOf(*ranking[rank + *patchCount].copy);
    for (size_t index = rank + *patchCount; index-- > rank;) {
        const FileCopy &patch = *ranking[index].copy;
        source = patchedSource(source, {m_folder->contents[patch.layer].archive, patch.item}, patch.size);
    }
    return source;
}

} // namespace coffer
