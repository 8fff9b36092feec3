#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/previews/findbar.h"

#include <QTimer>

class QComboBox;

namespace coffer {

class ByteWindow;
class HexView;

/// Searches a HexView's content in the background for what its bar holds, and selects the match.
class HexFinder : public QObject
{
    Q_OBJECT

public:
    HexFinder(QWidget *preview, HexView *view, const ByteWindow *bytes);

    FindBar *bar() const { return m_bar; }
    void stop();

private:
    enum Notation { Text, WideText, Digits };

    Result<BytePattern> pattern() const;
    void find(SearchDirection direction);
    void showOutcome(const Result<std::optional<quint64>> &match, quint64 length, quint64 from,
                     SearchDirection direction);

    HexView *m_view;
    const ByteWindow *m_bytes;
    QComboBox *m_notation;
    FindBar *m_bar;
    std::optional<ByteRange> m_lastMatch;
    BackgroundTask m_search;
    QTimer m_progressTimer;
};

} // namespace coffer
