#pragma once

#include "core/base/property.h"
#include "core/content/contenttype.h"
#include "core/content/text/textencoding.h"
#include "widgets/common/backgroundtask.h"

#include <QHash>
#include <QSet>
#include <QTimer>
#include <QWidget>

class QLabel;
class QStackedWidget;
class QTabBar;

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
    /// For what has no content of its own: an archive, a folder, several entries.
    void showDetails(const QString &title, const Properties &details);

    /// Plays or pauses, as soon as the sound is decoded. False if the entry is no sound.
    bool togglePlayback();
    /// Opens the find bar of the current preview, or else that of the bytes.
    void startFind();

    /// Whether the entry is still being read for the current tab.
    bool isLoading() const;

    QSize sizeHint() const override;

Q_SIGNALS:
    /// The user wants the entry as a WAV or PNG file.
    void exportRequested();
    void textEditRequested(std::optional<coffer::TextEncoding> encoding);

protected:
    void hideEvent(QHideEvent *event) override;

private:
    enum class Tab { Content, Hex, Details };

    /// All that is known of the entry on show.
    struct Shown {
        Source source;
        bool isNamedAsSound = false;
        std::optional<ContentFormat> format{};
        const PreviewKind *contentKind = nullptr;
        QSet<Preview *> started{};
        QSet<Preview *> finished{};
        bool playsOnceLoaded = false;
    };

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
