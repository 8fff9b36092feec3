#include "core/base/parallel.h"
#include "core/formats/package/packagearchive.h"
#include "tests/core/formats/package/packagetools.h"

#include <QStandardPaths>

namespace coffer::testing {

class PackageReadingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_PACKAGE_TOOLS(); }

    void whatTheToolsPackOpensWithItsNamesAndBytes_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("method"); // Of the DLL.
        const auto row = [](const char *line, const char *format, const char *method = "") {
            QTest::newRow(line) << QString::fromLatin1(line) << QString::fromLatin1(format)
                                << QString::fromLatin1(method);
        };
        row("zip -r ../p.pkg .", "zip", "Deflate");
        row("zip -r -0 ../p.pkg .", "zip", "Store");
        row("zip -r -fz ../p.pkg .", "zip", "Deflate");
        row("zip -r -Z bzip2 ../p.pkg .", "zip", "BZip2");
        row("zip -qr - . | cat > ../p.pkg", "zip", "Deflate");
        row("echo comment | zip -r -z ../p.pkg .", "zip", "Deflate");
        row("7z a -tzip ../p.pkg .", "zip", "Deflate");
        row("7z a -tzip -mm=LZMA ../p.pkg .", "zip", "LZMA");
        row("7z a -tzip -mm=xz ../p.pkg .", "zip", "xz");
        row("7z a -t7z ../p.pkg .", "7z", "LZMA2 BCJ");
        row("7z a -t7z -mx0 ../p.pkg .", "7z", "Copy");
        row("7z a -t7z -mx9 ../p.pkg .", "7z", "BCJ2");
        row("7z a -t7z -mf=BCJ2 ../p.pkg .", "7z", "BCJ2");
        row("7z a -t7z -m0=lzma ../p.pkg .", "7z", "LZMA BCJ");
        row("7z a -t7z -ms=off -mhc=off ../p.pkg .", "7z", "LZMA2");
        row("7z a -t7z -mf=Delta:4 ../p.pkg .", "7z", "Delta");
        row("7z a -t7z -mf=off -m0=bzip2 ../p.pkg .", "7z", "BZip2");
        row("7z a -t7z -mf=off -m0=deflate ../p.pkg .", "7z", "Deflate");
        row("tar -cf ../p.pkg .", "tar");
        row("tar --format=pax -cf ../p.pkg .", "tar");
        row("tar --format=ustar -cf ../p.pkg *", "tar");
        row("tar -czf ../p.pkg .", "tar");
        row("tar -cjf ../p.pkg .", "tar");
        row("tar -cJf ../p.pkg .", "tar");
        row("tar --zstd -cf ../p.pkg .", "tar");
        row("tar -c . | split -b 100000 --filter=bzip2 > ../p.pkg", "tar");
        row("tar -c . | split -b 100000 --filter=gzip > ../p.pkg", "tar");
        row("(tar -cz .; head -c 1000 /dev/zero) > ../p.pkg", "tar");
    }

    void whatTheToolsPackOpensWithItsNamesAndBytes()
    {
        QFETCH(QString, line);
        QFETCH(QString, format);
        QFETCH(QString, method);
        const Files files = modFiles();
        VERIFY_LET(archive, Workshop(files).pack(line));

        QCOMPARE(archive->formatId(), format);
        QVERIFY(package::isPackage(*archive));
        QCOMPARE(messagesOf(archive->findings()), QString());
        const QString text = u"docs/read me.txt"_s;
        VERIFY_LET(part, readEntry(archive, text, {200'001, 150'000}));
        QVERIFY(part == files[text].mid(200'001, 150'000));
        VERIFY_LET(read, readEntries(archive));
        QCOMPARE(read.keys(), files.keys());
        QVERIFY(read == files);

        const Properties rows = archive->formatEntryDetails(archive->find(u"SKSE/Plugins/mod.dll"_s).value());
        QVERIFY2(method.isEmpty() || rows.first().value.contains(method), qPrintable(rows.value(0).value));
    }

    void aLastMatchThatCrossesTwoPiecesIsWhole()
    {
        Files files;
        for (int extra = 0; extra < 300; extra += 3)
            files.insert(QString::number(extra), QByteArray(128_KiB + extra, 'a'));
        VERIFY_LET(archive, Workshop(files).pack(u"zip -r ../p.pkg ."_s));
        VERIFY_LET(read, readEntries(archive));
        QVERIFY(read == files);
    }

    void manyThreadsShareASolidBlock()
    {
        Files files;
        for (quint32 index = 0; index < 60; ++index)
            files.insert(QString::number(index), prose(100'000 + index, index));
        VERIFY_LET(archive, Workshop(files).pack(u"7z a -t7z -mx1 ../p.pkg ."_s));

        JobContext context(6);
        VERIFY_OK(parallelFor(files.size(), context, [&](size_t turn) -> Result<void> {
            const QString path = archive->entry(turn * 7 % files.size()).path;
            COFFER_LET(bytes, readEntry(archive, path));
            return bytes == files.value(path) ? Result<void>() : Error{ErrorCode::Damaged, path};
        }));
    }

    void theUnpackedCopyIsPrivateAndHasNoName()
    {
        VERIFY_LET(archive, Workshop(modFiles()).pack(u"tar -czf ../p.pkg ."_s));
        VERIFY_OK(readEntries(archive));

        const QString folder =
            QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + u"/coffer-scratch"_s;
        QVERIFY(QFileInfo(folder).isDir());
        QCOMPARE(QFile::permissions(folder).toInt() & 0x77, 0);
        QCOMPARE(readFolder(folder).keys(), QStringList());
    }

    void emptyPackagesOpen()
    {
        const Workshop workshop({{u"a"_s, "a"}});
        for (const char *line : {"zip ../p.pkg a; zip -d ../p.pkg a", "7z a -t7z ../p.pkg a; 7z d -t7z ../p.pkg a"}) {
            VERIFY_LET(archive, workshop.pack(QString::fromLatin1(line)));
            QVERIFY(archive->entries().empty());
        }
    }

    void aPackageIsNotMistakenForWhatItHolds()
    {
        VERIFY_LET(mpq, packBytes(u"diablo2"_s, {{u"a.txt"_s, "a"}}));
        const Workshop workshop({{u"BTDX.mpq"_s, mpq}});
        VERIFY_LET(tar, workshop.pack(u"tar -cf ../p.pkg BTDX.mpq"_s));
        QCOMPARE(pathsOf(*tar), {u"BTDX.mpq"_s});
        VERIFY_LET(zip, workshop.pack(u"zip -q in.zip BTDX.mpq; zip -q -0 - in.zip | cat > ../p.pkg"_s));
        QCOMPARE(pathsOf(*zip), {u"in.zip"_s});
    }
};

COFFER_TEST(PackageReadingTest)

} // namespace coffer::testing

#include "reading_test.moc"
