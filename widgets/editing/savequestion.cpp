#include "widgets/editing/savequestion.h"

#include "core/base/tr.h"

namespace coffer {

namespace {

constexpr qsizetype mostNamesInAQuestion = 5;

QStringList explain(const Concerns &topic)
{
    std::vector<Error> details;
    std::ranges::transform(topic, std::back_inserter(details), &Concern::detail);
    QStringList paragraphs;
    for (const auto &[shared, places] : groupByCause(details)) {
        if (places.isEmpty()) {
            paragraphs << shared.message() + u'.';
            continue;
        }
        QStringList names = places.mid(0, mostNamesInAQuestion);
        if (places.size() > names.size())
            names << Tr::tr("and %L1 more").arg(places.size() - names.size());
        paragraphs << u"%1: %2."_s.arg(names.join(u", "), shared.cause);
    }
    return paragraphs.mid(0, mostNamesInAQuestion);
}

} // namespace

Concerns takeGravestTopic(Concerns &concerns)
{
    const auto gravity = [](const Concern &concern) { return std::pair(!concern.canGoOn(), concern.kind); };
    const Concern::Kind kind = std::ranges::max_element(concerns, {}, gravity)->kind;
    const auto isOfKind = [kind](const Concern &concern) { return concern.kind == kind; };
    Concerns topic;
    std::ranges::copy_if(concerns, std::back_inserter(topic), isOfKind);
    std::erase_if(concerns, isOfKind);
    return topic;
}

Question saveQuestion(const Concerns &topic, const QString &archiveName, const SaveChoices &choices)
{
    Question question{Tr::tr("Save"), {}, explain(topic)};
    question.refusal.chosen = choices.cancel;
    const Question::Answer merge{Tr::tr("&Merge My Changes"), QMessageBox::AcceptRole, choices.merge};
    const Question::Answer saveAnyway{Tr::tr("&Save Anyway"), QMessageBox::DestructiveRole, choices.goOn};
    const QString merging =
        Tr::tr("Merging makes your changes again on the file as it is now, and saves that. The other "
               "program's changes to other files are kept.");
    const auto count = static_cast<int>(topic.size());

    switch (topic.front().kind) {
    case Concern::Kind::VoidsSignature:
        question.text = Tr::tr("Saving voids the signature of %1.").arg(archiveName);
        question.answers = {saveAnyway};
        break;
    case Concern::Kind::RebuildsProtected:
        question.text = Tr::tr("%1 is protected, and can be saved only by building it anew.").arg(archiveName);
        question.answers = {saveAnyway};
        break;
    case Concern::Kind::ArchiveReplaced:
        question.text = Tr::tr("%1 has changed on disk since it was read.").arg(archiveName);
        question.answers = {{Tr::tr("Save &As…"), QMessageBox::ActionRole, choices.saveElsewhere},
                            {Tr::tr("&Overwrite"), QMessageBox::DestructiveRole, choices.goOn}};
        // Without a stamp the file is gone, and there is nothing to merge with.
        if (topic.front().stamp) {
            question.explanations << merging;
            question.answers.push_back(merge);
        }
        break;
    case Concern::Kind::ArchiveOverwritten:
        question.text = Tr::tr("%1 has changed on disk since it was read.").arg(archiveName);
        question.explanations << merging;
        question.answers = {merge};
        break;
    case Concern::Kind::SourceChanged:
        question.text = Tr::tr("%Ln file(s) changed on disk after being added.", nullptr, count);
        question.answers = {{Tr::tr("&Save the New Content"), QMessageBox::AcceptRole, choices.goOn}};
        break;
    case Concern::Kind::SourceLost:
        question.text =
            Tr::tr("%1 cannot be saved, as %Ln added file(s) can no longer be read.", nullptr, count).arg(archiveName);
        question.refusal.caption = Tr::tr("Close");
        break;
    }
    return question;
}

} // namespace coffer
