#pragma once

#include "core/content/text/decodedtext.h"
#include "core/jobs/extract.h"
#include "widgets/common/backgroundtask.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace coffer {

class NoticeLine;

/// Stands in for the preview while one entry's text is edited. It deletes itself when the edit is applied or cancelled.
class TextEditor : public QWidget
{
    Q_OBJECT

public:
    /// Takes the edited bytes. If it fails, the editor stays and shows why.
    using Receiver = std::function<Result<void>(const Source &)>;

    /// `encoding` is as for decodeText().
    TextEditor(ExtractItem item, std::optional<TextEncoding> encoding, Receiver receiver, QWidget *parent = nullptr);

    const QString &entryPath() const { return m_item.path; }
    bool isModified() const;
    /// `sequel` is called once the receiver has the text, or at once if nothing was typed.
    void apply(const std::function<void()> &sequel = {});
    void discard();

Q_SIGNALS:
    void modificationChanged();

private:
    void load();
    void showText(const DecodedText &text);
    void refuse(const Error &error);

    ExtractItem m_item;
    std::optional<TextEncoding> m_encoding;
    Receiver m_receiver;
    NoticeLine *m_notice;
    QPlainTextEdit *m_text;
    QLabel *m_facts;
    std::function<void()> m_sequel;
    BackgroundTask m_task;
};

} // namespace coffer
