#include "core/formats/registry.h"
#include "core/games/plugin.h"
#include "core/jobs/packing/guess.h"
#include "tests/core/jobs/packing/modbench.h"

namespace coffer {

using namespace packing;
using namespace testing;

namespace {

Files filesAt(const QString &paths)
{
    Files files;
    for (const QString &path : paths.split(u'|'))
        files.insert(path, path.toUtf8());
    return files;
}

QStringList guessedIds(const ModBench &bench)
{
    JobContext context;
    QStringList ids;
    for (const Game *game : guessGame(*gather(bench.recipe.sources, {}, context), context).games)
        ids << game->id;
    return ids;
}

QString suggestedPath(const ModBench &bench)
{
    JobContext context;
    return QDir(bench.path())
        .relativeFilePath(suggestArchive(*gather(bench.recipe.sources, {}, context), *bench.recipe.game));
}

} // namespace

class SourcesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theDataRootIsFound_data()
    {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("picked");
        QTest::addColumn<QString>("packed");
        const auto row = [](const char *name, const char *files, const char *picked, const char *packed) {
            QTest::newRow(name) << QString::fromUtf8(files) << QString::fromUtf8(picked) << QString::fromUtf8(packed);
        };
        row("right", "meshes/a.nif|other/meshes/b.nif", "", "meshes/a.nif|other/meshes/b.nif");
        row("too high", "Data/meshes/a.nif|Data/Mod.esp|readme.txt", "", "meshes/a.nif");
        row("far too high", "Mod 1.0/Data Files/Meshes/a.nif|Mod 1.0/fomod/info.xml", "", "meshes/a.nif");
        row("wrapped", "Mod 1.0/meshes/a.nif|__MACOSX/meshes/._a.nif", "", "meshes/a.nif");
        row("data beside an option", "Data/meshes/a.nif|extra/meshes/b.nif", "", "extra/meshes/b.nif|meshes/a.nif");
        row("options", "00 core/meshes/a.nif|01 more/meshes/b.nif", "", "00 core/meshes/a.nif|01 more/meshes/b.nif");
        row("a known name further down", "Mod.esp|mcm/config/interface/a.swf", "", "mcm/config/interface/a.swf");
        row("too low", "meshes/armor/a.nif", "/meshes", "meshes/armor/a.nif");
        row("too low, with a slash", "scripts/a.pex", "/scripts/", "scripts/a.pex");
        row("far too low", "meshes/armor/iron/a.nif", "/meshes/armor/iron", "meshes/armor/iron/a.nif");
        row("too low, over a known name", "textures/interface/a.tga", "/textures", "textures/interface/a.tga");
        row("a single file", "meshes/armor/a.nif", "/meshes/armor/a.nif", "meshes/armor/a.nif");
        row("a mod that lies in such a folder", "textures/mod/meshes/a.nif", "/textures/mod", "meshes/a.nif");
        row("an everyday name", "source/x/a.bin", "/source", "x/a.bin");
    }

    void theDataRootIsFound()
    {
        QFETCH(QString, files);
        QFETCH(QString, picked);
        ModBench bench(u"skyrimse"_s, filesAt(files));
        bench.recipe.sources[0].path += picked;
        QTEST(bench.builtPaths().join(u'|'), "packed");
    }

    void theMoveIsToldAndCanBeOverruled()
    {
        ModBench bench(u"oblivion"_s, filesAt(u"Data/meshes/a.egm"_s));
        QVERIFY(bench.problem(Rule::DataRoot)->isFixed);
        VERIFY_OK(bench.build());
        QCOMPARE(bench.flagsOf(u"Mod.bsa"_s), "103 787 1");
        bench.decide(Rule::DataRoot, false);
        QCOMPARE(bench.builtPaths(), QStringList{u"data/meshes/a.egm"_s});
        QCOMPARE(bench.flagsOf(u"Mod.bsa"_s), "103 707 100");

        const ModBench options(u"oblivion"_s, filesAt(u"a/meshes/a.nif|b/meshes/a.nif"_s));
        QVERIFY(options.problem(Rule::DataRoot)->finding.detail.cause.contains(u"a/, b/"));
    }

    void laterSourcesOverrideEarlierOnesOfAnyKind()
    {
        ModBench bench(u"skyrimse"_s, {{u"Meshes/B.nif"_s, "folder"}, {u"meshes/c.nif"_s, "folder"}});
        const Files old{{u"meshes/a.nif"_s, "archive"}, {u"meshes/b.nif"_s, "archive"}};
        writeFile(bench.filePath(u"old.bsa"_s), *packBytes(u"oblivion"_s, old));
        writeFile(bench.filePath(u"c.nif"_s), "file");
        bench.recipe.sources.prepend({bench.filePath(u"old.bsa"_s)});
        bench.recipe.sources.append({bench.filePath(u"c.nif"_s), u"meshes"_s});

        VERIFY_LET(plan, bench.build());
        QCOMPARE(*readEntries(*openArchive(bench.recipe.archive)),
                 (Files{{u"meshes/a.nif"_s, "archive"}, {u"meshes/b.nif"_s, "folder"}, {u"meshes/c.nif"_s, "file"}}));
        QCOMPARE(std::ranges::count(plan.problems, Rule::Overridden, &Problem::rule), 2);
    }

    void aSourceIsNeverReplacedNorADamagedOneTakenForAFile()
    {
        ModBench bench(u"morrowind"_s, {});
        const QByteArray archive = *packBytes(u"morrowind"_s, {{u"meshes/a"_s, "1"}, {u"meshes/b"_s, "22"}});
        writeFile(bench.recipe.archive, archive);
        bench.recipe.sources = {{bench.recipe.archive}};
        VERIFY_ERROR(bench.build(), ErrorCode::AlreadyExists, u"one of the sources");

        bench.recipe.sources = {{bench.filePath(u"cut.bsa"_s)}};
        writeFile(bench.filePath(u"cut.bsa"_s), archive.chopped(1));
        QVERIFY(bench.problem(Rule::Unreadable)->blocks());
        writeFile(bench.filePath(u"cut.bsa"_s), "no archive");
        VERIFY_ERROR(bench.plan(), ErrorCode::NotAnArchive, u"cut.bsa");
    }

    void globsNarrowTheFilesAndEachIsTold()
    {
        ModBench bench(u"skyrimse"_s, filesAt(u"meshes/a.nif|meshes/old/b.nif|meshes/c.nif|scripts/d.pex"_s));
        bench.recipe.include = {u"*.NIF"_s};
        bench.recipe.exclude = {u"meshes\\old"_s};
        bench.recipe.leaveOut = {u"meshes/c.nif"_s};
        QCOMPARE(bench.builtPaths(), QStringList{u"meshes/a.nif"_s});
        QCOMPARE(std::ranges::count(bench.plan()->problems, Rule::Excluded, &Problem::rule), 3);
    }

    void theGameIsGuessedFromThePluginOrTheFolders()
    {
        for (const Game &game : games()) {
            if (game.emptyPlugin)
                QCOMPARE(guessedIds(ModBench(game.id, {{u"Data/A.esp"_s, emptyPlugin(*game.emptyPlugin)}})).value(0),
                         game.id);
        }
        const auto guess = [](const QString &paths) {
            return guessedIds(ModBench(u"skyrim"_s, filesAt(paths))).join(u' ');
        };
        QCOMPARE(guess(u"bookart/a|meshes/b|Broken.esp"_s), u"morrowind openmw");
        QCOMPARE(guess(u"Data/geometries/a"_s), u"starfield");
        QCOMPARE(guess(u"a.omwaddon"_s), u"openmw");
        QCOMPARE(guess(u"meshes/a"_s), u"");
    }

    void theNameComesFromThePluginOrTheFolder()
    {
        QCOMPARE(suggestedPath(ModBench(u"skyrimse"_s, filesAt(u"meshes/a|Swords v1.2.esp|P.esp"_s))),
                 u"Swords v1.2.bsa");
        QCOMPARE(suggestedPath(ModBench(u"fallout4"_s, filesAt(u"meshes/a"_s))), u"mod - Main.ba2");
        QCOMPARE(suggestedPath(ModBench(u"fallout4"_s, filesAt(u"textures/a.dds|HD.esp"_s))), u"HD - Textures.ba2");

        ModBench bench(u"skyrimse"_s, filesAt(u"Data/meshes/a"_s));
        bench.recipe.sources[0].path += u"/Data";
        QCOMPARE(suggestedPath(bench), u"mod/mod.bsa");
        bench.recipe.sources[0].path += u"/meshes";
        writeFile(bench.filePath(u"mod/Data/Bows.esp"_s), "x");
        QCOMPARE(suggestedPath(bench), u"mod/Data/Bows.bsa");
    }
};

COFFER_TEST(SourcesTest)

} // namespace coffer

#include "sources_test.moc"
