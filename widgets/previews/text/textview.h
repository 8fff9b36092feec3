#pragma once

#include "core/content/bytes/bytesearch.h"
#include "widgets/previews/text/textdocument.h"

#include <QPlainTextEdit>

namespace coffer {

/// Read-only text with line numbers. Finding and copying go by the lines of the file, not the rows that show them.
class TextView : public QPlainTextEdit
{
    Q_OBJECT

public:
    enum class Found { Nothing, Ahead, AfterWrapping };
    /// Whether the match that is selected counts, as it does while the user is still typing.
    enum class SelectedMatch { Counts, IsSkipped };

    explicit TextView(QWidget *parent = nullptr);

    /// An empty TextDocument clears the view.
    void showDocument(TextDocument content);

    QString selectedText() const;
    /// By positions in the text, rather than in its rows.
    void selectText(qsizetype start, qsizetype end);
    Found findText(const QString &text, Qt::CaseSensitivity sensitivity, SearchDirection direction,
                   SelectedMatch selected);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    QMimeData *createMimeDataFromSelection() const override;

private:
    void colourRowsInSight();
    void placeGutter();
    void paintGutter();

    TextDocument m_content;
    QWidget *m_gutter;
};

} // namespace coffer
