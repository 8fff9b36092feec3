#pragma once

#include <QObject>

#include <functional>

class QAction;

namespace coffer {

class TabEditor;
class Workspace;
struct WindowActions;

/// Joins the actions that edit and save to the current tab, and enables those that apply to it.
class EditCommands : public QObject
{
    Q_OBJECT

public:
    EditCommands(const WindowActions &actions, Workspace *workspace);

private:
    void connectSaving();
    void connectEditing();
    /// Text that is being edited is applied first, so that no command works on what is out of date.
    void onEditor(QAction *action, const std::function<void(TabEditor &)> &slot);
    void paste(const TabEditor &editor);
    void convert(const TabEditor &editor);
    void updateState();

    const WindowActions &m_actions;
    Workspace *m_workspace;
};

} // namespace coffer
