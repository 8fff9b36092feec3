#pragma once

#include "core/jobs/compare/compare.h"
#include "widgets/search/filelisttab.h"

#include <map>

class QCheckBox;

namespace coffer {

class CompareForm;
class ComparisonModel;
class DifferencePane;

/// Lists what differs between two archives or folders, and shows how.
class CompareTab : public FileListTab
{
    Q_OBJECT

public:
    CompareTab(OpenArchives openArchives, JobMonitor *jobs, MessageBar *messages, QWidget *parent = nullptr);

    /// Compares at once unless one is empty. An open archive is taken as its tab shows it, with any unsaved changes;
    /// if it is both sides, the old one is the file on the disk.
    void setPaths(const QString &before, const QString &after = {});

    QString title() const override;
    QString iconName() const override;
    QString statusText() const override;
    void reload() override;

private:
    ComparisonModel *differences() const;
    QWidget *makeFooter();
    Place placeOf(const QString &path) const;
    void finish(Result<Comparison> comparison);
    void updateControls();
    QString placeholder() const;
    void offerPatch();

    std::optional<ExtractItem> itemOf(size_t file) const override;
    void showRow(const QModelIndex &row) override;

    OpenArchives m_openArchives;
    CompareForm *m_form;
    DifferencePane *m_pane;
    QAction *m_extractChanges;
    QAction *m_buildPatch;
    std::map<Difference::Kind, QCheckBox *> m_kindBoxes;
};

} // namespace coffer
