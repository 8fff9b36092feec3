#include "core/jobs/packing/recipe.h"

#include "core/base/tr.h"
#include "core/games/packplan.h"

#include <QRegularExpression>

#include <cmath>

namespace coffer::packing {

Result<void> checkRecipe(const Recipe &recipe)
{
    COFFER_TRY(checkPackOptions(*recipe.game, recipe.options));
    if (recipe.separateTextures && recipe.game->loading.textureSuffix.isEmpty())
        return Error{ErrorCode::InvalidOption,
                     Tr::tr("%1 loads no separate archive of textures").arg(recipe.game->name)};
    return {};
}

Result<quint64> parseSplitSize(const QString &text)
{
    static const QRegularExpression pattern(uR"(\A\s*([0-9]{1,15}(?:\.[0-9]+)?)\s*(?:([KMG])(iB|B)?|B)?\s*\z)"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(text);
    const double base = match.capturedLength(3) == 1 ? 1000 : 1024;
    const qsizetype power = match.capturedLength(2) == 0 ? 0 : u"KMG"_s.indexOf(match.captured(2).toUpper()) + 1;
    const double bytes = match.captured(1).toDouble() * std::pow(base, power);
    if (bytes < 1_KiB || bytes > 1024 * 1_GiB) {
        const QString cause = Tr::tr("\"%1\" is no size to split at; give one from 1K to 1024G, such as 500M or 1.5G");
        return Error{ErrorCode::InvalidOption, cause.arg(text)};
    }
    return static_cast<quint64>(bytes);
}

} // namespace coffer::packing
