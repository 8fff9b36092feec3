#pragma once

#include "core/codecs/codepage.h"

#include <QRegularExpression>

namespace coffer {

struct SearchQuery {
    enum class Target {
        Names, ///< A part of the path, or a glob if the text has "*" or "?".
        Text,
        Bytes, ///< The text is hex digits.
    };

    /// The most characters or bytes that can be looked for, and the longest match that is sure to be found whole.
    static constexpr qsizetype longestMatch = 1000;

    QString text;
    Target target = Target::Names;
    bool isRegex = false;
    /// Concerns text and regular expressions. Paths otherwise match in any case, as they do everywhere.
    bool matchesCase = false;
    QStringList onlyIn{}; ///< Globs. If there are any, other files are passed over.
    bool includesLooseFiles = true;
    bool includesNestedArchives = true;
    CodePage codePage{}; ///< Of text that is not Unicode.
    size_t matchesPerFile = 1000;

    /// The text as a regular expression, whether or not it was typed as one. Fails with InvalidOption.
    Result<QRegularExpression> expression() const;
};

/// Fails if the matching was given up, as with an expression that backtracks without end.
Result<void> checkFinished(const QRegularExpressionMatch &match);

} // namespace coffer
