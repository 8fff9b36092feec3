#include "core/codecs/storm/lzma.h"
#include "tests/core/codecs/storm/inputs.h"

namespace coffer {

using namespace testing;

namespace {

/// An LZMA sector of a hundred times "A", with this header.
QByteArray hundredAs(const char *header)
{
    return hex("12") + hex(header) + hex("00 20 EE 9E 00 00 00");
}

} // namespace

class LzmaTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aKnownSectorIsReadAndWritten()
    {
        const QByteArray sector = hundredAs("00 5D 00000001 6400000000000000");
        VERIFY_LET(decoded, decodedSector(sector, 100));
        QCOMPARE(decoded, QByteArray(100, 'A'));
        VERIFY_LET(encoded, storm::encodeSector(asBytes(decoded), storm::mask::lzma, 6));
        QCOMPARE(encoded, sector);
    }

    void stormLibsMisplacedHeaderIsAccepted()
    {
        VERIFY_LET(decoded, decodedSector(hundredAs("5D 00000001 00 6400000000000000"), 100));
        QCOMPARE(decoded, QByteArray(100, 'A'));
    }

    void anEndMarkIsAccepted()
    {
        VERIFY_LET(decoded, decodedSector(hex("12 00 5D 00008000 FFFFFFFFFFFFFFFF 0020EE9F07FFFFFFFF80000000"), 100));
        QCOMPARE(decoded, QByteArray(100, 'A'));
    }

    void theSectorsSizeOverridesTheHeadersSizes()
    {
        const QByteArray sector = hundredAs("00 5D FFFFFFFF 0700000000000000");
        VERIFY_LET(decoded, decodedSector(sector, 100));
        QCOMPARE(decoded, QByteArray(100, 'A'));
        VERIFY_LET(streamed, decodedInPieces(*lzma::makeDecoder(100), asBytes(sector).subspan(1), 5));
        QCOMPARE(streamed, decoded);
    }

    void aStreamCannotAskForAHugeDictionary()
    {
        const QByteArray sector = hundredAs("00 5D FFFFFFFF FFFFFFFFFFFFFF7F");
        VERIFY_ERROR(decodedInPieces(*lzma::makeDecoder({}), asBytes(sector).subspan(1), 64), ErrorCode::LimitExceeded,
                     u"64 MiB");
    }

    void unknownFiltersAndPropertiesAreRefused()
    {
        VERIFY_ERROR(decodedSector(hundredAs("01 5D 00000001 6400000000000000"), 100), ErrorCode::Unsupported,
                     u"unknown filter");
        VERIFY_ERROR(decodedSector(hundredAs("00 E1 00000001 6400000000000000"), 100), ErrorCode::Damaged,
                     u"LZMA data is damaged");
    }
};

COFFER_TEST(LzmaTest)

} // namespace coffer

#include "lzma_test.moc"
