#pragma once

#include <QString>

#include <vector>

namespace coffer {

/// Text as rows of bounded length. Laying out a line takes time that grows faster than its length, so a very long one
/// is shown in several rows. Positions in the text and in the rows differ by the breaks that this adds.
class TextRows
{
public:
    static constexpr qsizetype longestRow = 2000;

    TextRows() = default;
    /// Lines end in "\n".
    explicit TextRows(QString text);

    const QString &text() const { return m_text; }
    /// The text with a "\n" added at each break.
    QString joinedRows() const;

    /// Counted from 1. Nothing for a row that continues a line.
    std::optional<int> lineNumberOf(int row) const;

    qsizetype toRowPosition(qsizetype textPosition) const;
    qsizetype toTextPosition(qsizetype rowPosition) const;

private:
    struct Break {
        qsizetype textPosition;
        qsizetype rowPosition; ///< Of the added "\n".
        int followingRow;
    };

    QString m_text;
    std::vector<Break> m_breaks;
};

} // namespace coffer
