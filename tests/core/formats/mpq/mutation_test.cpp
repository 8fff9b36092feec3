#include "tests/core/formats/mpq/mpqfixtures.h"

#include <QDirIterator>
#include <QRandomGenerator>

#include <sys/resource.h>

namespace coffer::mpq {

using namespace testing;

namespace {

quint32 tellingWord(QRandomGenerator &random)
{
    constexpr std::array extremes{0U, 1U, 0x20U, 0x200U, 0x400000U, 0x7FFFFFFFU, 0x80000000U, 0xFFFFFFFEU, 0xFFFFFFFFU};
    return random.bounded(2) ? extremes.at(random.bounded(quint32(extremes.size())))
                             : random.generate() >> random.bounded(32);
}

/// Most changes go to the header and the tables, at the two ends.
QByteArray withRandomDamage(QByteArray bytes, QRandomGenerator &random)
{
    for (int changes = random.bounded(1, 4); changes > 0; --changes) {
        const qsizetype room = bytes.size() - 4;
        const std::array places{bytes.indexOf(headerMagic) + 4 * random.bounded(1, 28), room - random.bounded(900),
                                random.bounded(room)};
        const qsizetype position = std::clamp<qsizetype>(places.at(random.bounded(3)), 0, room);
        bytes = random.bounded(2) ? withWord(bytes, position, tellingWord(random)) : withByteFlipped(bytes, position);
    }
    return random.bounded(10) == 0 ? bytes.first(random.bounded(bytes.size())) : bytes;
}

/// A changed byte garbles the rest of an encrypted table, so single fields are changed beneath the cipher.
QByteArray withRandomBlocks(const QByteArray &bytes, QRandomGenerator &random)
{
    BentArchive bent(bytes);
    for (BlockEntry &block : bent.blocks) {
        const int field = random.bounded(8);
        if (field == 0)
            block.offset = tellingWord(random);
        else if (field == 1)
            block.storedSize = tellingWord(random);
        else if (field == 2)
            block.size = tellingWord(random);
        else if (field == 3)
            block.flags = random.generate() | blockflag::exists;
    }
    return bent.bytes();
}

/// Counts how mutants fare. Whatever opens must deliver each entry whole, or fail it with a cause and a place.
struct Tally {
    int refused = 0;
    int faulty = 0;
    int unexplained = 0;

    void add(const QByteArray &mutant)
    {
        const Result<ArchivePtr> archive = openMpq(mutant);
        if (!archive) {
            ++refused;
            unexplained += archive.error().cause.isEmpty() ? 1 : 0;
            return;
        }
        (*archive)->details();
        for (EntryIndex index = 0; index < (*archive)->entries().size(); ++index)
            (*archive)->entryDetails(index);
        JobContext context(1);
        const Result<VerifyReport> report = verifyArchive(*archive, {}, context);
        const auto isVague = [](const Finding &finding) {
            return finding.detail.cause.isEmpty() || finding.detail.file.isEmpty();
        };
        unexplained += !report || std::ranges::any_of(report->findings, isVague) ? 1 : 0;
        faulty += report && !report->isSound() ? 1 : 0;
    }
};

} // namespace

class MutationTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // An allocation that trusts a size then fails, and ends the test. AddressSanitizer needs more room than that.
    void initTestCase()
    {
        QCOMPARE(getrlimit(RLIMIT_DATA, &m_oldLimit), 0);
#ifndef __SANITIZE_ADDRESS__
        const rlimit limit{std::min<rlim_t>(1_GiB, m_oldLimit.rlim_max), m_oldLimit.rlim_max};
        QCOMPARE(setrlimit(RLIMIT_DATA, &limit), 0);
#endif
    }

    void cleanupTestCase() { setrlimit(RLIMIT_DATA, &m_oldLimit); }

    void ourArchivesSurviveAnyDamage_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        Files files = mixedFiles();
        const auto add = [&](const char *name, Compression compression, const WriteOptions &options) {
            QTest::newRow(name) << mpqBytes(draftOf(files, compression), options, 1);
        };
        add("imploded", Compression::PkWare, {.implode = true, .encryption = Encryption::ByName, .listfile = false});
        add("checksums", Compression::Zlib,
            {.version = Version::BurningCrusade, .sparse = true, .sectorChecksums = true, .attributes = 7});
        add("version 2", Compression::Lzma, {.version = Version::CataclysmBeta, .singleUnitLimit = 1_MiB});
        add("version 3", Compression::Zlib, {.version = Version::Cataclysm, .userData = Source::fromBytes("data")});
        files.insert(u"war3map.w3i"_s, waveFile(2, 12'000));
        add("map", Compression::Zlib, {.soundQuality = adpcm::Quality::Low, .encryption = Encryption::ByNameAndPlace});
    }

    void ourArchivesSurviveAnyDamage()
    {
        QFETCH(QByteArray, bytes);
        QRandomGenerator random(1);
        Tally tally;
        for (int round = 0; round < 200; ++round) {
            tally.add(withRandomDamage(bytes, random));
            tally.add(withRandomBlocks(bytes, random));
        }
        QCOMPARE(tally.unexplained, 0);
        QVERIFY(tally.refused > 0 && tally.faulty > 100);
    }

    void theSamplesSurviveAnyDamage()
    {
        REQUIRE_SAMPLES();
        const QStringList patterns{u"*.w3?"_s, u"*.sc?"_s, u"*.mpq"_s, u"*.SC2*"_s};
        Tally tally;
        for (QDirIterator sample(samplePath({}), patterns, QDir::Files, QDirIterator::Subdirectories);
             sample.hasNext();) {
            const QByteArray bytes = readFile(sample.next());
            QRandomGenerator random(bytes.size());
            for (int round = 0; round < 30; ++round)
                tally.add(withRandomDamage(bytes, random));
        }
        QCOMPARE(tally.unexplained, 0);
        QVERIFY(tally.refused > 0 && tally.faulty > 100);
    }

private:
    rlimit m_oldLimit{};
};

COFFER_TEST(MutationTest)

} // namespace coffer::mpq

#include "mutation_test.moc"
