#include "tests/core/jobs/packing/modbench.h"

#include "core/formats/registry.h"
#include "core/samples/sampletextures.h"

#include <QtEndian>

namespace coffer::testing {

using namespace packing;

ModBench::ModBench(const QString &gameId, const Files &files)
{
    writeFolder(filePath(u"mod"_s), files);
    QDir(path()).mkdir(u"out"_s);
    recipe.game = *findGame(gameId);
    recipe.archive = filePath(u"out/Mod%1.%2"_s.arg(recipe.game->loading.mainSuffix, recipe.game->extension));
    recipe.sources = {{filePath(u"mod"_s)}};
}

Result<ModPlan> ModBench::plan() const
{
    JobContext context;
    COFFER_LET(gathered, gather(recipe.sources, recipe.options.codePage, context));
    return planMod(recipe, gathered, context);
}

Result<ModPlan> ModBench::build() const
{
    JobContext context;
    COFFER_LET(planned, plan());
    COFFER_TRY(buildMod(planned, {.ifExists = IfExists::Replace, .verifies = true}, context));
    return planned;
}

std::optional<Problem> ModBench::problem(Rule rule) const
{
    const Result<ModPlan> planned = plan();
    if (!planned)
        qFatal("%s", errorText(planned).constData());
    const auto found = std::ranges::find(planned->problems, rule, &Problem::rule);
    return found == planned->problems.end() ? std::nullopt : std::optional(*found);
}

QStringList ModBench::outputs() const
{
    return QDir(filePath(u"out"_s)).entryList(QDir::Files | QDir::Hidden, QDir::Name);
}

QStringList ModBench::builtPaths() const
{
    const Result<ModPlan> built = build();
    if (!built)
        return {built.error().message()};
    QStringList paths;
    for (const Part &part : built->parts)
        paths << pathsOf(**openArchive(part.path, {built->options.codePage}));
    paths.sort();
    return paths;
}

QByteArray ModBench::flagsOf(const QString &outputName) const
{
    const QByteArray bytes = readFile(filePath(u"out/"_s + outputName));
    const auto field = [&](int offset, int base) {
        return QByteArray::number(qFromLittleEndian<quint32>(bytes.constData() + offset), base);
    };
    if (bytes.startsWith("BTDX"))
        return field(4, 10) + ' ' + bytes.mid(8, 4);
    return bytes.startsWith("BSA") ? field(4, 10) + ' ' + field(12, 16) + ' ' + field(32, 16) : field(0, 16);
}

QByteArray soundTexture()
{
    return samples::blockTexture(32, samples::brickPattern);
}

Files withMesh(Files files)
{
    files.insert(u"meshes/a.nif"_s, prose(900));
    return files;
}

} // namespace coffer::testing
