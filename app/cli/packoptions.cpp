#include "app/cli/packoptions.h"

#include "app/cli/extraoptions.h"
#include "core/base/tr.h"

namespace coffer::cli {

QList<QCommandLineOption> packOptions()
{
    QStringList gameIds;
    std::ranges::transform(games(), std::back_inserter(gameIds), &Game::id);
    const QList<QCommandLineOption> options{
        {u"game"_s, Tr::tr("One of: %1.").arg(gameIds.join(u", ")), u"GAME"_s},
        {u"compress"_s, Tr::tr("A codec that the game reads, or none. The default is the game's usual one."),
         u"CODEC"_s},
        {u"level"_s, Tr::tr("How hard to compress, from 1 upwards."), u"N"_s},
        {u"all"_s, Tr::tr("Pack every file as asked, setting the game's advice aside.")},
        {u"ids"_s, Tr::tr("Write a numbered Daggerfall archive. Each file's name is its id.")},
        {u"overwrite"_s, Tr::tr("Replace the archive if it exists.")},
        jsonOption(),
    };
    return options + extraOptions();
}

Result<PackOptions> readPackOptions(const Invocation &invocation, const Game &game)
{
    PackOptions options;
    if (invocation.has(u"compress"_s)) {
        options.compression = compressionFromId(invocation.value(u"compress"_s));
        if (!options.compression)
            return wrongUsage(Tr::tr("unknown compression \"%1\"").arg(invocation.value(u"compress"_s)));
    }
    COFFER_LET(level, invocation.number(u"level"_s));
    options.level = level;
    options.codePage = invocation.codePage();
    options.numbered = invocation.has(u"ids"_s);
    options.ignoreAdvice = invocation.has(u"all"_s);
    COFFER_LET(extras, readExtras(invocation));
    options.extras = extras;
    COFFER_TRY(checkPackOptions(game, options));
    return options;
}

Result<IfExists> readDestination(const Invocation &invocation, const QString &archivePath)
{
    const IfExists ifExists = invocation.has(u"overwrite"_s) ? IfExists::Replace : IfExists::Refuse;
    if (const Result<void> writable = checkDestination(archivePath, ifExists); !writable) {
        Error error = writable.error();
        if (error.code == ErrorCode::AlreadyExists)
            error.cause = Tr::tr("the file exists already; use --overwrite to replace it");
        return error;
    }
    return ifExists;
}

} // namespace coffer::cli
