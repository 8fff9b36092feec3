#pragma once

#include "core/editing/addition.h"
#include "core/jobs/extract.h"
#include "widgets/editing/editservices.h"

#include <QObject>

namespace coffer {

class ArchiveTab;

/// Every way for files to enter a tab's archive. Each is prepared in the background, and is one step to undo.
class Adder : public QObject
{
    Q_OBJECT

public:
    Adder(ArchiveTab *tab, EditServices services, QObject *parent);

    void addFromDisk(const QStringList &filesAndFolders, const QString &folder);
    /// The items may come from an archive of any format.
    void addItems(const std::vector<ExtractItem> &items, const QString &folder);
    /// Gives an entry the content of a file, converted if the archive needs it so.
    void replaceFromDisk(const QString &entryPath, const QString &file);

    /// These ask which files, and add them to the selected folder.
    void addFilesWithDialog();
    void addFolderWithDialog();
    void replaceWithDialog(const QString &entryPath);

    /// Gives an entry this content as it is. One that was deleted or renamed meanwhile is added again.
    Result<void> put(const QString &entryPath, const Source &content);

    bool isBusy() const { return m_runningCount > 0; }

private:
    using Preparation = std::function<Result<Addition>(const Snapshot &, JobContext &)>;

    void prepare(const Preparation &preparation, const std::function<Result<void>(const Addition &)> &use);
    Result<void> add(const Addition &addition, const QString &folder);
    void report(const QString &text, const std::vector<Error> &notices) const;

    ArchiveTab *m_tab;
    EditServices m_services;
    int m_runningCount = 0;
};

} // namespace coffer
