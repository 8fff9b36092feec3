#pragma once

#include "core/jobs/extract.h"

#include <QDialog>

class QCheckBox;

namespace coffer {

class PathEdit;

/// Asks where and how to extract.
class ExtractDialog : public QDialog
{
    Q_OBJECT

public:
    ExtractDialog(std::span<const ExtractItem> items, const ExtractOptions &suggestion, QWidget *parent);

    ExtractOptions options() const;

private:
    PathEdit *m_folder;
    QCheckBox *m_keepFolders;
    QCheckBox *m_convert;
};

} // namespace coffer
