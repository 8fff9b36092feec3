#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/previews/preview.h"
#include "widgets/previews/text/textview.h"

class QComboBox;
class QLabel;

namespace coffer {

class FindBar;
class NoticeLine;

/// Text in the encoding that is detected, or in one that the user picks for this entry.
class TextPreview : public Preview
{
    Q_OBJECT

public:
    explicit TextPreview(QWidget *parent = nullptr);

    void load(const Source &source, ContentFormat format) override;
    void stopWork() override;
    void clear() override;
    bool startFind() override;
    bool revealRange(ByteRange range) override;

private:
    QAction *addWrapAction();
    std::optional<TextEncoding> chosenEncoding() const;
    void decode();
    void describe(const DecodedText &text, const Language *language);
    void find(SearchDirection direction, TextView::SelectedMatch selected);

    NoticeLine *m_notice;
    TextView *m_view;
    FindBar *m_findBar;
    QLabel *m_facts;
    QComboBox *m_encoding; ///< The detected one, then TextEncoding::all().
    Source m_source;
    quint64 m_shownBytes = 0;
    BackgroundTask m_decoding;
    BackgroundTask m_locating;
};

} // namespace coffer
