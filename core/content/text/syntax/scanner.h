#pragma once

#include "core/content/text/syntax/token.h"

#include <QStringView>

namespace coffer {

/// Walks through a text once, and collects its tokens.
class Scanner
{
public:
    explicit Scanner(QStringView text)
        : m_text(text)
    {
    }

    bool atEnd() const { return m_position >= m_text.size(); }
    QStringView rest() const { return m_text.sliced(m_position); }
    /// A null character past the end.
    QChar peek(qsizetype ahead = 0) const { return ahead < rest().size() ? rest().at(ahead) : QChar(); }

    /// These tell how much of the rest reaches to something, which is all of it where that never comes.
    template<typename Predicate>
    qsizetype lengthWhile(Predicate accepts, qsizetype from = 0) const
    {
        while (from < rest().size() && accepts(peek(from)))
            ++from;
        return from;
    }

    qsizetype lengthBefore(QStringView closer, qsizetype from = 0) const
    {
        const qsizetype found = rest().indexOf(closer, from);
        return found < 0 ? rest().size() : found;
    }

    qsizetype lengthThrough(QStringView closer, qsizetype from) const
    {
        return std::min(lengthBefore(closer, from) + closer.size(), rest().size());
    }

    void skip(qsizetype length) { m_position = std::min(m_position + length, m_text.size()); }

    void take(qsizetype length, TokenKind kind)
    {
        const qsizetype start = m_position;
        skip(length);
        if (m_position > start)
            m_tokens.push_back({static_cast<int>(start), static_cast<int>(m_position), kind});
    }

    Tokens takeTokens() { return std::move(m_tokens); }

private:
    QStringView m_text;
    qsizetype m_position = 0;
    Tokens m_tokens;
};

} // namespace coffer
