#pragma once

#include "core/jobs/extract.h"

#include <QObject>

namespace coffer {

class ArchiveTab;
class ToolTab;
class Transfers;
class Workspace;
struct WindowActions;

/// Joins the ways for files to leave the window to whichever tab is current, be it an archive's or a tool's.
class TransferCommands : public QObject
{
    Q_OBJECT

public:
    TransferCommands(const WindowActions &actions, Workspace *workspace);

private:
    void connectActions();
    void adoptTab(ArchiveTab *tab);
    void adoptTool(ToolTab *tool);
    void offerExportIn(const QWidget &tab);
    void extractWithDialog(const std::vector<ExtractItem> &items);
    void updateState();

    /// Under their whole paths.
    std::vector<ExtractItem> selectedItems() const;

    const WindowActions &m_actions;
    Workspace *m_workspace;
    Transfers *m_transfers;
};

} // namespace coffer
