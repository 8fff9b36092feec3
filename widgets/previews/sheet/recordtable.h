#pragma once

#include "core/models/table/tablemodel.h"

#include <QTreeView>

namespace coffer {

/// A sortable Table whose links open with a click or with Enter.
class RecordTable : public QTreeView
{
    Q_OBJECT

public:
    explicit RecordTable(QWidget *parent = nullptr);

    void setTable(Table table);
    TableModel *tableModel() const { return m_model; }

Q_SIGNALS:
    void linkActivated(const QString &archivePath, const QString &entryPath);

protected:
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    void followLink(const QModelIndex &index);
    void copySelection() const;

    TableModel *m_model;
};

} // namespace coffer
