#include "widgets/wizard/buildwizard.h"

#include "core/base/tr.h"
#include "widgets/common/icons.h"
#include "widgets/wizard/buildpage.h"
#include "widgets/wizard/checkpage.h"
#include "widgets/wizard/compressionpage.h"
#include "widgets/wizard/extraspage.h"
#include "widgets/wizard/gamepage.h"
#include "widgets/wizard/reviewpage.h"
#include "widgets/wizard/sourcespage.h"
#include "widgets/wizard/summarypage.h"

#include <QScreen>

namespace coffer {

BuildWizard::BuildWizard(const QStringList &sources, QWidget *parent)
    : QWizard(parent)
    , m_sourcesPage(new SourcesPage(m_state))
    , m_buildPage(new BuildPage(m_state))
{
    setWindowTitle(tr("New Archive"));
    setWizardStyle(ClassicStyle);
    setOptions(NoBackButtonOnStartPage | NoBackButtonOnLastPage | NoCancelButtonOnLastPage);
    setPixmap(LogoPixmap, namedIcon(u"coffer"_s).pixmap(48));
    setSubTitleFormat(Qt::PlainText);

    auto *checkPage = new CheckPage(m_state);
    auto *summaryPage = new SummaryPage(m_state);
    setPage(SourcesPageId, m_sourcesPage);
    setPage(GamePageId, new GamePage(m_state));
    setPage(ReviewPageId, new ReviewPage(m_state));
    setPage(CompressionPageId, new CompressionPage(m_state));
    setPage(ExtrasPageId, new ExtrasPage(m_state));
    setPage(CheckPageId, checkPage);
    setPage(BuildPageId, m_buildPage);
    setPage(SummaryPageId, summaryPage);

    connect(this, &QDialog::accepted, this, [this, summaryPage] {
        for (const packing::Part &part : m_state.plan->parts) {
            if (summaryPage->wantsOpening())
                Q_EMIT openRequested(part.path, {m_state.plan->options.codePage});
        }
    });
    // Also on the way back from a build that failed, since the user may have mended a file.
    connect(this, &QWizard::currentIdChanged, checkPage, [checkPage](int id) {
        if (id == CheckPageId)
            checkPage->checkAgain();
    });
    connect(m_sourcesPage, &SourcesPage::recipeReady, this, &BuildWizard::skipToCheck);
    resize(QSize(780, 640).boundedTo(screen()->availableSize()));
    m_sourcesPage->addSources(sources);
}

void BuildWizard::openRecipe(const QString &path)
{
    restart();
    m_sourcesPage->openRecipe(path);
}

void BuildWizard::skipToCheck()
{
    for (int left = -2; currentId() != left && currentId() < CheckPageId; next())
        left = currentId();
}

bool BuildWizard::isBuilding() const
{
    return m_buildPage->isBuilding();
}

int BuildWizard::nextId() const
{
    const int next = QWizard::nextId();
    return next == ExtrasPageId && m_state.recipe.game->extras.isEmpty() ? CheckPageId : next;
}

void BuildWizard::reject()
{
    if (isBuilding())
        m_buildPage->cancel();
    else
        QWizard::reject();
}

} // namespace coffer
