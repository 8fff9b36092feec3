#include "core/content/text/textrows.h"

#include <algorithm>

namespace coffer {

TextRows::TextRows(QString text)
    : m_text(std::move(text))
{
    int row = 0;
    qsizetype rowStart = 0;
    for (qsizetype position = 0; position < m_text.size(); ++position) {
        if (m_text.at(position) == u'\n') {
            ++row;
            rowStart = position + 1;
        } else if (position - rowStart >= longestRow && !m_text.at(position).isLowSurrogate()) {
            ++row;
            rowStart = position;
            m_breaks.push_back({position, position + std::ssize(m_breaks), row});
        }
    }
}

QString TextRows::joinedRows() const
{
    QString rows;
    qsizetype start = 0;
    for (const Break &added : m_breaks) {
        rows.append(QStringView(m_text).sliced(start, added.textPosition - start)).append(u'\n');
        start = added.textPosition;
    }
    return rows.append(QStringView(m_text).sliced(start));
}

std::optional<int> TextRows::lineNumberOf(int row) const
{
    const auto next = std::ranges::lower_bound(m_breaks, row, {}, &Break::followingRow);
    if (next != m_breaks.end() && next->followingRow == row)
        return std::nullopt;
    return row + 1 - static_cast<int>(next - m_breaks.begin());
}

qsizetype TextRows::toRowPosition(qsizetype textPosition) const
{
    return textPosition
        + (std::ranges::upper_bound(m_breaks, textPosition, {}, &Break::textPosition) - m_breaks.begin());
}

qsizetype TextRows::toTextPosition(qsizetype rowPosition) const
{
    return rowPosition - (std::ranges::lower_bound(m_breaks, rowPosition, {}, &Break::rowPosition) - m_breaks.begin());
}

} // namespace coffer
