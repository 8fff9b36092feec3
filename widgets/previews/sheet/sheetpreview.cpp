#include "widgets/previews/sheet/sheetpreview.h"

#include "core/content/daggerfall/mapsave.h"
#include "core/content/daggerfall/recordsheets.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/factsbar.h"
#include "widgets/previews/neighbour.h"
#include "widgets/previews/sheet/sheetview.h"

namespace coffer {

SheetPreview::SheetPreview(QWidget *parent)
    : Preview(parent)
    , m_view(new SheetView(this))
    , m_facts(new FactsBar(tr("Export as CSV…"), this))
{
    stackWidgets(this, {m_view, m_facts}, m_view);
    setFocusProxy(m_view);
    connect(m_view, &SheetView::linkActivated, this, &Preview::linkActivated);
}

void SheetPreview::load(const Source &source, ContentFormat format)
{
    m_reading.start(
        [source, format](JobContext &context) { return daggerfall::readSheet(source, format, openNeighbour, context); },
        [this](Result<Sheet> sheet) { showSheet(std::move(sheet), true); });
}

void SheetPreview::loadOverview(const ArchivePtr &archive)
{
    m_reading.start(
        [archive](JobContext &context) { return daggerfall::readMapSaves(archive, openNeighbour, context); },
        [this](Result<Sheet> sheet) { showSheet(std::move(sheet), false); });
}

void SheetPreview::stopWork()
{
    m_reading.abandon();
}

void SheetPreview::clear()
{
    stopWork();
    m_view->setSheet({});
}

void SheetPreview::showSheet(Result<Sheet> sheet, bool isEntry)
{
    if (!sheet) {
        Q_EMIT failed(sheet.error());
        return;
    }
    m_facts->setFacts(sheet->facts);
    m_facts->setExportable(isEntry);
    m_view->setSheet(std::move(*sheet));
    Q_EMIT loaded();
}

} // namespace coffer
