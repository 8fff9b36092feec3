#include "core/content/text/syntax/language.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/text/syntax/markupsyntax.h"
#include "core/content/text/syntax/scriptsyntax.h"

#include <QRegularExpression>

namespace coffer {

namespace {

constexpr qsizetype examinedLength = 4096;

constexpr Language xml{u"XML", u"xml xsd htm html svg sc2layout sc2style", tokenizeXml};
constexpr Language ini{u"INI", u"ini cfg conf", tokenizeIni};
constexpr Language json{u"JSON", u"json", tokenizeJson};
constexpr Language lua{u"Lua", u"lua", tokenizeLua};
constexpr Language jass{u"JASS", u"j ai", tokenizeJass};

struct Clue {
    const Language *language;
    QRegularExpression pattern;
};

const Language *followClues(const QList<Clue> &clues, const QString &start)
{
    const auto found = std::ranges::find_if(clues, [&](const Clue &clue) { return start.contains(clue.pattern); });
    return found == clues.end() ? nullptr : found->language;
}

} // namespace

const Language *detectLanguage(QStringView text, QStringView path)
{
    static const QList<Clue> proofs{
        {&xml, QRegularExpression(uR"(\A\s*<\?xml\s)"_s)},
        {&jass,
         QRegularExpression(uR"(\A(?:\s|//.*+)*+(?:globals\h*$|function \w+ takes .+ returns ))"_s,
                            QRegularExpression::MultilineOption)},
    };
    static const QList<Clue> hints{
        {&xml, QRegularExpression(uR"(\A\s*<(?:!--|!DOCTYPE|[\w:]+(?:/?>|\s+[\w:]+=)))"_s)},
        {&json, QRegularExpression(uR"(\A[\s\[]*+\{\s*"[^"\n]*"\s*:)"_s)},
        {&ini, QRegularExpression(uR"(\A(?:\s|(?:;|#|//).*+)*+\[[^\]\n]+\](?:\s|(?:;|#|//).*+)++[^=\n]+=)"_s)},
        {&lua,
         QRegularExpression(uR"(\A(?:\s|--.*+)*+(?:local \w+ ?=|(?:local )?function [\w.:]+\([\w, .]*\)\h*\n))"_s)},
    };

    const QString start = text.left(examinedLength).toString();
    if (const Language *proven = followClues(proofs, start))
        return proven;
    for (const Language *language : {&xml, &ini, &json, &lua, &jass}) {
        if (language->extensions.split(u' ').contains(entrypath::extension(path).toString().toLower()))
            return language;
    }
    return followClues(hints, start);
}

} // namespace coffer
