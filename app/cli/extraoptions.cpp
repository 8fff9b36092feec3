#include "app/cli/extraoptions.h"

#include "core/base/tr.h"
#include "core/games/game.h"

namespace coffer::cli {

namespace {

struct ExtraFlag {
    PackExtra extra;
    QStringList gameIds{};
    bool canBeTurnedOff = false;

    QString negation() const { return u"no-"_s + extra.key; }
};

QList<ExtraFlag> extraFlags()
{
    QList<ExtraFlag> flags;
    for (const Game &game : games()) {
        for (const PackExtra &extra : game.extras) {
            const auto known = std::ranges::find(flags, extra.key, [](const ExtraFlag &f) { return f.extra.key; });
            ExtraFlag &flag = known == flags.end() ? flags.emplace_back(ExtraFlag{extra}) : *known;
            flag.gameIds << game.id;
            flag.canBeTurnedOff |= extra.kind == PackExtra::Kind::Switch && extra.defaultValue.toBool();
        }
    }
    return flags;
}

} // namespace

QList<QCommandLineOption> extraOptions()
{
    QList<QCommandLineOption> options;
    for (const ExtraFlag &flag : extraFlags()) {
        QStringList help{flag.extra.help};
        QString valueName;
        if (flag.extra.kind == PackExtra::Kind::Choice) {
            help << Tr::tr("One of: %1.").arg(flag.extra.choiceIds().join(u", "));
            valueName = u"CHOICE"_s;
        } else if (flag.extra.kind == PackExtra::Kind::File) {
            valueName = u"FILE"_s;
        }
        help << Tr::tr("For %1.").arg(flag.gameIds.join(u", "));
        options.emplace_back(flag.extra.key, help.join(u' '), valueName);
        if (flag.canBeTurnedOff)
            options.emplace_back(flag.negation(), Tr::tr("Turn --%1 off where it is the default.").arg(flag.extra.key));
    }
    return options;
}

Result<QVariantMap> readExtras(const Invocation &invocation)
{
    QVariantMap values;
    for (const ExtraFlag &flag : extraFlags()) {
        const QString &key = flag.extra.key;
        const bool isGiven = invocation.has(key);
        const bool isNegated = flag.canBeTurnedOff && invocation.has(flag.negation());
        if (isGiven && isNegated)
            return wrongUsage(Tr::tr("--%1 and --%2 exclude each other").arg(key, flag.negation()));
        if (!isGiven && !isNegated)
            continue;
        if (flag.extra.kind == PackExtra::Kind::Switch)
            values.insert(key, isGiven);
        else if (invocation.value(key).isEmpty())
            return wrongUsage(Tr::tr("the value of --%1 is empty").arg(key));
        else
            values.insert(key, invocation.value(key));
    }
    return values;
}

} // namespace coffer::cli
