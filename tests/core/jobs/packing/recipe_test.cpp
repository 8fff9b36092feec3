#include "core/jobs/packing/recipefile.h"
#include "tests/core/jobs/packing/modbench.h"

#include <QStringEncoder>

namespace coffer {

using namespace packing;
using namespace testing;

class RecipeTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aRecipeRebuildsTheSameBytesAfterItsFolderHasMoved()
    {
        ModBench bench(u"skyrim"_s,
                       {{u"meshes/меч.nif"_s, prose(9000)},
                        {u"meshes/b.nif"_s, noise(9000)},
                        {u"meshes/c.nif"_s, "c"},
                        {u"meshes/d.tri"_s, "d"},
                        {u"sound/a.wav"_s, prose(800)},
                        {u"sound/b.wav"_s, prose(700)}});
        writeFile(bench.filePath(u"e.nif"_s), "e");
        Recipe &recipe = bench.recipe;
        recipe.sources.append({bench.filePath(u"e.nif"_s), u"meshes/x"_s});
        recipe.include = {u"meshes"_s, u"sound"_s};
        recipe.exclude = {u"*.tri"_s};
        recipe.leaveOut = {u"meshes/c.nif"_s};
        recipe.options = {.level = 1, .codePage = *CodePage::fromName(u"1251"_s)};
        recipe.splitSize = 12'345;
        recipe.decisions.decide(Rule::Uncompressed, u"sound/b.wav"_s, false);
        bench.decide(Rule::MissingPlugin, true);
        VERIFY_OK(saveRecipe(recipe, bench.filePath(u"r.json"_s)));
        QVERIFY(!readFile(bench.filePath(u"r.json"_s)).contains(bench.path().toUtf8()));

        ModBench moved(u"morrowind"_s, {});
        writeFolder(moved.path(), readFolder(bench.path()));
        VERIFY_LET(loaded, loadRecipe(moved.filePath(u"r.json"_s)));
        moved.recipe = loaded;
        VERIFY_OK(bench.build());
        VERIFY_OK(moved.build());
        QCOMPARE(moved.outputs().size(), 4);
        QCOMPARE(readFolder(moved.filePath(u"out"_s)), readFolder(bench.filePath(u"out"_s)));
    }

    void aRecipeInItsOwnSourceIsNotPacked()
    {
        ModBench bench(u"wow"_s, {{u"a.txt"_s, "a"}});
        bench.recipe.options.ignoreAdvice = true;
        const QStringList first = bench.builtPaths();
        VERIFY_OK(saveRecipe(bench.recipe, bench.filePath(u"mod/r.json"_s)));
        bench.recipe = *loadRecipe(bench.filePath(u"mod/r.json"_s));
        QCOMPARE(bench.builtPaths(), first);
    }

    void aGamesOwnOptionsAreKeptWithRelativePaths()
    {
        ModBench bench(u"wow"_s, {{u"a.txt"_s, "a"}});
        writeFile(bench.filePath(u"gone.txt"_s), "old.txt\n");
        bench.recipe.options.extras = {{u"deletions"_s, bench.filePath(u"gone.txt"_s)}, {u"sector-checksums"_s, false}};
        VERIFY_OK(saveRecipe(bench.recipe, bench.filePath(u"out/r.json"_s)));
        QVERIFY(readFile(bench.filePath(u"out/r.json"_s)).contains("\"../gone.txt\""));
        QCOMPARE(loadRecipe(bench.filePath(u"out/r.json"_s))->options.extras, bench.recipe.options.extras);
    }

    void notepadsEncodingsAllWork()
    {
        const QString text =
            u"{\r\n\"version\": 1, \"game\": \"SkyrimSE\",\r\n\"archive\": \"out\\\\Épée.bsa\", \"sources\": [\"mod\"]\r\n}"_s;
        const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) -> QByteArray {
            return QStringEncoder(encoding, flags).encode(text);
        };
        using enum QStringConverter::Encoding;
        constexpr auto withMark = QStringConverter::Flag::WriteBom;
        const QTemporaryDir folder;
        for (const QByteArray &bytes : {encoded(Utf8, {}), encoded(Utf8, withMark), encoded(Utf16LE, withMark),
                                        encoded(Utf16BE, withMark), encoded(Utf16LE, {}), encoded(Latin1, {})}) {
            writeFile(folder.filePath(u"r.json"_s), bytes);
            VERIFY_LET(recipe, loadRecipe(folder.filePath(u"r.json"_s)));
            QCOMPARE(recipe.archive, folder.filePath(u"out/Épée.bsa"_s));
        }
    }

    void aMistakeIsNamed_data()
    {
        QTest::addColumn<QByteArray>("json");
        QTest::addColumn<QString>("message");
        const auto whole = [](const char *json, const char *message) {
            QTest::newRow(message) << QByteArray(json) << QString::fromUtf8(message);
        };
        const auto with = [&](const char *more, const char *message) {
            whole(R"({"version": 1, "game": "skyrim", "archive": "a.bsa",)"
                  "\n"_ba
                      + more + '}',
                  message);
        };
        whole("", "empty");
        whole("[1]", "one JSON object");
        whole(R"({"version": 2, "novelty": 1})", "newer Coffer");
        whole(R"({"game": "skyrim"})", R"("version")");
        whole(R"({"version": 1, "game": "pong", "archive": "a", "sources": ["m"]})", R"(unknown game "pong")");
        with(R"("source": ["m"])", R"(unknown key "source")");
        with(R"("sources": [])", R"("sources": is missing)");
        with(R"("sources": "m")", R"("sources": must be a list)");
        with(R"("sources": [{"path": "m", "to": "x"}])", R"(unknown key "sources[0].to")");
        with(R"("sources": ["m"],)", "line 2: this is not valid JSON");
        with(R"("sources": ["Data\textures"])", "line 2: a single");
        with(R"("sources": ["m"], "game": "oblivion")", R"("game" is there twice)");
        with(R"("sources": ["m"], "level": "9")", R"("level": must be a whole number)");
        with(R"("sources": ["m"], "level": 99)", "levels of zlib");
        with(R"("sources": ["m"], "all": "yes")", R"("all": must be true or false)");
        with(R"("sources": ["m"], "compression": "rar")", R"("compression": unknown)");
        with(R"("sources": ["m"], "split": "1,5G")", R"("split": "1,5G" is no size)");
        with(R"("sources": ["m"], "fixes": {"liter": true})", R"(unknown rule "liter")");
        with(R"("sources": ["m"], "options": {"sparse": true})", R"(unknown key "options.sparse")");
    }

    void aMistakeIsNamed()
    {
        QFETCH(QByteArray, json);
        QFETCH(QString, message);
        const QTemporaryDir folder;
        writeFile(folder.filePath(u"r.json"_s), json);
        VERIFY_ERROR(loadRecipe(folder.filePath(u"r.json"_s)), ErrorCode::Damaged, message);
        VERIFY_ERROR(loadRecipe(folder.filePath(u"r.json"_s)), ErrorCode::Damaged, u"r.json");
    }

    void sizesAreReadAsPeopleWriteThem()
    {
        QCOMPARE(*parseSplitSize(u"4096"_s), 4096U);
        QCOMPARE(*parseSplitSize(u"2000m"_s), 2000_MiB);
        QCOMPARE(*parseSplitSize(u"1.5 GiB"_s), 1536_MiB);
        QCOMPARE(*parseSplitSize(u"2GB"_s), 2'000'000'000U);
        for (const QString &text : {u""_s, u"0"_s, u"-1G"_s, u"G"_s, u"9999999G"_s})
            QVERIFY(!parseSplitSize(text));
    }
};

COFFER_TEST(RecipeTest)

} // namespace coffer

#include "recipe_test.moc"
