#include "core/codecs/deflate.h"
#include "core/codecs/storm/bzip2.h"
#include "core/codecs/storm/huffman.h"
#include "core/codecs/storm/lzma.h"
#include "core/codecs/storm/pkware.h"
#include "core/codecs/storm/sparse.h"
#include "tests/core/codecs/storm/inputs.h"

#include <QRandomGenerator>

namespace coffer {

using namespace testing;

namespace {

/// Unlike a QByteArray this has nothing before or after its bytes, so AddressSanitizer sees a stray of one.
using Buffer = std::vector<quint8>;

Buffer exactCopy(QByteArrayView bytes)
{
    return {bytes.begin(), bytes.end()};
}

/// One codec in one of its modes, applied even where it does not pay.
struct Codec {
    quint8 mask = 0;
    std::function<Result<QByteArray>(ByteView)> encode;

    Buffer sectorOf(ByteView plain) const { return exactCopy(char(mask) + *encode(plain)); }
};

void addCodecRows()
{
    using namespace storm;
    QTest::addColumn<Codec>("codec");
    QTest::newRow("zlib") << Codec{mask::zlib, [](ByteView plain) { return deflate::compress(plain, 6); }};
    QTest::newRow("bzip2") << Codec{mask::bzip2, [](ByteView plain) { return bzip2::compress(plain, 1); }};
    QTest::newRow("LZMA") << Codec{mask::lzma, [](ByteView plain) { return lzma::compress(plain, 1); }};
    QTest::newRow("sparse") << Codec{mask::sparse, sparse::compress};
    for (int table = 0; table < huffman::tableCount; ++table) {
        const auto encode = [=](ByteView plain) { return huffman::compress(plain, table); };
        QTest::addRow("Huffman %d", table) << Codec{mask::huffman, encode};
    }
    for (const auto literals : {pkware::Literals::Binary, pkware::Literals::Ascii}) {
        using enum pkware::Dictionary;
        for (const auto dictionary : {OneKiB, TwoKiB, FourKiB}) {
            const auto encode = [=](ByteView plain) { return pkware::implode(plain, literals, dictionary); };
            QTest::addRow("PKWare %d %d", int(literals), int(dictionary)) << Codec{mask::pkware, encode};
        }
    }
    for (const auto quality : {adpcm::Quality::Low, adpcm::Quality::Medium, adpcm::Quality::High}) {
        const auto mono = [=](ByteView plain) { return adpcm::encode(plain, adpcm::Channels::Mono, quality); };
        const auto stereo = [=](ByteView plain) { return adpcm::encode(plain, adpcm::Channels::Stereo, quality); };
        QTest::addRow("ADPCM mono %d", int(quality)) << Codec{mask::adpcmMono, mono};
        QTest::addRow("ADPCM stereo %d", int(quality)) << Codec{mask::adpcmStereo, stereo};
    }
}

quint32 seedOfRow()
{
    return qChecksum(QTest::currentDataTag());
}

Buffer randomContent(qsizetype size, QRandomGenerator &random)
{
    constexpr std::array kinds{noise, prose, sound, patchwork, patchwork};
    return exactCopy(kinds.at(random.bounded(quint32(kinds.size())))(size, random.generate()));
}

/// Changes a few bytes after the mask, often in the header, and sometimes cuts off the end.
Buffer damaged(const Buffer &sector, QRandomGenerator &random)
{
    QByteArray bytes = asChars(sector).toByteArray();
    for (int changes = random.bounded(1, 5); changes > 0; --changes) {
        const qsizetype end = random.bounded(4) == 0 ? std::min<qsizetype>(bytes.size(), 16) : bytes.size();
        bytes[random.bounded(qsizetype(1), end)] = char(random.generate());
    }
    return exactCopy(random.bounded(4) == 0 ? bytes.left(random.bounded(bytes.size())) : bytes);
}

/// Returns whether the sector was accepted, in which case no byte of the output may be left from before.
bool decodeBothWays(const Buffer &sector, size_t room)
{
    Buffer exact(room, 0x00);
    Buffer padded(room, 0xFF);
    const bool accepted = bool(storm::decodeSector(sector, exact));
    const bool tolerated = bool(storm::decodeSector(sector, padded, storm::Fit::PadOrCut));
    if (accepted && (!tolerated || exact != padded))
        QTest::qFail("A sector gave two different results", __FILE__, __LINE__);
    return accepted;
}

} // namespace

class PropertiesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void whatIsEncodedIsDecoded_data() { addCodecRows(); }

    void whatIsEncodedIsDecoded()
    {
        QFETCH(Codec, codec);
        QRandomGenerator random(seedOfRow());
        for (int round = 0; round < 60; ++round) {
            // Every tiny size, since that is where the ends of the buffers meet.
            const Buffer plain = randomContent(round < 20 ? round : random.bounded(2 << random.bounded(4, 14)), random);
            const Buffer sector = codec.sectorOf(plain);
            if (storm::isLossy(codec.mask) && plain.size() < 4)
                continue;
            Buffer decoded(plain.size());
            VERIFY_OK(storm::decodeSector(sector, decoded));
            QVERIFY(storm::isLossy(codec.mask) || decoded == plain);
        }
    }

    void aSectorThatIsCutOffGivesTheStartOfItsContent_data() { addCodecRows(); }

    void aSectorThatIsCutOffGivesTheStartOfItsContent()
    {
        QFETCH(Codec, codec);
        const Buffer sector = codec.sectorOf(exactCopy(patchwork(600, seedOfRow())));
        Buffer whole(600);
        VERIFY_OK(storm::decodeSector(sector, whole));
        for (size_t size = 1; size < sector.size(); ++size) {
            Buffer decoded(whole.size(), '?');
            VERIFY_OK(storm::decodeSector(exactCopy(asChars(sector).first(size)), decoded, storm::Fit::PadOrCut));
            QVERIFY(std::none_of(std::ranges::mismatch(decoded, whole).in1, decoded.end(), std::identity()));
        }
    }

    void tooLittleRoomGetsTheStartOfTheContent_data() { addCodecRows(); }

    void tooLittleRoomGetsTheStartOfTheContent()
    {
        QFETCH(Codec, codec);
        const Buffer sector = codec.sectorOf(exactCopy(patchwork(300, seedOfRow())));
        Buffer whole(300);
        VERIFY_OK(storm::decodeSector(sector, whole));
        for (size_t size = 0; size < whole.size(); ++size) {
            Buffer decoded(size);
            VERIFY_OK(storm::decodeSector(sector, decoded, storm::Fit::PadOrCut));
            const size_t wholeSamples = storm::isLossy(codec.mask) ? size / 2 * 2 : size;
            QVERIFY(std::ranges::equal(ByteView(decoded).first(wholeSamples), ByteView(whole).first(wholeSamples)));
        }
    }

    void aDamagedSectorIsDecodedOrRefused_data() { addCodecRows(); }

    void aDamagedSectorIsDecodedOrRefused()
    {
        QFETCH(Codec, codec);
        QRandomGenerator random(seedOfRow());
        int refusals = 0;
        for (int round = 0; round < 20; ++round) {
            const Buffer plain = randomContent(random.bounded(2000), random);
            const Buffer sector = codec.sectorOf(plain);
            for (int attempt = 0; attempt < 25; ++attempt) {
                const size_t room = attempt % 2 == 0 ? plain.size() : random.bounded(4000);
                refusals += decodeBothWays(damaged(sector, random), room) ? 0 : 1;
            }
        }
        QCOMPARE_GT(refusals, 100);
    }

    void noiseBehindAnyMaskIsDecodedOrRefused()
    {
        QRandomGenerator random(1);
        for (int mask = 0; mask < 256; ++mask) {
            for (int round = 0; round < 30; ++round) {
                // Small first bytes get past the checks of most headers.
                const QByteArray start =
                    QByteArray().append(char(mask)).append(char(round % 10)).append(char(4 + round % 3));
                decodeBothWays(exactCopy(start + noise(random.bounded(400), random.generate())), random.bounded(3000));
            }
        }
    }

    void everyCombinationOfStagesIsDecodedAndSurvivesDamage()
    {
        QRandomGenerator random(2);
        for (const quint8 mask : encodableMasks()) {
            for (int round = 0; round < 6; ++round) {
                const Buffer plain = randomContent(random.bounded(2 << (2 * round + 2)), random);
                VERIFY_LET(stored, storm::encodeSector(plain, mask, random.bounded(13)));
                if (std::cmp_greater_equal(stored.size(), plain.size()))
                    continue;
                Buffer decoded(plain.size());
                VERIFY_OK(storm::decodeSector(exactCopy(stored), decoded));
                QVERIFY(storm::isLossy(stored[0]) || decoded == plain);
                for (int attempt = 0; attempt < 10; ++attempt)
                    decodeBothWays(damaged(exactCopy(stored), random), plain.size());
            }
        }
    }

    void implodingOutlastsItsSixteenBitPositions()
    {
        const Buffer plain = exactCopy(patchwork(200'000));
        Buffer decoded(plain.size());
        VERIFY_OK(storm::explodeSector(exactCopy(storm::implodeSector(plain)), decoded));
        QVERIFY(decoded == plain);
    }
};

COFFER_TEST(PropertiesTest)

} // namespace coffer

#include "properties_test.moc"
