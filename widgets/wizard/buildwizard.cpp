#include "widgets/wizard/buildwizard.h"

#include "core/base/tr.h"
#include "widgets/common/icons.h"
#include "widgets/wizard/buildpage.h"
#include "widgets/wizard/compressionpage.h"
#include "widgets/wizard/destinationpage.h"
#include "widgets/wizard/extraspage.h"
#include "widgets/wizard/folderspage.h"
#include "widgets/wizard/gamepage.h"
#include "widgets/wizard/reviewpage.h"
#include "widgets/wizard/summarypage.h"

#include <QScreen>

namespace coffer {

BuildWizard::BuildWizard(const QStringList &folders, QWidget *parent)
    : QWizard(parent)
    , m_buildPage(new BuildPage(m_state))
{
    setWindowTitle(tr("New Archive"));
    setWizardStyle(ClassicStyle);
    setOptions(NoBackButtonOnStartPage | NoBackButtonOnLastPage | NoCancelButtonOnLastPage);
    setPixmap(LogoPixmap, namedIcon(u"coffer"_s).pixmap(48));
    setSubTitleFormat(Qt::PlainText);

    auto *foldersPage = new FoldersPage(m_state);
    foldersPage->addFolders(folders);
    auto *summaryPage = new SummaryPage(m_state);
    setPage(GamePageId, new GamePage(m_state));
    setPage(FoldersPageId, foldersPage);
    setPage(ReviewPageId, new ReviewPage(m_state));
    setPage(CompressionPageId, new CompressionPage(m_state));
    setPage(ExtrasPageId, new ExtrasPage(m_state));
    setPage(DestinationPageId, new DestinationPage(m_state));
    setPage(BuildPageId, m_buildPage);
    setPage(SummaryPageId, summaryPage);

    connect(this, &QDialog::accepted, this, [this, summaryPage] {
        if (summaryPage->wantsOpening())
            Q_EMIT openRequested(m_state.destination, {m_state.options.codePage});
    });
    resize(QSize(720, 560).boundedTo(screen()->availableSize()));
}

bool BuildWizard::isBuilding() const
{
    return m_buildPage->isBuilding();
}

int BuildWizard::nextId() const
{
    const int next = QWizard::nextId();
    return next == ExtrasPageId && m_state.game->extras.isEmpty() ? DestinationPageId : next;
}

void BuildWizard::reject()
{
    if (isBuilding())
        m_buildPage->cancel();
    else
        QWizard::reject();
}

} // namespace coffer
