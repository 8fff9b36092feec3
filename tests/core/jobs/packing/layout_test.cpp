#include "core/formats/registry.h"
#include "core/jobs/packing/nextsteps.h"
#include "tests/core/jobs/packing/modbench.h"

#include <QRandomGenerator>

namespace coffer {

using namespace packing;
using namespace testing;

namespace {

/// Three meshes, of which only one fits into 20 KiB.
Files bulkyMod()
{
    Files files;
    for (quint32 i = 0; i < 3; ++i)
        files.insert(u"meshes/%1.nif"_s.arg(i), noise(12'000, i + 1));
    return files;
}

QStringList linesToCopy(const ModPlan &plan)
{
    QStringList lines;
    for (const Step &step : nextSteps(plan))
        lines << step.lines;
    return lines;
}

/// Changes what it is given, as a fault of ours or of the disk might.
class MiswritingWriter final : public ArchiveWriter
{
public:
    explicit MiswritingWriter(std::shared_ptr<const ArchiveWriter> real)
        : m_real(std::move(real))
    {
    }

private:
    Findings checkFormat(const Draft &) const override { return {}; }
    Result<void> write(const Draft &draft, OutputFile &file, JobContext &context) const override
    {
        COFFER_TRY(m_real->fill(draft, file, context));
        return file.writeAt(file.size() - 1, asBytes("\x01"_ba));
    }

    std::shared_ptr<const ArchiveWriter> m_real;
};

} // namespace

/// The rules about whole archives: their sizes, names, places and plugins.
class LayoutTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void partsGetTheNamesAndPluginsThatTheGameLoads_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("outputs");
        QTest::addColumn<QByteArray>("flags");
        const auto row = [](const char *game, const char *outputs, const char *flags) {
            QTest::newRow(game) << QString::fromUtf8(game) << QString::fromUtf8(outputs) << QByteArray(flags);
        };
        row("morrowind", "Mod - Part2.bsa|Mod - Part3.bsa|Mod.bsa", "100");
        row("oblivion", "Mod - Part2.bsa|Mod - Part3.bsa|Mod.bsa|Mod.esp", "103 787 1");
        row("newvegas", "Mod - Part2.bsa|Mod - Part3.bsa|Mod.bsa|Mod.esp", "104 87 1");
        row("skyrim", "Mod - Part2.bsa|Mod - Part2.esp|Mod - Part3.bsa|Mod - Part3.esp|Mod.bsa|Mod.esp", "104 87 1");
        row("skyrimse",
            "Mod - Part2.bsa|Mod - Part2.esp|Mod - Part3.bsa|Mod - Part3.esp|Mod - Textures.bsa|Mod.bsa|Mod.esp",
            "105 87 1");
        row("fallout4",
            "Mod - Main.ba2|Mod - Part2 - Main.ba2|Mod - Part2.esp|Mod - Part3 - Main.ba2|Mod - Part3.esp|Mod - "
            "Textures.ba2|Mod.esp",
            "1 GNRL");
        row("starfield",
            "Mod - Main.ba2|Mod - Part2 - Main.ba2|Mod - Part2.esm|Mod - Part3 - Main.ba2|Mod - Part3.esm|Mod - "
            "Textures.ba2|Mod.esm",
            "2 GNRL");
    }

    void partsGetTheNamesAndPluginsThatTheGameLoads()
    {
        QFETCH(QString, game);
        Files files = bulkyMod();
        files.insert(u"textures/a.dds"_s, soundTexture());
        ModBench bench(game, files);
        bench.recipe.splitSize = 20_KiB;
        QCOMPARE(bench.builtPaths(), files.keys());
        QCOMPARE(bench.outputs().filter(u".es"_s), QStringList());

        bench.decide(Rule::MissingPlugin, true);
        VERIFY_OK(bench.build());
        QTEST(bench.outputs().join(u'|'), "outputs");
        QTEST(bench.flagsOf(bench.outputs().first()), "flags");
        // Now that the plugins are there, they are not missed, and still belong to the mod.
        QVERIFY(!bench.problem(Rule::MissingPlugin));
        QCOMPARE(std::ssize(releaseFiles(*bench.plan())), bench.outputs().size());
    }

    void noPartIsEverPastTheSize()
    {
        QRandomGenerator random(5);
        for (const QString &game : u"morrowind oblivion skyrimse fallout4 warcraft3 starcraft2"_s.split(u' ')) {
            Files files;
            for (quint32 i = 0; i < 40; ++i)
                files.insert(u"meshes/%1/%2.nif"_s.arg(QString(random.bounded(1, 90), u'f')).arg(i),
                             noise(random.bounded(9000), i + 1));
            ModBench bench(game, files);
            bench.recipe.splitSize = random.bounded(12'000, 40'000);
            VERIFY_LET(plan, bench.build());
            QCOMPARE(plan.fileCount(), 40U);
            for (const Part &part : plan.parts)
                QCOMPARE_LE(quint64(QFileInfo(part.path).size()), *bench.recipe.splitSize);
        }
    }

    void pastTheGamesLimitTheBuildIsRefusedOrSplit()
    {
        ModBench bench(u"skyrimse"_s, bulkyMod());
        Game modest = *bench.recipe.game;
        modest.sizeLimit = 30'000;
        bench.recipe.game = &modest;
        QCOMPARE(bench.problem(Rule::TooLarge)->fix, Fix::Split);
        VERIFY_ERROR(bench.build(), ErrorCode::LimitExceeded, u"30,000");
        QCOMPARE(bench.outputs(), QStringList());

        bench.decide(Rule::TooLarge, true);
        QCOMPARE(bench.builtPaths(), bulkyMod().keys());
        QCOMPARE(bench.outputs(), (QStringList{u"Mod - Part2.bsa"_s, u"Mod.bsa"_s}));
        QCOMPARE(bench.flagsOf(u"Mod - Part2.bsa"_s), "105 87 1");
    }

    void whatFitsOnceCompressedOrSharedIsNotRefused()
    {
        for (const QByteArray &content : {prose(20'000), noise(20'000)}) {
            ModBench bench(u"oblivion"_s, {{u"meshes/a.nif"_s, content}, {u"meshes/b.nif"_s, content}});
            Game modest = *bench.recipe.game;
            modest.sizeLimit = 30'000;
            bench.recipe.game = &modest;
            VERIFY_OK(bench.build());
            QCOMPARE(bench.outputs().size(), 1);
        }
    }

    void twoPointTwoGigabytesArePlannedAsTwoArchives()
    {
        ModBench bench(u"skyrimse"_s, {});
        for (int i = 0; i < 22; ++i) {
            const QString path = bench.filePath(u"mod/sound/%1.xwm"_s.arg(i));
            writeFile(path, "");
            QVERIFY(QFile::resize(path, 100'000'000));
        }
        QVERIFY(bench.problem(Rule::TooLarge)->blocks());
        bench.decide(Rule::TooLarge, true);
        VERIFY_LET(plan, bench.plan());
        QVERIFY(!plan.isBlocked());
        QCOMPARE(plan.parts.size(), 2U);
        QCOMPARE_LT(contentSize(plan.parts[0].draft), 2_GiB);
    }

    void aFormatsOwnLimitCanBeSplitAtToo()
    {
        ModBench bench(u"openmw"_s, {{u"meshes/a.nif"_s, ""}, {u"meshes/b.nif"_s, ""}});
        for (const QString &name : {u"a"_s, u"b"_s})
            QVERIFY(QFile::resize(bench.filePath(u"mod/meshes/%1.nif"_s.arg(name)), 3_GiB));
        QVERIFY(bench.problem(Rule::TooLarge)->blocks());
        bench.decide(Rule::TooLarge, true);
        VERIFY_LET(plan, bench.plan());
        QVERIFY(!plan.isBlocked() && plan.parts.size() == 2);
    }

    void aFileThatFitsNoPartCanStayLoose()
    {
        ModBench bench(u"skyrimse"_s, withMesh({{u"meshes/huge.nif"_s, noise(9000)}}));
        bench.recipe.splitSize = 4_KiB;
        QVERIFY(bench.problem(Rule::FileTooLarge)->blocks());
        bench.decide(Rule::FileTooLarge, true);
        QCOMPARE(bench.builtPaths(), QStringList{u"meshes/a.nif"_s});
        QCOMPARE(bench.flagsOf(u"Mod.bsa"_s), "105 87 1");
    }

    void theExpectedSizeIsNearTheRealOne()
    {
        for (const QString &game : {u"morrowind"_s, u"skyrim"_s, u"skyrimse"_s}) {
            const ModBench bench(game, {{u"meshes/a.nif"_s, prose(400'000)}, {u"meshes/b.nif"_s, noise(200'000)}});
            VERIFY_LET(plan, bench.build());
            JobContext context;
            const double share =
                double(expectedSizes(plan, context)->front()) / double(QFileInfo(bench.recipe.archive).size());
            QVERIFY2(share > 0.95 && share < 1.05, QByteArray::number(share));
        }
    }

    void texturesGetTheirOwnKindOfArchive()
    {
        ModBench bench(u"starfield"_s, withMesh({{u"textures/a.dds"_s, soundTexture()}}));
        bench.recipe.options.compression = Compression::None;
        VERIFY_OK(bench.build());
        QCOMPARE(bench.flagsOf(u"Mod - Main.ba2"_s), "2 GNRL");
        QCOMPARE(bench.flagsOf(u"Mod - Textures.ba2"_s), "3 DX10");
        QCOMPARE((*openArchive(bench.filePath(u"out/Mod - Textures.ba2"_s)))->entry(0).compression, Compression::Lz4);
    }

    void texturesAreSeparatedOnRequest()
    {
        ModBench bench(u"skyrimse"_s, withMesh({{u"textures/a.dds"_s, soundTexture()}}));
        QCOMPARE(bench.plan()->parts.size(), 1U);
        bench.recipe.separateTextures = true;
        VERIFY_OK(bench.build());
        QCOMPARE(bench.flagsOf(u"Mod - Textures.bsa"_s), "105 7 2");
        bench.recipe.game = *findGame(u"skyrim"_s);
        VERIFY_ERROR(bench.plan(), ErrorCode::InvalidOption, u"textures");
    }

    void aNameThatWouldNotLoadCanBeCorrected_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QStringList>("paths");
        QTest::addColumn<QString>("given");
        QTest::addColumn<QString>("corrected");
        QTest::newRow("plugin") << u"skyrimse"_s << QStringList{u"Swords.esp"_s, u"meshes/a.nif"_s} << u"Mod.bsa"_s
                                << u"Swords.bsa"_s;
        QTest::newRow("suffix") << u"fallout4"_s << QStringList{u"meshes/a.nif"_s} << u"Mod.ba2"_s
                                << u"Mod - Main.ba2"_s;
        QTest::newRow("kind") << u"fallout4"_s << QStringList{u"textures/a.dds"_s} << u"Mod - Main.ba2"_s
                              << u"Mod - Textures.ba2"_s;
        QTest::newRow("extension") << u"oblivion"_s << QStringList{u"meshes/a.nif"_s} << u"Mod.dat"_s << u"Mod.bsa"_s;
    }

    void aNameThatWouldNotLoadCanBeCorrected()
    {
        QFETCH(QString, game);
        QFETCH(QStringList, paths);
        QFETCH(QString, given);
        QFETCH(QString, corrected);
        Files files;
        for (const QString &path : paths)
            files.insert(path, soundTexture());
        ModBench bench(game, files);
        bench.recipe.archive = bench.filePath(u"out/"_s + given);
        QVERIFY(bench.problem(Rule::ArchiveName)->finding.detail.cause.contains(corrected));
        QCOMPARE(bench.plan()->parts.front().path, bench.recipe.archive);
        bench.decide(Rule::ArchiveName, true);
        VERIFY_OK(bench.build());
        QCOMPARE(bench.outputs(), QStringList{corrected});
    }

    void aRealPluginIsNeverReplaced()
    {
        ModBench bench(u"skyrimse"_s, withMesh({}));
        bench.decide(Rule::MissingPlugin, true);
        VERIFY_LET(plan, bench.plan());
        writeFile(bench.filePath(u"out/Mod.esp"_s), "years of work");
        JobContext context;
        VERIFY_ERROR(buildMod(plan, {IfExists::Replace}, context), ErrorCode::AlreadyExists, u"Mod.esp");
        QCOMPARE(bench.outputs(), QStringList{u"Mod.esp"_s});
        VERIFY_OK(bench.build());
        QCOMPARE(readFile(bench.filePath(u"out/Mod.esp"_s)), "years of work");
    }

    void aDestinationInTheSourceIsNotPackedAgainAndCanMove()
    {
        ModBench bench(u"warcraft3"_s, bulkyMod());
        bench.recipe.archive = bench.filePath(u"mod/Mod.mpq"_s);
        bench.recipe.splitSize = 20_KiB;
        const QStringList first = bench.builtPaths();
        QCOMPARE(bench.builtPaths(), first);
        QCOMPARE(bench.problem(Rule::DestinationInSource)->fix, Fix::MoveDestination);
        bench.decide(Rule::DestinationInSource, true);
        QCOMPARE(bench.builtPaths(), first);
        QVERIFY(QFile::exists(bench.filePath(u"Mod.mpq"_s)));
    }

    void partsOfAnEarlierBuildArePointedOut()
    {
        ModBench bench(u"morrowind"_s, bulkyMod());
        bench.recipe.splitSize = 20_KiB;
        VERIFY_OK(bench.build());
        QVERIFY(!bench.problem(Rule::StalePart));
        bench.recipe.splitSize = 30_KiB;
        QCOMPARE(bench.problem(Rule::StalePart)->subject(), u"Mod - Part3.bsa");
    }

    void aFailureInTheLastPartLeavesNone()
    {
        ModBench bench(u"skyrimse"_s, bulkyMod());
        bench.recipe.splitSize = 20_KiB;
        VERIFY_LET(plan, bench.plan());
        QVERIFY(QFile::remove(bench.filePath(u"mod/meshes/2.nif"_s)));
        JobContext context;
        QVERIFY(!buildMod(plan, {}, context));
        QCOMPARE(bench.outputs(), QStringList());
    }

    void anArchiveThatDiffersFromItsSourcesGetsNoName()
    {
        const ModBench bench(u"morrowind"_s, withMesh({}));
        VERIFY_LET(plan, bench.plan());
        plan.parts[0].writer = std::make_shared<MiswritingWriter>(plan.parts[0].writer);
        JobContext context;
        VERIFY_ERROR(buildMod(plan, {.verifies = true}, context), ErrorCode::Damaged, u"meshes/a.nif");
        QCOMPARE(bench.outputs(), QStringList());
    }

    void theLastStepsGiveTheLinesToCopy()
    {
        const Files files = withMesh({{u"sound/a.wav"_s, "1"}, {u"Mod.esp"_s, "2"}, {u"f4se/a.dll"_s, "3"}});
        const QStringList morrowind = linesToCopy(*ModBench(u"morrowind"_s, files).plan());
        QVERIFY(morrowind.contains(u"Archive 2=Mod.bsa") && morrowind.contains(u"sound/a.wav"));
        QVERIFY(linesToCopy(*ModBench(u"openmw"_s, files).plan()).contains(u"fallback-archive=Mod.bsa"));
        const QStringList fallout = linesToCopy(*ModBench(u"fallout4"_s, files).plan());
        QVERIFY(fallout.contains(u"Mod.esp") && fallout.contains(u"bInvalidateOlderFiles=1"));
    }
};

COFFER_TEST(LayoutTest)

} // namespace coffer

#include "layout_test.moc"
