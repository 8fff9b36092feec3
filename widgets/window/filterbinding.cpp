#include "widgets/window/filterbinding.h"

#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/previews/previewpane.h"
#include "widgets/window/windowactions.h"
#include "widgets/window/workspace.h"

#include <QAction>
#include <QApplication>
#include <QLineEdit>

namespace coffer {

void bindFilter(const WindowActions &actions, Workspace *workspace)
{
    QLineEdit *filter = actions.filter;
    QObject::connect(workspace, &Workspace::currentStateChanged, filter, [filter, workspace] {
        const ArchiveTab *tab = workspace->currentTab();
        if (const QString text = tab ? tab->view()->filterText() : QString(); text != filter->text())
            filter->setText(text);
    });
    workspace->onCurrentTab(actions.find, [filter](ArchiveTab &tab) {
        if (tab.preview()->isAncestorOf(QApplication::focusWidget())) {
            tab.preview()->startFind();
        } else {
            filter->setFocus();
            filter->selectAll();
        }
    });
    QObject::connect(filter, &QLineEdit::textChanged, workspace, [workspace](const QString &text) {
        if (const ArchiveTab *tab = workspace->currentTab())
            tab->view()->setFilterText(text);
    });

    const auto addKeys = [&](const QList<QKeySequence> &keys) {
        auto *action = new QAction(filter);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        filter->QWidget::addAction(action);
        return action;
    };
    workspace->onCurrentTab(addKeys({Qt::Key_Return, Qt::Key_Enter, Qt::Key_Down}), [](ArchiveTab &tab) {
        tab.setFocus();
        if (!tab.hasSelection())
            tab.view()->selectFirstFile();
    });
    workspace->onCurrentTab(addKeys({Qt::Key_Escape}), [filter](ArchiveTab &tab) {
        filter->clear();
        tab.setFocus();
    });
}

} // namespace coffer
