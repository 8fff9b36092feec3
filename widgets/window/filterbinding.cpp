#include "widgets/window/filterbinding.h"

#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/common/tooltab.h"
#include "widgets/previews/previewpane.h"
#include "widgets/window/windowactions.h"
#include "widgets/window/workspace.h"

#include <QAction>
#include <QApplication>
#include <QLineEdit>

namespace coffer {

namespace {

QString currentFilterText(const Workspace &workspace)
{
    if (const ArchiveTab *tab = workspace.currentTab())
        return tab->view()->filterText();
    const ToolTab *tool = workspace.currentTool();
    return tool ? tool->filterText() : QString();
}

PreviewPane *focusedPreview()
{
    for (QWidget *widget = QApplication::focusWidget(); widget; widget = widget->parentWidget()) {
        if (auto *pane = qobject_cast<PreviewPane *>(widget))
            return pane;
    }
    return nullptr;
}

} // namespace

void bindFilter(const WindowActions &actions, Workspace *workspace)
{
    QLineEdit *filter = actions.filter;
    QObject::connect(workspace, &Workspace::currentStateChanged, filter, [filter, workspace] {
        if (const QString text = currentFilterText(*workspace); text != filter->text())
            filter->setText(text);
    });
    QObject::connect(actions.find, &QAction::triggered, filter, [filter] {
        if (PreviewPane *preview = focusedPreview()) {
            preview->startFind();
        } else {
            filter->setFocus();
            filter->selectAll();
        }
    });
    QObject::connect(filter, &QLineEdit::textChanged, workspace, [workspace](const QString &text) {
        if (const ArchiveTab *tab = workspace->currentTab())
            tab->view()->setFilterText(text);
        else if (ToolTab *tool = workspace->currentTool())
            tool->setFilterText(text);
    });

    const auto addKeys = [&](const QList<QKeySequence> &keys) {
        auto *action = new QAction(filter);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        filter->QWidget::addAction(action);
        return action;
    };
    QAction *enter = addKeys({Qt::Key_Return, Qt::Key_Enter, Qt::Key_Down});
    QAction *escape = addKeys({Qt::Key_Escape});
    QObject::connect(escape, &QAction::triggered, filter, &QLineEdit::clear);
    workspace->onCurrentTab(enter, [](ArchiveTab &tab) {
        tab.setFocus();
        if (!tab.hasSelection())
            tab.selectFirstFile();
    });
    workspace->onCurrentTab(escape, [](ArchiveTab &tab) { tab.setFocus(); });
    for (QAction *action : {enter, escape})
        workspace->onCurrentTool(action, [](ToolTab &tool) { tool.fileView()->setFocus(); });
}

} // namespace coffer
