#include "core/formats/ba2/ba2dds.h"
#include "tests/core/formats/ba2/ba2fixtures.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

Result<QByteArray> sendThrough(const QByteArray &dds, const ba2::WriteOptions &options)
{
    COFFER_LET(bytes, packBa2({{u"textures/a.dds"_s, dds}}, options));
    COFFER_LET(archive, openBytes(bytes));
    return readEntry(archive, u"textures/a.dds"_s);
}

QString chunksOf(const ba2::Record &record)
{
    QStringList chunks;
    for (const ba2::Chunk &chunk : record.chunks)
        chunks << u"%1-%2:%3"_s.arg(chunk.firstMip).arg(chunk.lastMip).arg(chunk.size);
    return chunks.join(u' ');
}

/// A texture as NVIDIA's tools see it.
class NvidiaView
{
public:
    static bool isInstalled() { return !QStandardPaths::findExecutable(u"nvddsinfo"_s).isEmpty(); }

    explicit NvidiaView(const QByteArray &dds)
    {
        writeFile(m_folder.filePath(u"a.dds"_s), dds);
        m_info = run(u"nvddsinfo"_s, {u"a.dds"_s});
    }

    /// Format, size, mips and faces.
    QString facts() const
    {
        return u"%1, %2 x %3, %4 mips, %5"_s.arg(format(), field(u"Width"_s), field(u"Height"_s))
            .arg(std::max(1, field(u"Mipmap count"_s).toInt()))
            .arg(field(u"Caps 2"_s));
    }

    /// Of the first mip of the first face, as a TGA file.
    QByteArray picture() const
    {
        run(u"nvdecompress"_s, {u"a.dds"_s});
        return readFolder(m_folder.path()).value(u"a.tga"_s);
    }

private:
    QString run(const QString &tool, const QStringList &arguments) const
    {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start(tool, arguments);
        process.waitForFinished();
        return QString::fromLatin1(process.readAllStandardOutput());
    }

    QString field(const QString &name) const
    {
        return QRegularExpression(name + u": '?(\\w+)"_s).match(m_info).captured(1);
    }

    QString format() const
    {
        const QString fourCc = field(u"FourCC"_s);
        if (fourCc.isEmpty() && field(u"Bit count"_s) == u"8")
            return u"8 bits"_s; // Pillow's own writer has the wrong mask for these.
        if (fourCc.isEmpty())
            return field(u"Bit count"_s) + u' ' + field(u"Red mask"_s) + u' ' + field(u"Alpha mask"_s);
        const QString name = fourCc == u"DX10" ? field(u"DXGI Format"_s) : fourCc;
        const QMap<QString, QString> synonyms{
            {u"ATI1"_s, u"BC4U"_s}, {u"80"_s, u"BC4U"_s}, {u"ATI2"_s, u"BC5U"_s}, {u"83"_s, u"BC5U"_s}};
        return synonyms.value(name, name);
    }

    QTemporaryDir m_folder;
    QString m_info;
};

} // namespace

class Ba2TexturesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void mipsAreSplitIntoChunks()
    {
        const auto split = [](const DdsFile &dds) {
            return chunksOf(directoryOf(*packBa2({{u"a.dds"_s, dds.bytes()}}, starfieldTextures)).records[0]);
        };
        QCOMPARE(split({1024, 1024, 11, 699'064}), u"0-0:524288 1-1:131072 2-10:43704");
        QCOMPARE(split({800, 600, 10, 320'424}), u"0-0:240000 1-9:80424");
        QCOMPARE(split({512, 512, 10, 2'097'312, "DXT5", 0, true}), u"0-9:2097312");
        QCOMPARE(split({1024, 1024, 2, 655'360}), u"0-0:524288 1-1:131072");
        QCOMPARE(split({2048, 256, 2, 327'680}), u"0-1:327680");
        QCOMPARE(chunksOf({.chunks = *ba2::splitIntoChunks({8192, 8192, 14, 71})}),
                 u"0-0:33554432 1-1:8388608 2-2:2097152 3-13:699064");
        VERIFY_ERROR(ba2::splitIntoChunks({65535, 65535, 1, 28}), ErrorCode::LimitExceeded, u"4 GiB");
    }

    void realRecordsAreMadeAgainFromTheirTextures()
    {
        REQUIRE_SAMPLES();
        for (const QString &name :
             {u"bsa-rs/fo4_chunk_test/in.ba2"_s, u"bsa-rs/fo4_cubemap_test/in.ba2"_s, u"bsa-rs/fo4_dds_test/in.ba2"_s,
              u"testing-plugins/Fallout 4/Blank - Textures.ba2"_s}) {
            const QByteArray real = readFile(samplePath(name));
            VERIFY_LET(ours, packBa2(*readEntries(*openBytes(real)), fallout4Textures));
            QCOMPARE(ours.mid(24, 24), real.mid(24, 24));
            QCOMPARE(chunksOf(directoryOf(ours).records[0]), chunksOf(directoryOf(real).records[0]));
        }
    }

    void theRebuiltHeaderHasEachField()
    {
        const QByteArray zeros(44, '\0');
        QCOMPARE(ba2::makeDdsHeader({600, 800, 10, 71}),
                 QByteArray::fromHex("44445320 7c000000 07100a00 58020000 20030000 80a90300 01000000 0a000000") + zeros
                     + QByteArray::fromHex("20000000 04000000 44585431") + zeros.first(20)
                     + QByteArray::fromHex("08104000") + zeros.first(16));
        QCOMPARE(ba2::makeDdsHeader({8, 8, 1, 29, ba2::Texture::cubeMapFlag}),
                 QByteArray::fromHex("44445320 7c000000 0f100200 08000000 08000000 20000000 01000000 01000000") + zeros
                     + QByteArray::fromHex("20000000 04000000 44583130") + zeros.first(20)
                     + QByteArray::fromHex("08100000 00fe0000") + zeros.first(12)
                     + QByteArray::fromHex("1d000000 03000000 04000000 01000000 00000000"));
    }

    void everyKnownFormatSurvivesASecondTrip()
    {
        JobContext context;
        for (int format = 0; format < 256; ++format) {
            const ba2::Texture texture{6, 10, 3, quint8(format)};
            const QByteArray dds = ba2::makeDdsHeader(texture) + noise(texture.pixelSize());
            const Result<ba2::TextureFile> examined = ba2::examineTexture(Source::fromBytes(dds), context);
            if (ba2::formatSize(format))
                QVERIFY2(examined && examined->texture.dxgiFormat == format, QByteArray::number(format));
            else
                VERIFY_ERROR(examined, ErrorCode::Unsupported, u"DXGI %1"_s.arg(format));
        }
    }

    void whatARecordCannotHoldIsRefusedWithTheReason_data()
    {
        QTest::addColumn<QByteArray>("dds");
        QTest::addColumn<ErrorCode>("code");
        const QByteArray plain = DdsFile().bytes();
        const QByteArray extended = DdsFile{.dxgiFormat = 71}.bytes();
        QTest::newRow("not a DDS") << prose(200) << ErrorCode::Unsupported;
        QTest::newRow("ends within") << extended.first(140) << ErrorCode::Truncated;
        QTest::newRow("hold a volume") << withField(plain, 112, 0x200000) << ErrorCode::Unsupported;
        QTest::newRow("volume texture") << withField(extended, 132, 4) << ErrorCode::Unsupported;
        QTest::newRow("array") << withField(extended, 140, 2) << ErrorCode::Unsupported;
        QTest::newRow("lacks faces") << withField(plain, 112, 0x0E00) << ErrorCode::Unsupported;
        QTest::newRow("24-bit RGB") << withField(withField(plain, 80, 0x40), 88, 24) << ErrorCode::Unsupported;
        QTest::newRow("DXT2") << DdsFile{.fourCc = "DXT2"}.bytes() << ErrorCode::Unsupported;
        QTest::newRow("65,535") << DdsFile{.width = 65'536}.bytes() << ErrorCode::LimitExceeded;
        QTest::newRow("0 x 4") << DdsFile{.width = 0}.bytes() << ErrorCode::Damaged;
        QTest::newRow("4 mips") << DdsFile{.mips = 4}.bytes() << ErrorCode::Damaged;
        QTest::newRow("7 bytes") << plain.chopped(1) << ErrorCode::Truncated;
        QTest::newRow("9 bytes") << QByteArray(plain + 'x') << ErrorCode::Damaged;
    }

    void whatARecordCannotHoldIsRefusedWithTheReason()
    {
        QFETCH(QByteArray, dds);
        QFETCH(ErrorCode, code);
        const Result<QByteArray> sent = sendThrough(dds, fallout4Textures);
        VERIFY_ERROR(sent, code, QString::fromLatin1(QTest::currentDataTag()));
        QCOMPARE(sent.error().entry, u"textures/a.dds");
    }

    void nvidiasToolsSeeTheSameTexture_data()
    {
        QTest::addColumn<QByteArray>("dds");
        QTest::addColumn<QString>("facts");
        QTest::newRow("BC1 in chunks") << DdsFile{800, 600, 10, 320'424}.bytes()
                                       << u"DXT1, 800 x 600, 10 mips, 0x00000000"_s;
        QTest::newRow("BC2, odd sides") << DdsFile{13, 7, 4, 192, "DXT3"}.bytes()
                                        << u"DXT3, 13 x 7, 4 mips, 0x00000000"_s;
        QTest::newRow("BC3 cube map") << DdsFile{16, 16, 5, 2208, "DXT5", 0, true}.bytes()
                                      << u"DXT5, 16 x 16, 5 mips, 0x0000FE00"_s;
        QTest::newRow("BC1 sRGB cube map")
            << DdsFile{8, 8, 2, 240, {}, 72, true}.bytes() << u"72, 8 x 8, 2 mips, 0x0000FE00"_s;
    }

    void nvidiasToolsSeeTheSameTexture()
    {
        if (!NvidiaView::isInstalled())
            SKIP_VISIBLY("nvddsinfo is not installed");
        QFETCH(QByteArray, dds);
        QFETCH(QString, facts);
        const QByteArray picture = NvidiaView(dds).picture();
        QVERIFY(!picture.isEmpty());
        for (const ba2::WriteOptions &options : {fallout4Textures, starfieldTextures}) {
            VERIFY_LET(returned, sendThrough(dds, options));
            const NvidiaView after(returned);
            QCOMPARE(after.facts(), facts);
            // For sRGB, which it does not decode, nvdecompress writes whatever is in its memory.
            QVERIFY(!facts.startsWith(u"DXT") || after.picture() == picture);
            QVERIFY(pixelsOf(returned) == pixelsOf(dds));
        }
    }

    void realTexturesComeBackTheSame()
    {
        REQUIRE_SAMPLES();
        if (!NvidiaView::isInstalled())
            SKIP_VISIBLY("nvddsinfo is not installed");
        QStringList refused;
        for (const QFileInfo &sample : QDir(samplePath(u"Pillow"_s)).entryInfoList({u"*.dds"_s})) {
            const QByteArray dds = readFile(sample.filePath());
            const Result<QByteArray> returned = sendThrough(dds, fallout4Textures);
            if (!returned) {
                refused << sample.baseName();
                continue;
            }
            const QString facts = NvidiaView(dds).facts();
            QVERIFY2(facts.contains(QRegularExpression(u"\\d+ x \\d+"_s)), qPrintable(sample.fileName()));
            QCOMPARE(NvidiaView(*returned).facts(), facts);
            QVERIFY2(pixelsOf(*returned) == pixelsOf(dds), qPrintable(sample.fileName()));
        }
        // These have pixel formats without a DXGI number, or more or fewer pixels than their headers call for.
        QCOMPARE(refused.join(u' '),
                 u"ati1 bgr15 dxt5-colorblock-alpha-issue-4142 hopper unimplemented_dxgi_format "
                 "unimplemented_pfflags unsupported_bitcount");
    }
};

COFFER_TEST(Ba2TexturesTest)

} // namespace coffer

#include "textures_test.moc"
