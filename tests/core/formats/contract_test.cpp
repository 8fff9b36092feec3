#include "core/games/packplan.h"
#include "tests/support/fixtures.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

/// One way of writing an archive. Every game's every codec is one, so a new format joins by having a game.
struct Variant {
    const Game *game = nullptr;
    PackOptions options;

    bool isArena() const { return game->id == u"arena"; }
    bool hasFolders() const { return !game->offersNumbering && !isArena(); }

    /// The n-th of some names that the format can hold.
    QString name(int n) const
    {
        if (options.numbered)
            return QString::number(70'000 + n);
        return (hasFolders() ? u"meshes/set%1/part%2.nif"_s.arg(n % 3) : u"PART%1.RMB"_s).arg(n);
    }

    Files assortedFiles() const
    {
        Files files;
        int n = 0;
        for (const qsizetype size : {0, 1, 2, 511, 4096, 4097, 65'536, 200'001}) {
            files.insert(name(++n), prose(size, 1));
            files.insert(name(++n), noise(size, 2));
        }
        files.insert(name(++n), prose(4097, 1));
        return files;
    }

    Result<QByteArray> pack(const Files &files, int threads = 0) const
    {
        return packBytes(game->id, files, options, threads);
    }
};

Files withFoldedPaths(const Files &files)
{
    Files folded;
    for (const auto &[path, content] : files.asKeyValueRange()) {
        // A format's own bookkeeping, such as "(listfile)".
        if (!path.startsWith(u'('))
            folded.insert(path.toCaseFolded(), content);
    }
    return folded;
}

void verifyRoundTrip(const Variant &variant, const Files &files)
{
    VERIFY_LET(bytes, variant.pack(files));
    VERIFY_LET(archive, openBytes(bytes, {variant.options.codePage}));
    VERIFY_LET(read, readEntries(archive));
    QCOMPARE(withFoldedPaths(read).keys(), withFoldedPaths(files).keys());
    QVERIFY(withFoldedPaths(read) == withFoldedPaths(files));
    QVERIFY(archive->findings().empty());
    VERIFY_OK(firstFault(archive->checkLookup(), {}));
}

} // namespace

class FormatContractTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<Variant>("variant");
        for (const Game &game : games()) {
            for (const Compression codec : game.compressions)
                QTest::newRow(qPrintable(game.id + u' ' + compressionId(codec)))
                    << Variant{&game, {.compression = codec}};
            if (game.offersNumbering)
                QTest::newRow(qPrintable(game.id + u" ids"_s)) << Variant{&game, {.numbered = true}};
        }
    }

    void filesOfAnySizeComeBack()
    {
        QFETCH_GLOBAL(Variant, variant);
        verifyRoundTrip(variant, variant.assortedFiles());
    }

    void anEmptyArchiveComesBack()
    {
        QFETCH_GLOBAL(Variant, variant);
        if (variant.isArena())
            VERIFY_ERROR(variant.pack({}), ErrorCode::Unsupported, u"at least one file");
        else
            verifyRoundTrip(variant, {});
    }

    void onlyEmptyFilesComeBack()
    {
        QFETCH_GLOBAL(Variant, variant);
        verifyRoundTrip(variant, {{variant.name(1), ""}, {variant.name(2), ""}});
    }

    void mixedCaseComesBack()
    {
        QFETCH_GLOBAL(Variant, variant);
        if (variant.options.numbered)
            verifyRoundTrip(variant, {{u"4294967295"_s, "ids have no case"}});
        else if (variant.hasFolders())
            verifyRoundTrip(variant, {{u"Meshes/Iron.NIF"_s, "1"}, {u"MESHES/steel.nif"_s, "2"}, {u"ReadMe"_s, "3"}});
        else
            verifyRoundTrip(variant, {{u"Iron.rmb"_s, "1"}, {u"foo"_s, "2"}});
    }

    void namesPastAsciiComeBackOrAreRefused()
    {
        QFETCH_GLOBAL(Variant, variant);
        if (!variant.hasFolders()) {
            VERIFY_ERROR(variant.pack({{u"café"_s, "1"}}), ErrorCode::InvalidName, u"café");
            return;
        }
        verifyRoundTrip(variant, {{u"Été/café ß.nif"_s, "1"}});
        for (const auto &[page, path] :
             {std::pair(u"1251"_s, u"Оружие/Меч.nif"_s), std::pair(u"932"_s, u"表示/ソア.nif"_s),
              std::pair(u"utf-8"_s, u"ł/😀.nif"_s)}) {
            variant.options.codePage = *CodePage::fromName(page);
            verifyRoundTrip(variant, {{path, "1"}});
        }
        variant.options.codePage = *CodePage::fromName(u"1252"_s);
        VERIFY_ERROR(variant.pack({{u"a/Меч.nif"_s, "1"}}), ErrorCode::InvalidName, u"a/Меч.nif");
    }

    void namesThatDifferOnlyInCaseAreRefused()
    {
        QFETCH_GLOBAL(Variant, variant);
        const auto packed = variant.pack({{u"A.TXT"_s, "1"}, {u"a.txt"_s, "2"}});
        VERIFY_ERROR(packed, variant.options.numbered ? ErrorCode::InvalidName : ErrorCode::NameCollision, u"A.TXT");
    }

    void theBytesAreTheSameOnOneAndEightThreads()
    {
        QFETCH_GLOBAL(Variant, variant);
        VERIFY_LET(one, variant.pack(variant.assortedFiles(), 1));
        VERIFY_LET(eight, variant.pack(variant.assortedFiles(), 8));
        QVERIFY(one == eight);
    }

    void anyRangeOfAnEntryCanBeRead()
    {
        QFETCH_GLOBAL(Variant, variant);
        const QByteArray content = prose(300'000);
        VERIFY_LET(bytes, variant.pack({{variant.name(1), content}}));
        VERIFY_LET(archive, openBytes(bytes));
        for (const ByteRange range :
             {ByteRange{0, 1}, {4095, 2}, {262'000, 1000}, {299'999, 50}, {400'000, 1}, {7, 0}}) {
            VERIFY_LET(part, readEntry(archive, variant.name(1), range));
            QCOMPARE(part, content.mid(range.offset, range.size));
        }
    }

    void aFailedOrCancelledBuildLeavesTheOldFile()
    {
        QFETCH_GLOBAL(Variant, variant);
        const QTemporaryDir folder;
        const Files before{{u"old"_s, "untouched"}};
        writeFolder(folder.path(), before);
        VERIFY_LET(plan, planPack(draftOf(variant.assortedFiles()), {}, *variant.game, variant.options));

        JobContext cancelled;
        cancelled.cancel();
        VERIFY_ERROR(plan.writer->save(plan.draft, folder.filePath(u"old"_s), cancelled), ErrorCode::Cancelled,
                     u"cancelled");
        JobContext context;
        plan.draft.back().source = Source::fromFile(folder.filePath(u"vanished"_s), 77);
        VERIFY_ERROR(plan.writer->save(plan.draft, folder.filePath(u"old"_s), context), ErrorCode::NotFound,
                     u"vanished");
        QCOMPARE(readFolder(folder.path()), before);
    }

    void aTruncatedArchiveNeverGivesWrongBytes()
    {
        QFETCH_GLOBAL(Variant, variant);
        const Files files{{variant.name(1), prose(300)}, {variant.name(2), noise(40)}};
        VERIFY_LET(bytes, variant.pack(files));
        for (qsizetype size = 0; size < bytes.size(); ++size) {
            const Result<ArchivePtr> archive = openBytes(bytes.first(size));
            if (!archive) {
                QCOMPARE(archive.error().file, u"test.bsa");
                continue;
            }
            QVERIFY2(!(*archive)->findings().empty(), QByteArray::number(size));
            for (const auto &[path, content] : files.asKeyValueRange()) {
                const Result<QByteArray> read = readEntry(*archive, path);
                QVERIFY(!read || *read == content);
            }
        }
    }

    void aDamagedArchiveGivesErrorsOrEntriesOfTheStatedSize()
    {
        QFETCH_GLOBAL(Variant, variant);
        VERIFY_LET(bytes, variant.pack({{variant.name(1), prose(200)}, {variant.name(2), "x"}, {variant.name(3), ""}}));
        QRandomGenerator random(7);
        for (int round = 0; round < 400; ++round) {
            QByteArray damaged = bytes;
            for (int hit = 0; hit <= round % 3; ++hit)
                damaged[random.bounded(damaged.size())] = char(round % 2 ? 0xFF : random.generate());
            const Result<ArchivePtr> archive = openBytes(damaged);
            if (!archive) {
                QCOMPARE(archive.error().file, u"test.bsa");
                continue;
            }
            for (const Entry &entry : (*archive)->entries()) {
                const Result<QByteArray> read = readEntry(*archive, entry.path);
                QVERIFY(read ? std::cmp_equal(read->size(), entry.size) : read.error().entry == entry.path);
            }
        }
    }
};

COFFER_TEST(FormatContractTest)

} // namespace coffer

#include "contract_test.moc"
