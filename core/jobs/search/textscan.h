#pragma once

#include "core/jobs/search/asciineedle.h"
#include "core/jobs/search/contentmatch.h"
#include "core/jobs/search/searchquery.h"
#include "core/jobs/search/searchwindow.h"
#include "core/jobs/search/textreading.h"

#include <map>

namespace coffer {

/// A text or regular expression, ready to be looked for in any number of files at once.
struct TextPattern {
    QRegularExpression expression;
    /// For text that does not say what it is: the code page that the user chose, or else the usual one.
    /// Where that cannot spell the pattern, all those that can.
    QList<CodePage> pages{};
    bool guessesPage = true;
    std::map<size_t, AsciiNeedle> needles{}; ///< By the size of a unit. Empty unless the pattern is plain ASCII.

    static Result<TextPattern> compile(const SearchQuery &query);
};

/// Finds a pattern in the windows of one file, which it must be given in order.
class TextScan
{
public:
    explicit TextScan(const TextPattern &pattern);

    /// The first `most` matches that start at the content's offset `from` or later, in each way that the bytes can be
    /// read. They are in order, but may overlap.
    Result<std::vector<ContentMatch>> find(const SearchWindow &window, quint64 from, size_t most);

private:
    void chooseReadings(ByteView start);
    void addReading(const TextReading &reading);
    Result<void> findIn(const SearchWindow &window, const TextReading &reading, size_t from, size_t most,
                        std::vector<ContentMatch> &matches) const;
    void numberLines(const SearchWindow &window, std::vector<ContentMatch> &matches);

    const TextPattern &m_pattern;
    std::vector<TextReading> m_readings;
    bool m_isText = false;
    size_t m_markSize = 0;
    quint64 m_line = 1;
};

} // namespace coffer
