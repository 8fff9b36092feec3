#include "core/codecs/storm/huffman.h"
#include "core/codecs/storm/pkware.h"
#include "tests/core/codecs/storm/inputs.h"

#include <QProcess>
#include <QStandardPaths>

namespace coffer {

using namespace testing;

namespace {

QString oraclePath()
{
    return QStandardPaths::findExecutable(u"stormlib_codec_oracle"_s, {QCoreApplication::applicationDirPath()});
}

/// oracle.cpp lists the commands.
Result<QByteArray> askStormLib(const QString &command, const QList<qsizetype> &numbers, const QByteArray &input)
{
    QStringList arguments{command};
    for (const qsizetype number : numbers)
        arguments.append(QString::number(number));

    QProcess oracle;
    oracle.start(oraclePath(), arguments);
    oracle.write(input);
    oracle.closeWriteChannel();
    if (!oracle.waitForFinished() || oracle.exitStatus() != QProcess::NormalExit || oracle.exitCode() != 0)
        return Error{ErrorCode::Damaged, u"StormLib failed to "_s + arguments.join(u' ')};
    return oracle.readAllStandardOutput();
}

/// Uses the reader of the later format versions wherever it knows the mask, since only that one has LZMA.
Result<QByteArray> stormLibDecoded(const QByteArray &stored, qsizetype plainSize)
{
    const bool laterVersionsKnowIt = hex("02 08 10 12 20 22 30 41 81").contains(stored.front());
    return askStormLib(laterVersionsKnowIt ? u"decompress2"_s : u"decompress"_s, {plainSize}, stored);
}

void addMaskRows()
{
    QTest::addColumn<quint8>("mask");
    for (const quint8 mask : encodableMasks())
        QTest::addRow("%02X", mask) << mask;
}

QByteArrayList inputsFor(quint8 mask)
{
    // The last input is so regular that later stages still find something to gain.
    const auto content = storm::isLossy(mask) ? sound : patchwork;
    return {content(700, mask) + QByteArray(100, '\0'), content(4096, mask),
            ("iron dagger!" + QByteArray(20, '\0')).repeated(2048)};
}

} // namespace

class StormLibTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        if (oraclePath().isEmpty())
            SKIP_VISIBLY("StormLib was not found; install libstorm-dev and build again");
    }

    void stormLibReadsOurSectors_data() { addMaskRows(); }

    void stormLibReadsOurSectors()
    {
        QFETCH(quint8, mask);
        for (const QByteArray &plain : inputsFor(mask)) {
            VERIFY_LET(stored, storm::encodeSector(asBytes(plain), mask, 6));
            QCOMPARE_LT(stored.size(), plain.size());
            VERIFY_LET(ours, decodedSector(stored, plain.size()));
            VERIFY_LET(theirs, stormLibDecoded(stored, plain.size()));
            QCOMPARE(theirs, storm::isLossy(mask) ? ours : plain);
        }
    }

    void weReadStormLibsSectors_data() { addMaskRows(); }

    void weReadStormLibsSectors()
    {
        QFETCH(quint8, mask);
        for (const QByteArray &plain : inputsFor(mask)) {
            VERIFY_LET(stored, askStormLib(u"compress"_s, {mask, 0, 0}, plain));
            QCOMPARE_LT(stored.size(), plain.size());
            VERIFY_LET(ours, decodedSector(stored, plain.size()));
            VERIFY_LET(expected, storm::isLossy(mask) ? stormLibDecoded(stored, plain.size()) : plain);
            QCOMPARE(ours, expected);
        }
    }

    void soundIsEncodedToTheSameBytesAtEveryQuality()
    {
        using enum adpcm::Quality;
        const QByteArray plain = sound(16'384);
        for (const auto &[quality, level] : {std::pair{Low, 1}, {Medium, 0}, {High, 3}}) {
            for (const quint8 mask : {0x40, 0x80, 0x41, 0x81}) {
                VERIFY_LET(theirs, askStormLib(u"compress"_s, {mask, 0, level}, plain));
                VERIFY_LET(ours, storm::encodeSector(asBytes(plain), mask, 0, quality));
                QCOMPARE(ours, theirs);
                VERIFY_LET(theyHear, stormLibDecoded(ours, plain.size()));
                VERIFY_LET(weHear, decodedSector(theirs, plain.size()));
                QCOMPARE(weHear, theyHear);
            }
        }
    }

    void everyHuffmanTableAgreesBothWays()
    {
        for (int table = 0; table < huffman::tableCount; ++table) {
            // The noise brings in every byte value, and the rest makes up for that with any table.
            const QByteArray plain =
                patchwork(1000, table) + noise(2000, table) + QByteArray(20'000, table == 2 ? ' ' : '\0');
            VERIFY_LET(ours, huffman::compress(asBytes(plain), table));
            VERIFY_LET(theirs, askStormLib(u"compress"_s, {storm::mask::huffman, table, 0}, plain));
            QCOMPARE('\x01' + ours, theirs);
            VERIFY_LET(theyRead, stormLibDecoded('\x01' + ours, plain.size()));
            QCOMPARE(theyRead, plain);
            VERIFY_LET(weRead, decodedSector(theirs, plain.size()));
            QCOMPARE(weRead, plain);
        }
    }

    void aShortHuffmanEndIsReadWhereverItFallsInAByte()
    {
        for (int size = 100; size < 108; ++size) {
            const QByteArray plain(size, '\0');
            VERIFY_LET(ours, storm::encodeSector(asBytes(plain), storm::mask::huffman, 0));
            VERIFY_LET(theyRead, stormLibDecoded(ours, size));
            QCOMPARE(theyRead, plain);
            VERIFY_LET(theirs, askStormLib(u"compress"_s, {storm::mask::huffman, 0, 0}, plain));
            VERIFY_LET(weRead, decodedSector(theirs, size));
            QCOMPARE(weRead, plain);
        }
    }

    void stormLibExplodesEveryModeAndDictionary()
    {
        using enum pkware::Dictionary;
        const QByteArray plain = patchwork(150'000) + noise(3000);
        for (const auto literals : {pkware::Literals::Binary, pkware::Literals::Ascii}) {
            for (const auto dictionary : {OneKiB, TwoKiB, FourKiB}) {
                const QByteArray stream = pkware::implode(asBytes(plain), literals, dictionary);
                VERIFY_LET(theirs, askStormLib(u"explode"_s, {plain.size()}, stream));
                QCOMPARE(theirs, plain);
            }
        }
    }

    void weExplodeWhatStormLibImplodesAndPackAsTightly()
    {
        qsizetype ourTotal = 0;
        qsizetype theirTotal = 0;
        for (const int size : {1000, 2000, 4096, 16'384, 100'000}) {
            const QByteArray plain = patchwork(size, size);
            VERIFY_LET(stream, askStormLib(u"implode"_s, {}, plain));
            VERIFY_LET(exploded, explodedSector(stream, size));
            QCOMPARE(exploded, plain);
            theirTotal += stream.size();
            ourTotal += storm::implodeSector(asBytes(plain)).size();
        }
        QCOMPARE_LE(ourTotal, theirTotal * 1.01);
    }
};

COFFER_TEST(StormLibTest)

} // namespace coffer

#include "stormlib_test.moc"
