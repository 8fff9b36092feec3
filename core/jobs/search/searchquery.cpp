#include "core/jobs/search/searchquery.h"

#include "core/base/tr.h"

namespace coffer {

namespace {

/// An accented letter may have been saved as one character, or as a letter and a mark.
QString patternOfText(const QString &text)
{
    QStringList spellings{text, text.normalized(QString::NormalizationForm_C),
                          text.normalized(QString::NormalizationForm_D)};
    spellings.removeDuplicates();
    for (QString &spelling : spellings)
        spelling = QRegularExpression::escape(spelling);
    return spellings.join(u'|');
}

} // namespace

Result<QRegularExpression> SearchQuery::expression() const
{
    QRegularExpression::PatternOptions options =
        QRegularExpression::MultilineOption | QRegularExpression::UseUnicodePropertiesOption;
    options.setFlag(QRegularExpression::CaseInsensitiveOption, !matchesCase);

    QRegularExpression compiled(isRegex ? text : patternOfText(text), options);
    if (!compiled.isValid()) {
        const QString cause = Tr::tr("the regular expression is wrong at character %1: %2");
        return Error{ErrorCode::InvalidOption, cause.arg(compiled.patternErrorOffset()).arg(compiled.errorString())};
    }
    // A path may match an empty stretch, as in "^(?!meshes)". In content that would be a match at every byte.
    if (target != Target::Names)
        compiled.setPattern(u"(*ANYCRLF)(*NOTEMPTY)"_s + compiled.pattern());
    compiled.optimize();
    return compiled;
}

Result<void> checkFinished(const QRegularExpressionMatch &match)
{
    if (match.isValid())
        return {};
    return Error{ErrorCode::LimitExceeded, Tr::tr("the regular expression takes too many steps here; make it simpler")};
}

} // namespace coffer
