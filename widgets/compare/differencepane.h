#pragma once

#include "core/jobs/compare/compare.h"
#include "widgets/common/backgroundtask.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QStackedWidget;
class QTabBar;

namespace coffer {

class ImageDiffView;
class LineDiffView;
class PreviewPane;

/// Shows one difference: the changed lines or pixels where there are such, and else the previews of both versions.
class DifferencePane : public QWidget
{
    Q_OBJECT

public:
    explicit DifferencePane(QWidget *parent = nullptr);

    /// Nothing clears the pane.
    void showDifference(std::optional<Difference> difference);
    /// Of the latest version.
    void togglePlayback();

private:
    struct Analysis;

    /// What there is to show of one version.
    struct Version {
        QWidget *column = nullptr;
        PreviewPane *preview = nullptr;
    };

    static Result<Analysis> analyse(const Difference &difference, JobContext &context);
    static Version makeVersion(const QString &caption);

    void showAnalysis(Result<Analysis> analysis);
    void setSummary(const QString &cause);
    void showPage();
    void showVersion(const Version &version, const std::optional<ComparedFile> &file) const;

    QLabel *m_summary;
    QTabBar *m_tabs;
    QStackedWidget *m_pages;
    QWidget *m_blank;
    LineDiffView *m_lines;
    ImageDiffView *m_images;
    QWidget *m_versions;
    Version m_old;
    Version m_new;

    std::optional<Difference> m_difference;
    QWidget *m_changesPage = nullptr; ///< Null unless there are lines or pixels to show.
    std::optional<quint64> m_firstOffset;
    BackgroundTask m_task;
    QTimer m_patience; ///< While it runs, the previous difference stays.
};

} // namespace coffer
