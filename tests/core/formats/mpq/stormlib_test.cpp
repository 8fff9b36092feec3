#include "core/codecs/storm/sectorcodec.h"
#include "core/formats/registry.h"
#include "tests/core/formats/mpq/mpqfixtures.h"
#include "tests/core/formats/mpq/stormliboracle.h"

namespace coffer::mpq {

using namespace testing;

namespace {

struct Codec {
    const char *name;
    Compression compression;
    quint8 mask;
    quint32 flag = blockflag::compressed;
};

constexpr std::array allCodecs{
    Codec{"stored", Compression::None, 0, 0},
    Codec{"implode", Compression::PkWare, 0, blockflag::imploded},
    Codec{"pkware", Compression::PkWare, storm::mask::pkware},
    Codec{"zlib", Compression::Zlib, storm::mask::zlib},
    Codec{"bzip2", Compression::Bzip2, storm::mask::bzip2},
    Codec{"lzma", Compression::Lzma, storm::mask::lzma},
    Codec{"huffman", Compression::Huffman, storm::mask::huffman},
    Codec{"sparse", Compression::Sparse, storm::mask::sparse},
    Codec{"sparse zlib", Compression::Zlib, storm::mask::sparse | storm::mask::zlib},
    Codec{"sparse bzip2", Compression::Bzip2, storm::mask::sparse | storm::mask::bzip2},
};

constexpr quint32 adjusted = blockflag::encrypted | blockflag::adjustedKey;
constexpr std::array flagSets{0U,
                              blockflag::encrypted,
                              adjusted,
                              blockflag::sectorChecksums,
                              blockflag::sectorChecksums | adjusted,
                              blockflag::singleUnit,
                              blockflag::singleUnit | adjusted};

enum class WrittenBy { Us, StormLib };

void addMatrixRows(WrittenBy writer)
{
    QTest::addColumn<quint32>("version");
    QTest::addColumn<Codec>("codec");
    QTest::addColumn<quint32>("flags");
    for (quint32 version = 0; version <= 3; ++version) {
        for (const Codec &codec : allCodecs) {
            // StormLib has LZMA only from version 1 on, and Huffman on its own only before.
            if (codec.compression == (version == 0 ? Compression::Lzma : Compression::Huffman))
                continue;
            // It reads a single unit of Huffman, but refuses to write one.
            const bool sectorsOnly = writer == WrittenBy::StormLib && codec.compression == Compression::Huffman;
            for (const quint32 flags : flagSets) {
                if (!sectorsOnly || !(flags & blockflag::singleUnit))
                    QTest::addRow("version %u, %s, %08X", version, codec.name, flags) << version << codec << flags;
            }
        }
    }
}

WriteOptions optionsFor(quint32 version, const Codec &codec, quint32 flags)
{
    WriteOptions options{.version = Version(version),
                         .attributes = attribute::crc32 | attribute::time | attribute::md5};
    options.implode = codec.flag == blockflag::imploded;
    options.sparse = codec.mask & storm::mask::sparse;
    options.sectorChecksums = flags & blockflag::sectorChecksums;
    options.singleUnitLimit = flags & blockflag::singleUnit ? 1_MiB : 0;
    if (flags & blockflag::encrypted)
        options.encryption = flags & blockflag::adjustedKey ? Encryption::ByNameAndPlace : Encryption::ByName;
    return options;
}

} // namespace

class StormLibTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        if (!haveStormLib())
            SKIP_VISIBLY("StormLib was not found; install libstorm-dev and build again");
    }

    void cleanup() { QFile::remove(m_path); }

    void stormLibReadsWhatWeWrite_data() { addMatrixRows(WrittenBy::Us); }

    void stormLibReadsWhatWeWrite()
    {
        QFETCH(quint32, version);
        QFETCH(Codec, codec);
        QFETCH(quint32, flags);
        VERIFY_OK(saveMpq(m_path, draftOf(m_files, codec.compression), optionsFor(version, codec, flags)));

        VERIFY_LET(theirs, stormLibReads(m_path, m_files.keys()));
        QVERIFY(theirs == m_files);
        VERIFY_LET(ours, readPackedFiles(readFile(m_path)));
        QVERIFY(ours == m_files);
        QCOMPARE(faultsOf(readFile(m_path)), QString());
    }

    void weReadWhatStormLibWrites_data() { addMatrixRows(WrittenBy::StormLib); }

    void weReadWhatStormLibWrites()
    {
        QFETCH(quint32, version);
        QFETCH(Codec, codec);
        QFETCH(quint32, flags);
        VERIFY_OK(stormLibWrites(m_path, m_files, {version, codec.flag | flags, codec.mask, 0}));

        VERIFY_LET(ours, readPackedFiles(readFile(m_path)));
        QVERIFY(ours == m_files);
        QCOMPARE(faultsOf(readFile(m_path)), QString());
    }

    void lossySoundDecodesAlikeBothWays_data()
    {
        QTest::addColumn<quint32>("version");
        QTest::addColumn<int>("channels");
        for (quint32 version = 0; version <= 3; ++version) {
            for (const int channels : {1, 2})
                QTest::addRow("version %u, %d channels", version, channels) << version << channels;
        }
    }

    void lossySoundDecodesAlikeBothWays()
    {
        QFETCH(quint32, version);
        QFETCH(int, channels);
        const Files sound{{u"a.wav"_s, waveFile(channels, 40'000)}};
        const quint32 mask = storm::mask::huffman | (channels == 1 ? storm::mask::adpcmMono : storm::mask::adpcmStereo);
        const QString byStormLib = m_folder.filePath(u"sound %1 %2.mpq"_s.arg(version).arg(channels));
        VERIFY_OK(stormLibWrites(byStormLib, sound, {version, blockflag::compressed, mask, 0}));
        VERIFY_OK(saveMpq(
            m_path, draftOf(sound, Compression::Zlib),
            {.version = Version(version), .soundQuality = adpcm::Quality::Medium, .attributes = attribute::md5}));

        for (const QString &path : {m_path, byStormLib}) {
            // StormLib records the checksums of the sound before the loss.
            VERIFY_LET(theirs,
                       stormLibReads(path, sound.keys(), 0, path == m_path ? Checksums::MustHold : Checksums::MayFail));
            VERIFY_LET(ours, readPackedFiles(readFile(path)));
            QVERIFY(ours == theirs);
            QVERIFY(ours != sound);
            QCOMPARE(faultsOf(readFile(path)), QString());
        }
    }

    void localesCarryOverBothWays()
    {
        const Files variants{{u"a.txt"_s, "neutral"}, {u"(locale de-DE)/a.txt"_s, "deutsch"}};
        VERIFY_OK(saveMpq(m_path, draftOf(variants)));
        VERIFY_LET(german, stormLibReads(m_path, {u"a.txt"_s}, 0x407));
        QCOMPARE(german.first(), "deutsch");
        VERIFY_LET(korean, stormLibReads(m_path, {u"a.txt"_s}, 0x412));
        QCOMPARE(korean.first(), "neutral");

        QFile::remove(m_path);
        VERIFY_OK(stormLibWrites(m_path, {{u"a.txt"_s, "polski"}}, {0, 0, 0, 0x415}));
        VERIFY_LET(archive, openArchive(m_path));
        QCOMPARE(valueOf(archive->entryDetails(0), u"locale"_s), u"Polish (pl-PL)"_s);
    }

    void stormLibListsOurNamesAndMarkers()
    {
        VERIFY_OK(saveMpq(m_path, draftOf({{u"a/b.txt"_s, "b"}}),
                          {.version = Version::BurningCrusade, .deletions = {u"old/c.txt"_s}}));
        VERIFY_LET(listing, runStormLib({u"list"_s, m_path}));
        QVERIFY2(listing.contains("a\\b.txt 0 80000000\n") && listing.contains("old\\c.txt 0 82000000\n"), listing);
    }

    void stormLibFindsOurArchiveAfterAShuntOrAMapHeader()
    {
        const WriteOptions shunted{.version = Version::Cataclysm, .userData = Source::fromBytes(noise(700))};
        const WriteOptions map{.mapHeader = QByteArray("HM3W").leftJustified(512, '\0')};
        for (const WriteOptions &options : {shunted, map}) {
            VERIFY_OK(saveMpq(m_path, draftOf(m_files, Compression::Zlib), options));
            VERIFY_LET(theirs, stormLibReads(m_path, m_files.keys()));
            QVERIFY(theirs == m_files);
        }
    }

    void stormLibReadsAFileThatWeStreamed()
    {
        const Files large{{u"large.bin"_s, prose(1'000'003).repeated(9)}};
        WriteOptions options = optionsFor(3, allCodecs.front(), adjusted | blockflag::sectorChecksums);
        options.level = 1;
        VERIFY_OK(saveMpq(m_path, draftOf(large, Compression::Zlib), options));
        VERIFY_LET(theirs, stormLibReads(m_path, large.keys()));
        QVERIFY(theirs == large);
    }

    void anArchivePast4GiBIsReadByBoth()
    {
        // Neither the filler nor the archive takes room on a disk that has sparse files.
        constexpr quint64 fillerSize = 64_MiB;
        QFile filler(m_folder.filePath(u"filler"_s));
        QVERIFY(filler.open(QIODevice::WriteOnly) && filler.resize(fillerSize));
        Draft draft;
        for (quint64 index = 0; index <= 4_GiB / fillerSize; ++index)
            draft.push_back({u"filler%1"_s.arg(index), Source::fromFile(filler.fileName(), fillerSize)});
        std::ranges::copy(draftOf(m_files, Compression::Zlib), std::back_inserter(draft));
        VERIFY_ERROR(saveMpq(m_path, draft), ErrorCode::LimitExceeded, u"past the limit");
        VERIFY_OK(saveMpq(m_path, draft, {.version = Version::BurningCrusade, .sectorShift = 7}));

        VERIFY_LET(theirs, stormLibReads(m_path, m_files.keys()));
        QVERIFY(theirs == m_files);
        VERIFY_LET(archive, openArchive(m_path));
        QVERIFY(archive->entry(*archive->find(u"long.dat"_s)).offset > 4_GiB);
        VERIFY_LET(ours, readEntry(archive, u"long.dat"_s));
        QCOMPARE(ours, m_files[u"long.dat"_s]);
        VERIFY_LET(end, readEntry(archive, u"filler64"_s, {fillerSize - 3}));
        QCOMPARE(end, QByteArray(3, '\0'));
    }

private:
    const Files m_files = mixedFiles();
    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath(u"test.mpq"_s);
};

COFFER_TEST(StormLibTest)

} // namespace coffer::mpq

#include "stormlib_test.moc"
