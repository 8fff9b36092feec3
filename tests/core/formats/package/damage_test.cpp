#include "tests/core/formats/package/packagetools.h"

#include <QRandomGenerator>
#include <QtEndian>

namespace coffer::testing {

class PackageDamageTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_PACKAGE_TOOLS(); }

    void whatCannotBeOpenedIsRefusedByName_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("words");
        const auto row = [](const char *line, const char *words) {
            QTest::newRow(line) << QString::fromLatin1(line) << QString::fromLatin1(words);
        };
        row("zip -P word ../p.pkg a", "encrypted");
        row("7z a -tzip -pword -mem=AES256 ../p.pkg a", "encrypted");
        row("7z a -t7z -pword ../p.pkg a", "encrypted");
        row("7z a -t7z -pword -mhe ../p.pkg a", "encrypted");
        row("7z a -t7z -m0=ppmd ../p.pkg a", "PPMd");
        row("7z a -tzip -mm=Deflate64 ../p.pkg a", "Deflate64");
        row("zip -0 -s 64k s.zip a; mv s.zip ../p.pkg", "split");
        row("zip -0 -s 64k s.zip a; mv s.z01 ../p.pkg", "split");
        row("7z a -v1k s.7z a; mv s.7z.001 ../p.pkg", "split");
        row("zip s.zip a; head -c 1000 s.zip > ../p.pkg", "truncated");
        row("gzip < a > ../p.pkg", "not a tar");
        row(R"(printf 'Rar!\032\007\001\000' > ../p.pkg)", "RAR");
    }

    void whatCannotBeOpenedIsRefusedByName()
    {
        QFETCH(QString, line);
        QFETCH(QString, words);
        const Workshop workshop({{u"a"_s, prose(150'000)}});
        const Result<ArchivePtr> archive = workshop.pack(line);
        QVERIFY(!archive);
        QCOMPARE(archive.error().file, workshop.path(u"p.pkg"_s));
        QVERIFY2(archive.error().cause.contains(words), errorText(archive));
    }

    void anEncryptedFileAmongOthersFailsAlone()
    {
        VERIFY_LET(archive, Workshop({{u"a"_s, "a"}, {u"b"_s, "b"}}).pack(u"zip ../p.pkg a; zip -P word ../p.pkg b"_s));
        VERIFY_OK(readEntry(archive, u"a"_s));
        VERIFY_ERROR(readEntry(archive, u"b"_s), ErrorCode::Unsupported, u"b: it is encrypted");
        QVERIFY(messagesOf(archive->findings()).contains(u"1 file cannot be read"));
    }

    void aFlippedBitFailsItsFileAlone()
    {
        // Noise is stored as it is, even within deflate and LZMA2, so only the checksum can tell.
        const Files files{{u"a"_s, noise(5000, 1)}, {u"b"_s, noise(5000, 2)}, {u"c"_s, noise(5000, 3)}};
        const Workshop workshop(files);
        for (const char *line : {"zip -0 ../p.pkg *", "zip -q - * | cat > ../p.pkg", "7z a -t7z ../p.pkg ."}) {
            VERIFY_LET(bytes, workshop.packedBytes(QString::fromLatin1(line)));
            const qsizetype place = bytes.indexOf(files[u"b"_s].mid(100, 20));
            QVERIFY2(place > 0, line);
            bytes[place] = char(bytes[place] ^ 1);

            VERIFY_LET(archive, openBytes(bytes));
            VERIFY_ERROR(readEntry(archive, u"b"_s), ErrorCode::Damaged,
                         u"b: the data is damaged: it does not match its checksum");
            VERIFY_OK(readEntry(archive, u"a"_s));
            VERIFY_OK(readEntry(archive, u"c"_s));
        }
    }

    void aCutTarGivesWhatItStillHas()
    {
        const Workshop workshop({{u"a"_s, noise(50'000, 1)}, {u"b"_s, noise(50'000, 2)}});
        for (const char *line : {"tar -cf ../p.pkg a b", "tar -czf ../p.pkg a b"}) {
            VERIFY_LET(bytes, workshop.packedBytes(QString::fromLatin1(line)));
            VERIFY_LET(archive, openBytes(bytes.first(80'000)));
            QVERIFY(hasFault(archive->findings()));
            VERIFY_LET(first, readEntry(archive, u"a"_s));
            QVERIFY(first == noise(50'000, 1));
            VERIFY_ERROR(readEntry(archive, u"b"_s), ErrorCode::Truncated, u"ends early");
        }
    }

    void aClaimOfTooManyFilesIsRefused()
    {
        VERIFY_LET(bytes, Workshop({{u"a"_s, "a"}}).packedBytes(u"zip -fz ../p.pkg a"_s));
        qToLittleEndian<quint64>(2'000'001, bytes.data() + bytes.lastIndexOf("PK\6\6") + 32);
        VERIFY_ERROR(openBytes(bytes), ErrorCode::LimitExceeded, u"2,000,000");
    }

    void damageNeverGivesWrongBytes_data()
    {
        QTest::addColumn<QString>("line");
        for (const char *line :
             {"zip ../p.pkg *", "zip -fz -Z bzip2 ../p.pkg *", "7z a -t7z ../p.pkg .", "7z a -t7z -mf=BCJ2 ../p.pkg .",
              "tar -czf ../p.pkg *", "tar -cjf ../p.pkg *", "tar -cJf ../p.pkg *", "tar --zstd -cf ../p.pkg *"})
            QTest::newRow(line) << QString::fromLatin1(line);
    }

    void damageNeverGivesWrongBytes()
    {
        QFETCH(QString, line);
        const Files files{{u"a"_s, prose(700, 1)}, {u"b"_s, prose(900, 2)}};
        VERIFY_LET(sound, Workshop(files).packedBytes(line));
        QRandomGenerator random(7);
        int refusals = 0;
        const auto countRefusal = [&](const Error &error) {
            ++refusals;
            return !error.cause.contains(u"helper");
        };
        for (int round = 0; round < 60; ++round) {
            QByteArray bytes = sound;
            const qsizetype place = random.bounded(bytes.size());
            bytes[place] = char(bytes[place] ^ (1 << random.bounded(8)));
            const Result<ArchivePtr> archive = openBytes(bytes);
            QVERIFY2(archive || countRefusal(archive.error()), errorText(archive));
            if (!archive || hasFault((*archive)->findings()))
                continue;
            for (const Entry &entry : (*archive)->entries()) {
                const Result<QByteArray> read = readEntry(*archive, entry.path);
                QVERIFY2(read ? files.values().contains(*read) : countRefusal(read.error()), errorText(read));
            }
        }
        QVERIFY(refusals > 20);
    }
};

COFFER_TEST(PackageDamageTest)

} // namespace coffer::testing

#include "damage_test.moc"
