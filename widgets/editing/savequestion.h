#pragma once

#include "core/editing/save.h"
#include "widgets/common/question.h"

/// Puts the concerns about a save into words.
namespace coffer {

struct SaveChoices {
    std::function<void()> goOn;
    std::function<void()> merge; ///< Make the pending changes again, on the file as it is now.
    std::function<void()> saveElsewhere;
    std::function<void()> cancel;
};

/// Removes and returns all concerns of one kind. What may end the save comes first, so that nothing is asked in vain.
Concerns takeGravestTopic(Concerns &concerns);

/// `topic` holds concerns of one kind. Only the choices that suit it are offered.
Question saveQuestion(const Concerns &topic, const QString &archiveName, const SaveChoices &choices);

} // namespace coffer
