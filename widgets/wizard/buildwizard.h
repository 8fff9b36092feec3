#pragma once

#include "widgets/wizard/buildstate.h"

#include <QWizard>

namespace coffer {

class BuildPage;
class SourcesPage;

/// Packs a mod into the archives that its game will load.
class BuildWizard : public QWizard
{
    Q_OBJECT

public:
    enum Page {
        SourcesPageId,
        GamePageId,
        ReviewPageId,
        CompressionPageId,
        ExtrasPageId,
        CheckPageId,
        BuildPageId,
        SummaryPageId
    };

    /// `sources` are folders, files and archives, or a recipe whose name ends in packing::recipeSuffix.
    explicit BuildWizard(const QStringList &sources, QWidget *parent = nullptr);

    /// Goes on to the check page, from where one click rebuilds. A fault of the recipe is shown on the first page.
    void openRecipe(const QString &path);

    bool isBuilding() const;
    int nextId() const override;
    /// During a build, stops it and stays open, so that the choices are not lost.
    void reject() override;

Q_SIGNALS:
    void openRequested(const QString &path, const coffer::OpenOptions &options);

private:
    void skipToCheck();

    BuildState m_state;
    SourcesPage *m_sourcesPage;
    BuildPage *m_buildPage;
};

} // namespace coffer
