#pragma once

#include "core/games/game.h"
#include "core/jobs/packing/problem.h"

namespace coffer::packing {

/// A folder, a single file, or an archive whose content is taken.
struct SourceChoice {
    QString path;
    QString into{}; ///< The folder in the archive that it goes to. If empty, its place is found from its content.

    bool operator==(const SourceChoice &) const = default;
};

/// Every choice that goes into a build. The same recipe and the same files give the same bytes.
struct Recipe {
    const Game *game = nullptr;
    QString archive{}; ///< Where there are several archives, this gives their folder and the start of their names.
    QList<SourceChoice> sources{}; ///< Later ones override earlier ones.
    QStringList include{}; ///< Globs. If there are any, a file must match one.
    QStringList exclude{};
    QSet<QString> leaveOut{}; ///< Exact paths in the archive.
    PackOptions options{};
    std::optional<quint64> splitSize{}; ///< Without it, Rule::TooLarge's fix splits at the game's limit.
    bool separateTextures = false; ///< Where the game leaves the choice.
    Decisions decisions{};
    QString file{}; ///< Where the recipe is kept, if anywhere. It is never packed itself.
};

/// Refuses choices that the game does not offer.
Result<void> checkRecipe(const Recipe &recipe);

/// Takes "2000M", "1.5 GiB", "700 MB" or "4096". K, M and G count in 1,024s; kB, MB and GB in thousands.
Result<quint64> parseSplitSize(const QString &text);

} // namespace coffer::packing
