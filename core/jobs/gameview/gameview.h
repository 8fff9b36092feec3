#pragma once

#include "core/jobs/gameview/gamefolder.h"

namespace coffer {

/// What becomes of one copy.
struct Standing {
    enum class Fate : quint8 {
        Wins,
        Patched, ///< The winning patch is applied on top of it.
        Hidden,
        Unused, ///< It does not compete.
    };

    const FileCopy *copy;
    Fate fate;
    Reason reason; ///< For the winner, why it beats the next; for another, why it does not win.
};

/// The strongest first, and the unused last.
using Ranking = std::vector<Standing>;

/// What the game gets when it asks for a file.
struct FileOutcome {
    enum class State : quint8 {
        Present,
        Patched,
        Deleted,
        Unused, ///< A layer that is on has it, but the game cannot use that copy.
        Absent, ///< Only layers that are off have it.
    };

    State state = State::Absent;
    Reason reason = Reason::NotLoaded;
    quint32 hiddenCount = 0; ///< The copies below the winner.
    const FileCopy *first = nullptr; ///< In the ranking.

    bool isConflict() const { return hiddenCount > 0; }
    bool hasContent() const { return state == State::Present || state == State::Patched; }
};

/// Stable, for scripts.
QString stateId(FileOutcome::State state);
QString fateId(Standing::Fate fate);

/// Which copy of each file wins under one arrangement. It never changes, so threads may share it.
class GameView
{
public:
    struct Score {
        quint32 files = 0;
        quint32 wins = 0; ///< Conflicts that it wins.
        quint32 losses = 0;
    };

    /// Goes through every file.
    GameView(GameFolderPtr folder, Arrangement arrangement);

    const GameFolder &folder() const { return *m_folder; }
    const Arrangement &arrangement() const { return m_arrangement; }

    const FileOutcome &outcome(FileIndex file) const { return m_outcomes[file]; }
    const Score &score(LayerIndex layer) const { return m_scores[layer]; }
    /// Those that are not absent.
    quint32 fileCount() const { return m_fileCount; }
    quint32 conflictCount() const { return m_conflictCount; }

    Ranking ranking(FileIndex file) const;
    /// "B.esp loads after A.esp".
    QString explain(const Ranking &ranking, size_t rank) const;
    /// With the patches up to that copy applied. Nothing for a deletion marker, or a patch with no file below it.
    std::optional<Source> content(const Ranking &ranking, size_t rank) const;

private:
    Contender contenderOf(const Standing &standing) const;
    void sortContenders(std::span<Standing> contenders) const;
    void giveReasons(std::span<Standing> contenders) const;
    FileOutcome outcomeOf(const Ranking &ranking) const;

    GameFolderPtr m_folder;
    Arrangement m_arrangement;
    std::vector<size_t> m_positions; ///< By layer.
    std::vector<FileOutcome> m_outcomes;
    std::vector<Score> m_scores;
    quint32 m_fileCount = 0;
    quint32 m_conflictCount = 0;
};

using GameViewPtr = std::shared_ptr<const GameView>;

} // namespace coffer
