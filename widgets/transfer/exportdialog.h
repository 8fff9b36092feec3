#pragma once

#include "core/jobs/export/exportsurvey.h"

#include <QDialog>

class QCheckBox;

namespace coffer {

class PathEdit;

/// Tells what the files would become, and asks which of them to export and where.
class ExportDialog : public QDialog
{
    Q_OBJECT

public:
    ExportDialog(std::vector<ExportGroup> groups, const QString &suggestedFolder, QWidget *parent);

    ExtractOptions options() const;
    /// Those of the checked groups.
    std::vector<ExtractItem> takeItems();

private:
    static QString captionOf(const ExportGroup &group);

    std::vector<ExportGroup> m_groups;
    QList<QCheckBox *> m_choices; ///< One for each group.
    PathEdit *m_folder;
    QCheckBox *m_keepFolders;
};

} // namespace coffer
