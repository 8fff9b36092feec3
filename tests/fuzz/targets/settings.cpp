#include "core/formats/mpq/mpqlistfile.h"
#include "core/games/installs/valvetext.h"
#include "core/games/loadorder/loadorder.h"
#include "core/games/loadorder/openmwconfig.h"
#include "core/games/plugin.h"
#include "core/io/bytewriter.h"
#include "core/jobs/packing/recipefile.h"
#include "tests/fuzz/targets/target.h"

#include <QFileInfo>
#include <QStringEncoder>

using namespace Qt::StringLiterals;

namespace coffer::fuzz {

namespace {

QByteArrayList alsoInUtf16(const QByteArray &text)
{
    return {text, QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString::fromUtf8(text))};
}

Result<void> runPlugin(const QByteArray &input)
{
    JobContext context(1);
    COFFER_LET(header, readPluginHeader(Source::fromBytes(input), context));
    gamesOfPlugin(header);
    return {};
}

QByteArrayList pluginSeeds()
{
    ByteWriter morrowind;
    morrowind.bytes("TES3").u32(322).zeros(8).bytes("HEDR").u32(300).u32(0x3FA66666).zeros(296);
    return {morrowind.bytes("MAST").u32(6).bytes("A.esm").u8(0).data(),
            emptyPlugin({.version = 1, .master = u"Oblivion.esm"_s}),
            emptyPlugin({.version = 1.7F, .formVersion = 44, .master = u"Skyrim.esm"_s})};
}

/// The parts are an ini file and a list of plugins.
Result<void> runLoadOrder(const QByteArray &input)
{
    static const QString dataFolder = [] {
        scratchFile(u"Data/Mod.esp"_s, pluginSeeds().last());
        return QFileInfo(scratchFile(u"Data/Mod.bsa"_s, {})).path();
    }();
    const QByteArrayList parts = splitParts(input, 2);
    const SettingsFiles files{{scratchFile(u"game.ini"_s, parts[0])}, scratchFile(u"plugins.txt"_s, parts[1])};
    for (const QString &game : {u"morrowind"_s, u"oblivion"_s, u"fallout4"_s})
        COFFER_TRY(readLoadOrder({*valueOf(findLoadRules(game)), dataFolder, files}));
    return {};
}

QByteArrayList loadOrderSeeds()
{
    QByteArrayList seeds =
        alsoInUtf16("[Archives]\r\nArchive 0=Mod.bsa ; c\r\n[Archive]\nsArchiveList=\"Mod.bsa\", B.bsa\n"
                    "sResourceArchiveList=A.ba2\nbInvalidateOlderFiles=1\n[General]\nsTestFile1=Mod.esp\n");
    for (QByteArray &seed : seeds)
        seed = joinParts({seed, "# c\r\n*Mod.esp\r\nOther.esm\r\n"});
    return seeds;
}

Result<void> runOpenMwConfig(const QByteArray &input)
{
    const QString path = scratchFile(u"openmw.cfg"_s, input);
    return outcomeOf(readOpenMwConfig({path}, QFileInfo(path).path()));
}

QByteArrayList openMwConfigSeeds()
{
    return alsoInUtf16("# c\ndata=\"a &\"b&& c\"\ndata-local=?userdata?data\nreplace=data\nconfig=.\n"
                       "fallback-archive=Morrowind.bsa\n");
}

Result<void> runValveText(const QByteArray &input)
{
    return parseValveText(QString::fromUtf8(input)).isEmpty() ? Error{ErrorCode::NotFound, {}} : Result<void>();
}

QByteArrayList valveTextSeeds()
{
    return {"\"libraryfolders\"\n{\n\t\"0\" { \"path\" \"C:\\\\Steam\" } // c\n}\n"};
}

Result<void> runRecipe(const QByteArray &input)
{
    return outcomeOf(packing::loadRecipe(scratchFile(u"mod.coffer.json"_s, input)));
}

QByteArrayList recipeSeeds()
{
    return alsoInUtf16(R"({"version": 1, "game": "oblivion", "archive": "a.bsa", "compression": "zlib", "level": 6,
        "sources": ["a", {"path": "b", "into": "meshes"}], "include": ["**/*.nif"], "exclude": ["[a-c]?.txt"],
        "split": "1.5 GiB", "all": false, "fixes": {}, "options": {}})");
}

Result<void> runListfile(const QByteArray &input)
{
    COFFER_LET(list, mpq::loadListfile(scratchFile(u"listfile.txt"_s, input)));
    mpq::listedPaths(list, {});
    return {};
}

QByteArrayList listfileSeeds()
{
    return alsoInUtf16("war3map.j\r\n \"Units\\Grüße.mdx\" ;a/b.blp\n");
}

} // namespace

Targets settingsTargets()
{
    return {{"plugin", runPlugin, pluginSeeds},           {"recipe", runRecipe, recipeSeeds},
            {"load-order", runLoadOrder, loadOrderSeeds}, {"openmw-cfg", runOpenMwConfig, openMwConfigSeeds},
            {"listfile", runListfile, listfileSeeds},     {"valve-text", runValveText, valveTextSeeds}};
}

} // namespace coffer::fuzz
