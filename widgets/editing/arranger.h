#pragma once

#include "core/base/result.h"
#include "widgets/editing/editservices.h"

#include <QObject>

namespace coffer {

class ArchiveTab;

/// The edits that need no new content. Each works on a tab's selection.
class Arranger : public QObject
{
    Q_OBJECT

public:
    Arranger(ArchiveTab *tab, EditServices services, QObject *parent);

    void renameWithDialog();
    void makeFolderWithDialog();
    void setOptionsWithDialog();
    void moveTo(const QString &folder);
    /// While a filter is set, a folder keeps the files that are not shown.
    void remove();

private:
    QStringList shownFiles() const;
    void showIfRefused(const Result<void> &edit) const;

    ArchiveTab *m_tab;
    EditServices m_services;
};

} // namespace coffer
