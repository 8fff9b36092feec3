#include "widgets/previews/sheet/sheetview.h"

#include "core/base/wording.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/noticeline.h"
#include "widgets/previews/sheet/diagramview.h"
#include "widgets/previews/sheet/recordtable.h"

#include <QLabel>
#include <QLayout>
#include <QTabBar>

namespace coffer {

SheetView::SheetView(QWidget *parent)
    : QWidget(parent)
    , m_title(makeHeadingLabel({}))
    , m_notice(new NoticeLine(this))
    , m_diagrams(makeBar({}))
    , m_tabs(new QTabBar(this))
    , m_table(new RecordTable(this))
{
    m_tabs->setAccessibleName(tr("Tables"));
    m_tabs->setDocumentMode(true);
    m_tabs->setExpanding(false);
    m_tabs->setFocusPolicy(Qt::TabFocus);
    stackWidgets(this, {makeBar({m_title}), m_notice, m_diagrams, m_tabs, m_table}, m_table);
    setFocusProxy(m_table);

    connect(m_table, &RecordTable::linkActivated, this, &SheetView::linkActivated);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) {
        m_chosenKey = m_tables.at(index).key;
        showTable(index);
    });
}

void SheetView::setSheet(Sheet sheet)
{
    m_title->setText(printable(sheet.title));
    m_notice->showCauses(sheet.warnings);

    qDeleteAll(m_diagrams->findChildren<DiagramView *>());
    for (Diagram &diagram : sheet.diagrams)
        m_diagrams->layout()->addWidget(new DiagramView(std::move(diagram)));
    m_diagrams->setVisible(!sheet.diagrams.empty());

    m_tables = std::move(sheet.tables);
    const QSignalBlocker blocker(m_tabs);
    while (m_tabs->count() > 0)
        m_tabs->removeTab(0);
    for (const Table &table : m_tables) {
        const int index = m_tabs->addTab(tr("%1 (%L2)").arg(table.title).arg(table.rows.size()));
        if (table.key == m_chosenKey)
            m_tabs->setCurrentIndex(index);
    }
    m_tabs->setVisible(m_tables.size() > 1);
    // A tab bar that is out of sight does not tell its layout of new tabs.
    m_tabs->updateGeometry();
    showTable(m_tabs->currentIndex());
}

void SheetView::showTable(int index)
{
    m_table->setTable(index < 0 ? Table() : m_tables.at(index));
}

} // namespace coffer
