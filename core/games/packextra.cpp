#include "core/games/packextra.h"

#include "core/base/tr.h"

namespace coffer {

QStringList PackExtra::choiceIds() const
{
    QStringList ids;
    std::ranges::transform(choices, std::back_inserter(ids), &Choice::id);
    return ids;
}

Result<void> checkExtras(const QList<PackExtra> &offered, const QVariantMap &values, const QString &gameName)
{
    for (const auto &[key, value] : values.asKeyValueRange()) {
        const auto extra = std::ranges::find(offered, key, &PackExtra::key);
        if (extra == offered.end())
            return Error{ErrorCode::InvalidOption, Tr::tr("archives for %1 have no option \"%2\"").arg(gameName, key)};
        if (extra->kind == PackExtra::Kind::Choice && !extra->choiceIds().contains(value.toString())) {
            const QString cause = Tr::tr("unknown choice \"%1\" for %2; use one of: %3");
            return Error{ErrorCode::InvalidOption, cause.arg(value.toString(), key, extra->choiceIds().join(u' '))};
        }
    }
    return {};
}

QVariantMap withDefaults(const QList<PackExtra> &offered, QVariantMap values)
{
    for (const PackExtra &extra : offered) {
        if (!values.contains(extra.key))
            values.insert(extra.key, extra.defaultValue);
    }
    return values;
}

} // namespace coffer
