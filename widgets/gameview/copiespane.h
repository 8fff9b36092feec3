#pragma once

#include "core/jobs/extract.h"
#include "core/jobs/gameview/copycontent.h"
#include "widgets/common/backgroundtask.h"

#include <QWidget>

#include <array>

class QLabel;
class QStackedLayout;
class QTreeWidget;

namespace coffer {

class PreviewPane;

/// Lists every copy of one file, and previews two of them side by side: the two that are selected, or else the
/// winner and the selected one.
class CopiesPane : public QWidget
{
    Q_OBJECT

public:
    enum Column { SourceColumn, FateColumn, ContentColumn, WhyColumn, SizeColumn };

    explicit CopiesPane(QWidget *parent = nullptr);

    void showFile(const GameViewPtr &gameView, std::optional<FileIndex> file);

Q_SIGNALS:
    void dragRequested(const std::vector<coffer::ExtractItem> &items);
    void copyActivated(const coffer::Source &stored);
    void comparisonFailed(const coffer::Error &error);

private:
    struct Side {
        QWidget *box = nullptr;
        QLabel *heading = nullptr;
        PreviewPane *preview = nullptr;
    };

    static Side makeSide();
    void fillList();
    void compareCopies();
    void showLikeness(const CopyContent &content);
    void updatePreviews();
    void preview(const Side &side, size_t rank);
    Properties detailsOf(const FileCopy &copy) const;
    void dragCurrent();

    QStackedLayout *m_pages;
    QTreeWidget *m_list;
    std::array<Side, 2> m_sides;
    GameViewPtr m_gameView;
    FileIndex m_file = 0;
    Ranking m_ranking;
    std::array<std::optional<size_t>, 2> m_previewedRanks;
    BackgroundTask m_comparing;
};

} // namespace coffer
