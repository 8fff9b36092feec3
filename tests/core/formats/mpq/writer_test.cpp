#include "core/formats/registry.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

namespace coffer::mpq {

using namespace testing;

class WriterTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theBytesAreTheSameOnAnyNumberOfThreads()
    {
        Files files = mixedFiles();
        files.insert(u"medium.bin"_s, prose(900'000, 5));
        files.insert(u"streamed.bin"_s, prose(1'000'003).repeated(9) + noise(5000));
        const WriteOptions options{.version = Version::Cataclysm,
                                   .level = 1,
                                   .encryption = Encryption::ByNameAndPlace,
                                   .sectorChecksums = true,
                                   .attributes = attribute::crc32 | attribute::md5};

        const QByteArray bytes = mpqBytes(draftOf(files, Compression::Zlib), options, 1);
        QVERIFY(mpqBytes(draftOf(files, Compression::Zlib), options, 5) == bytes);
        VERIFY_LET(read, readPackedFiles(bytes));
        QVERIFY(read == files);
        QCOMPARE(faultsOf(bytes), QString());
    }

    void anEmptyArchiveOpensInEveryVersion()
    {
        for (const Version version :
             {Version::Original, Version::BurningCrusade, Version::CataclysmBeta, Version::Cataclysm}) {
            const QByteArray bytes = mpqBytes({}, {.version = version, .listfile = false});
            VERIFY_LET(archive, openMpq(bytes));
            QVERIFY(archive->entries().empty());
            QCOMPARE(valueOf(archive->details(), u"version"_s), QString::number(int(version)));
            QCOMPARE(faultsOf(bytes), QString());
        }
    }

    void whatDoesNotShrinkIsStored()
    {
        VERIFY_LET(archive,
                   openMpq(mpqBytes(draftOf({{u"a"_s, noise(9000)}, {u"b"_s, prose(9000)}}, Compression::Bzip2))));
        QCOMPARE(archive->entry(0).compression, Compression::None);
        QCOMPARE(archive->entry(0).storedSize, 9000U);
        QCOMPARE(archive->entry(1).compression, Compression::Bzip2);
    }

    void specialFilesAreMadeAnew()
    {
        const Draft draft = draftOf({{u"(ListFile)"_s, "stale"},
                                     {u"(attributes)"_s, "x"},
                                     {u"(signature)"_s, "x"},
                                     {u"b/c"_s, "c"},
                                     {u"a"_s, "a"}});
        const Findings findings = Writer().check(draft);
        QCOMPARE(findings.size(), 3U);
        QVERIFY(!hasFault(findings));

        VERIFY_LET(archive, openMpq(mpqBytes(draft)));
        VERIFY_LET(files, readEntries(archive));
        QCOMPARE(files, (Files{{u"(listfile)"_s, "a\r\nb\\c\r\n"}, {u"a"_s, "a"}, {u"b/c"_s, "c"}}));
    }

    void timesAreRecordedOnlyWhenAskedFor()
    {
        const QTemporaryDir folder;
        QFile source(folder.filePath(u"a"_s));
        QVERIFY(source.open(QIODevice::WriteOnly) && source.resize(3));
        QVERIFY(source.setFileTime(QDateTime::fromSecsSinceEpoch(1'000'000'000), QFile::FileModificationTime));
        const Draft draft{{u"a"_s, Source::fromFile(source.fileName(), 3)}};

        VERIFY_LET(timeless, openMpq(mpqBytes(draft, {.attributes = attribute::crc32 | attribute::md5})));
        QCOMPARE(valueOf(timeless->entryDetails(0), u"time"_s), QString());
        QCOMPARE(valueOf(timeless->entryDetails(0), u"crc32"_s), u"0xFF41D912"_s);
        QCOMPARE(valueOf(timeless->entryDetails(0), u"md5"_s), u"693e9af84d3dfcc71e640e005bdc5e2e"_s);
        VERIFY_LET(timed, openMpq(mpqBytes(draft, {.attributes = attribute::time})));
        QCOMPARE(valueOf(timed->entryDetails(0), u"time"_s), u"2001-09-09T01:46:40Z"_s);
    }

    void lossySoundKeepsItsHeaderAndTrailingChunks()
    {
        const QByteArray trailer = prose(6000);
        const Files files{{u"a.wav"_s, waveFile(2, 40'000, trailer)}, {u"b.txt"_s, prose(20'000)}};
        VERIFY_LET(archive,
                   openMpq(mpqBytes(draftOf(files, Compression::Zlib), {.soundQuality = adpcm::Quality::High})));
        VERIFY_LET(read, readEntries(archive));

        QCOMPARE(valueOf(archive->entryDetails(0), u"codecs"_s), u"Huffman + ADPCM stereo"_s);
        QVERIFY(read[u"a.wav"_s] != files[u"a.wav"_s]);
        QCOMPARE(read[u"a.wav"_s].first(4096), files[u"a.wav"_s].first(4096));
        QCOMPARE(read[u"a.wav"_s].last(trailer.size() + 8), files[u"a.wav"_s].last(trailer.size() + 8));
        QCOMPARE(read[u"b.txt"_s], files[u"b.txt"_s]);
    }

    void userDataGoesIntoAShuntWhereTheVersionHasOne()
    {
        const Draft draft = draftOf({{u"(user data)"_s, noise(600)}});
        for (const Version version : {Version::Original, Version::BurningCrusade}) {
            const QByteArray bytes = mpqBytes(draft, {.version = version});
            QVERIFY(bytes.startsWith(version == Version::Original ? headerMagic : shuntMagic));
            VERIFY_LET(archive, openMpq(bytes));
            VERIFY_LET(userData, readEntry(archive, u"(user data)"_s));
            QCOMPARE(userData, noise(600));
        }
    }

    void aFullTableStillHasAFreeSlot()
    {
        Draft draft;
        for (int index = 0; index < 32'766; ++index)
            draft.push_back({QString::number(index), {}});
        VERIFY_LET(archive, openMpq(mpqBytes(draft)));
        QCOMPARE(valueOf(archive->details(), u"hash_slots"_s), u"32,768"_s);
        QVERIFY(archive->find(u"32765"_s) && archive->checkLookup().empty());

        draft.push_back({u"one more"_s, {}});
        VERIFY_ERROR(firstFault(Writer().check(draft), {}), ErrorCode::LimitExceeded, u"more than the 32,766");
    }

    void whatTheFormatCannotHoldIsRefusedBeforeWriting()
    {
        const auto check = [](const Draft &draft, const WriteOptions &options = {}) {
            return firstFault(Writer(options).check(draft), {});
        };
        const Draft one = draftOf({{u"a"_s, "a"}}, Compression::Lzma);
        const WriteOptions modern{.version = Version::Cataclysm};

        VERIFY_ERROR(check(draftOf({{u"a"_s, {}}, {u"A"_s, {}}})), ErrorCode::NameCollision, u"letter case");
        VERIFY_ERROR(check(draftOf({{u"Ж"_s, {}}})), ErrorCode::InvalidName, u"code page");
        VERIFY_ERROR(check({{u"a"_s, Source::fromFile(u"a"_s, 4_GiB)}}, modern), ErrorCode::LimitExceeded, u"4 GiB");
        VERIFY_ERROR(check(draftOf({{u"(locale de-DE)/a"_s, {}}}), modern), ErrorCode::Unsupported, u"no locales");
        VERIFY_ERROR(check(one), ErrorCode::InvalidOption, u"no LZMA");
        VERIFY_ERROR(check(one, {.deletions = {u"A"_s}}), ErrorCode::NameCollision, u"marked as deleted");
    }

    void tellsEachEntrysRole()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a.mpq"_s);
        QVERIFY(!withDeletionMarkers(Writer({.gameHeedsDeletions = false}), {u"gone"_s}));
        const auto writer = withDeletionMarkers(Writer(), {u"old/gone"_s});
        JobContext context;
        QVERIFY(writer->save(draftOf({{u"a"_s, "any"}, {u"(locale de-DE)/a"_s, "German"}}), path, context));

        const Result<ArchivePtr> archive = openArchive(path);
        QVERIFY(archive);
        const auto roleOf = [&](const QString &entry) { return entryRole(**archive, (*archive)->find(entry).value()); };
        QCOMPARE(roleOf(u"old/gone"_s).kind, EntryRole::Kind::DeletionMarker);
        QCOMPARE(roleOf(u"a"_s).kind, EntryRole::Kind::File);
        QCOMPARE(roleOf(u"a"_s).locale, QString());
        QCOMPARE(roleOf(u"(locale de-DE)/a"_s).locale, u"de-DE");
        QCOMPARE(roleOf(u"(locale de-DE)/a"_s).plainPath, u"a");
    }

    void aFailedSaveLeavesTheOldArchive()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a.mpq"_s);
        writeFile(path, "old");
        VERIFY_ERROR(saveMpq(path, draftOf({{u"a"_s, noise(9000)}}, Compression::Zlib), {.sizeLimit = 5000}),
                     ErrorCode::LimitExceeded, u"past the limit");
        QCOMPARE(readFolder(folder.path()), (Files{{u"a.mpq"_s, "old"}}));
    }
};

COFFER_TEST(WriterTest)

} // namespace coffer::mpq

#include "writer_test.moc"
