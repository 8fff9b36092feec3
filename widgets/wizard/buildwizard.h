#pragma once

#include "widgets/wizard/buildstate.h"

#include <QWizard>

namespace coffer {

class BuildPage;

/// Packs folders into a new archive.
class BuildWizard : public QWizard
{
    Q_OBJECT

public:
    enum Page {
        GamePageId,
        FoldersPageId,
        ReviewPageId,
        CompressionPageId,
        ExtrasPageId,
        DestinationPageId,
        BuildPageId,
        SummaryPageId
    };

    explicit BuildWizard(const QStringList &folders, QWidget *parent = nullptr);

    bool isBuilding() const;
    int nextId() const override;
    /// During a build, stops it and stays open, so that the choices are not lost.
    void reject() override;

Q_SIGNALS:
    void openRequested(const QString &path, const coffer::OpenOptions &options);

private:
    BuildState m_state;
    BuildPage *m_buildPage;
};

} // namespace coffer
