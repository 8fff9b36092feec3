#pragma once

#include "core/base/property.h"
#include "core/content/contenttype.h"
#include "core/content/text/textencoding.h"
#include "core/jobs/extract.h"
#include "widgets/common/backgroundtask.h"

#include <QHash>
#include <QSet>
#include <QTimer>
#include <QWidget>

class QActionGroup;
class QLabel;
class QStackedWidget;
class QTabBar;
class QToolButton;

namespace coffer {

class DetailsView;
class NoticeLine;
class Preview;
struct PreviewKind;

/// Shows the selected entry in tabs: the preview that suits its content, its bytes, and its details.
/// A preview is created, and reads the entry, only when its tab is shown.
class PreviewPane : public QWidget
{
    Q_OBJECT

public:
    explicit PreviewPane(QWidget *parent = nullptr);
    ~PreviewPane() override;

    /// Keeps the user's choice of tab, and leaves the keyboard focus where it is.
    void showEntry(const Source &source, const QString &path, const Properties &details);
    /// As showDetails(), and beside them an overview where the archive has one, such as Daggerfall's world.
    void showArchive(const ArchivePtr &archive, const QString &title, const Properties &details);
    /// For what has no content of its own: a folder, several entries.
    void showDetails(const QString &title, const Properties &details);

    /// Nothing unless an entry is on show.
    std::optional<ExtractItem> shownItem() const;
    /// Takes the entry on show for this format, whatever it looks like. Nothing goes back to what was detected.
    void viewAs(std::optional<ContentFormat> format);
    /// What viewAs() was given for the entry on show.
    std::optional<ContentFormat> imposedFormat() const;
    /// Selects these bytes of the entry on show, in its text or else in its hex view, as soon as that is loaded.
    void revealRange(ByteRange range);

    /// Plays or pauses, as soon as the sound is decoded. False if the entry is no sound.
    bool togglePlayback();
    /// Opens the find bar of the current preview, or else that of the bytes.
    void startFind();

    /// Whether the entry is still being read for the current tab.
    bool isLoading() const;

    QSize sizeHint() const override;

Q_SIGNALS:
    /// The user wants the entry in a common format.
    void exportRequested();
    /// The user wants to see another record. `archivePath` lies on the disk, and may be that of the archive on show.
    void linkActivated(const QString &archivePath, const QString &entryPath);
    void textEditRequested(std::optional<coffer::TextEncoding> encoding);

protected:
    void hideEvent(QHideEvent *event) override;

private:
    enum class Tab { Content, Hex, Details };

    /// All that is known of the entry or overview on show.
    struct Shown {
        ExtractItem item{};
        ArchivePtr overview{};
        std::optional<ContentFormat> format{}; ///< Nothing until it is detected.
        std::optional<ContentFormat> imposedFormat{};
        const PreviewKind *contentKind = nullptr;
        QSet<Preview *> started{};
        QSet<Preview *> finished{};
        bool playsOnceLoaded = false;
        std::optional<ByteRange> rangeToReveal{};
    };

    QWidget *makeTabRow();
    void enter(Shown shown, const QString &name, const Properties &details);
    void detect();
    void revealPendingRange();
    void leaveEntry();
    void setFormat(const Result<ContentFormat> &format);
    void updateTabs();
    void chooseTab(int index);
    void selectTab(Tab tab);
    void showCurrentTab();
    void showPage(QWidget *page);

    Preview *previewOf(const PreviewKind *kind);
    void finishLoading(Preview *preview);
    void fallBackToHex(Preview *preview, const Error &error);

    QLabel *m_title;
    QTabBar *m_tabBar;
    QToolButton *m_viewAsButton;
    QActionGroup *m_viewAsChoices;
    QWidget *m_tabRow;
    NoticeLine *m_notice;
    QStackedWidget *m_pages;
    DetailsView *m_details;
    QLabel *m_loadingPage;
    QHash<const PreviewKind *, Preview *> m_previews;

    QList<Tab> m_tabs;
    Tab m_chosenTab = Tab::Content;
    std::optional<Shown> m_shown;
    Preview *m_currentPreview = nullptr;
    BackgroundTask m_detection;
    QTimer m_patience; ///< While it runs, the previous page stays.
};

} // namespace coffer
