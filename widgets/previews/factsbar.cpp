#include "widgets/previews/factsbar.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/preview.h"

#include <QLabel>
#include <QToolButton>

namespace coffer {

FactsBar::FactsBar(const QString &exportCaption, Preview *preview)
    : QWidget(preview)
    , m_facts(makePlainLabel({}, this))
    , m_exportButton(makeButton(addViewAction(this, u"extract"_s, exportCaption), Qt::ToolButtonTextBesideIcon))
{
    stackWidgets(this, {makeBar({m_facts, m_exportButton}, m_facts)}, nullptr);
    connect(m_exportButton, &QToolButton::triggered, preview, &Preview::exportRequested);
}

void FactsBar::setFacts(const QStringList &facts)
{
    m_facts->setText(printable(joinFacts(facts)));
}

void FactsBar::setExportable(bool isExportable)
{
    m_exportButton->setVisible(isExportable);
}

} // namespace coffer
