#pragma once

#include "core/archive/draft.h"
#include "core/editing/snapshot.h"

/// The slow half of adding files, for any thread. Document::add() is the quick half.
namespace coffer {

/// Files that are ready to go into an archive.
struct Addition {
    struct File {
        QString path; ///< In the archive.
        std::shared_ptr<const NewContent> content;
    };

    std::vector<File> files{};
    std::vector<Error> notices{}; ///< What was converted, numbered or left out.
};

/// Notes the present state of a file on disk, so that a later change to it shows.
Result<std::shared_ptr<const NewContent>> pinContent(const Source &source);

/// Puts each path of `draft` below `folder` ("" is the top), and converts what the archive holds in a form of its own,
/// such as a WAV for a Daggerfall sound bank. The sources may be files, bytes, or entries of any archive or snapshot.
/// The draft's compression is ignored: a new file is stored as is usual in this archive, a replaced one as before.
Result<Addition> prepareAddition(const Snapshot &target, const Draft &draft, const QString &folder,
                                 JobContext &context);

/// The same for files and folders on disk. A folder goes in under its own name, as in a file manager, unless the
/// format has no folders or the path ends in "/.".
Result<Addition> prepareAdditionFromDisk(const Snapshot &target, const QStringList &filesAndFolders,
                                         const QString &folder, JobContext &context);

} // namespace coffer
