#pragma once

#include "core/models/gameview/loadordermodel.h"

#include <QWidget>

class QCheckBox;
class QTreeView;

namespace coffer {

/// The archives and data folders, and the means to try another order.
class LoadOrderPanel : public QWidget
{
    Q_OBJECT

public:
    explicit LoadOrderPanel(LoadOrderModel *model, QWidget *parent = nullptr);

    /// The layer whose files alone the user wants to see.
    std::optional<LayerIndex> isolatedLayer() const;

Q_SIGNALS:
    void isolationChanged();

private:
    void moveCurrentBy(int rows);
    void updateActions();

    LoadOrderModel *m_model;
    QTreeView *m_view;
    QCheckBox *m_isolate;
    QAction *m_up;
    QAction *m_down;
    QAction *m_restore;
};

} // namespace coffer
