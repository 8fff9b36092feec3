#pragma once

#include "core/content/text/textencoding.h"
#include "core/jobs/extract.h"

#include <QObject>

namespace coffer {

class ArchiveTab;
class ToolTab;
class Workspace;

/// Takes the user from one tab to another: to a search hit, along a link in a preview, or into a nested archive.
class Navigator : public QObject
{
    Q_OBJECT

public:
    explicit Navigator(Workspace *workspace);

private:
    void adoptTab(ArchiveTab *tab);
    void adoptTool(ToolTab *tool);
    void followLinksIn(const QWidget &tab) const;

    using Sequel = std::function<void(ArchiveTab &)>;

    /// `sequel` runs if the entry could be selected.
    void reveal(const Source::EntryOrigin &entry, const Sequel &sequel);
    void editInArchive(const ExtractItem &item, std::optional<TextEncoding> encoding);
    void followLink(const QString &archivePath, const QString &entryPath);
    void openNested(const Source &entry, const OpenOptions &options);
    bool select(ArchiveTab &tab, const QString &entryPath);

    Workspace *m_workspace;
};

} // namespace coffer
