#pragma once

#include "core/jobs/compare/linediff.h"

#include <QTableView>

namespace coffer {

class LineDiffModel;

/// A unified diff. Only the lines in sight are laid out, so its length does not matter.
class LineDiffView : public QTableView
{
    Q_OBJECT

public:
    explicit LineDiffView(QWidget *parent = nullptr);

    void setLines(std::vector<DiffLine> lines);

private:
    void copySelectedLines() const;

    LineDiffModel *m_model;
};

} // namespace coffer
