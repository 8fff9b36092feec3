#pragma once

#include "core/content/sheet/sheet.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace coffer {

class NoticeLine;
class RecordTable;

/// A Sheet: its title, its diagrams side by side, and its tables in tabs.
class SheetView : public QWidget
{
    Q_OBJECT

public:
    explicit SheetView(QWidget *parent = nullptr);

    /// Stays on the tab of the same kind of table, so that one can step from record to record.
    void setSheet(Sheet sheet);

Q_SIGNALS:
    void linkActivated(const QString &archivePath, const QString &entryPath);

private:
    void showTable(int index);

    QLabel *m_title;
    NoticeLine *m_notice;
    QWidget *m_diagrams;
    QTabBar *m_tabs;
    RecordTable *m_table;
    std::vector<Table> m_tables;
    QString m_chosenKey;
};

} // namespace coffer
