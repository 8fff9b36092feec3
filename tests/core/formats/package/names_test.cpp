#include "core/codecs/deflate.h"
#include "core/io/bytewriter.h"
#include "core/jobs/extract.h"
#include "core/jobs/select.h"
#include "tests/core/formats/package/packagetools.h"

namespace coffer::testing {

namespace {

/// A zip of one empty file, as from a DOS or Windows program.
QByteArray windowsZip(const QByteArray &name, quint16 flags = 0, const QByteArray &extra = {})
{
    const QByteArray common =
        ByteWriter().u16(20).u16(flags).bytes(QByteArray(18, '\0')).u16(name.size()).u16(extra.size()).data();
    const QByteArray local = "PK\3\4" + common + name + extra;
    const QByteArray central = "PK\1\2" + ByteWriter().u16(20).data() + common + QByteArray(14, '\0') + name + extra;
    return local + central + "PK\5\6"
        + ByteWriter().u32(0).u16(1).u16(1).u32(central.size()).u32(local.size()).u16(0).data();
}

QString onlyPath(const QByteArray &package, const QString &codePage = u"auto"_s)
{
    const Result<ArchivePtr> archive = openBytes(package, {*CodePage::fromName(codePage)});
    return archive ? pathsOf(**archive).join(u'|') : archive.error().message();
}

} // namespace

class PackageNamesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_PACKAGE_TOOLS(); }

    void aZipsFlagOutranksTheChosenCodePage()
    {
        QCOMPARE(onlyPath(windowsZip("größe.txt", 0x800), u"1251"_s), u"größe.txt"_s);
    }

    void namesWithoutTheFlagAreUtf8OrDosUnlessChosen()
    {
        QCOMPARE(onlyPath(windowsZip("größe.txt")), u"größe.txt"_s);
        QCOMPARE(onlyPath(windowsZip("gr\x94\xE1\x65.txt")), u"größe.txt"_s);
        QCOMPARE(onlyPath(windowsZip("\x8C\xA5\xE7.txt"), u"866"_s), u"Меч.txt"_s);
        QCOMPARE(onlyPath(windowsZip("Data\\\x95\x5C.txt"), u"932"_s), u"Data/表.txt"_s);
    }

    void aUnicodePathCountsWhileItMatchesTheName()
    {
        const QByteArray unicode = "剣.txt";
        const QByteArray extra =
            ByteWriter().u16(0x7075).u16(5 + unicode.size()).u8(1).u32(deflate::checksum(asBytes("_.txt"_ba))).data()
            + unicode;
        QCOMPARE(onlyPath(windowsZip("_.txt", 0, extra)), u"剣.txt"_s);
        QCOMPARE(onlyPath(windowsZip("renamed.txt", 0, extra)), u"renamed.txt"_s);
    }

    void longNamesInATarStayWhole()
    {
        const QString folder = QString(120, u'f') + u'/';
        const Files files{{folder + u"a"_s, "1"}, {folder + u"b"_s, "2"}};
        const Workshop workshop(files);
        for (const QString &format : {u"gnu"_s, u"pax"_s, u"ustar"_s}) {
            VERIFY_LET(archive, workshop.pack(u"tar --format=%1 -cf ../p.pkg */*"_s.arg(format)));
            VERIFY_LET(read, readEntries(archive));
            QCOMPARE(read, files);
        }
    }

    void repeatedNamesAreNumbered()
    {
        VERIFY_LET(archive,
                   Workshop({{u"a.txt"_s, "old"}})
                       .pack(u"tar -cf ../p.pkg a.txt; printf new > a.txt; tar -rf ../p.pkg a.txt"_s));
        VERIFY_LET(read, readEntries(archive));
        QCOMPARE(read, (Files{{u"a.txt"_s, "old"}, {u"a~2.txt"_s, "new"}}));
    }

    void linksAreReportedAndNeverFollowed()
    {
        const Workshop workshop({{u"a"_s, "a"}});
        writeFile(workshop.path(u"outside"_s), "outside");
        VERIFY_OK(workshop.run(u"ln -s ../outside link"_s));
        for (const char *line : {"zip -y ../p.pkg a link", "7z a -t7z -snl ../p.pkg a link", "tar -cf ../p.pkg a link",
                                 "rm link; ln a link; tar -cf ../p.pkg a link"}) {
            VERIFY_LET(archive, workshop.pack(QString::fromLatin1(line)));
            VERIFY_LET(read, readEntries(archive));
            QCOMPARE(read, (Files{{u"a"_s, "a"}}));
            QVERIFY2(messagesOf(archive->findings()).contains(u"link: left out: this is a link"), line);
        }
    }

    void pipesAndSparseFilesAreNamed()
    {
        const Workshop workshop({{u"z"_s, "z"}});
        VERIFY_OK(workshop.run(u"mkfifo pipe; truncate -s 1M holes; echo end >> holes"_s));
        for (const QString &format : {u"gnu"_s, u"pax"_s}) {
            VERIFY_LET(archive, workshop.pack(u"tar --format=%1 -Scf ../p.pkg pipe holes z"_s.arg(format)));
            QVERIFY(messagesOf(archive->findings()).contains(u"pipe: left out"));
            VERIFY_ERROR(readEntry(archive, u"holes"_s), ErrorCode::Unsupported, u"sparse");
            VERIFY_LET(last, readEntry(archive, u"z"_s));
            QCOMPARE(last, "z");
        }
    }

    void extractionStaysInItsFolder()
    {
        const Workshop workshop({{u"a"_s, "a"}});
        VERIFY_LET(archive, workshop.pack(u"tar -Pcf ../p.pkg ../in/a"_s));
        VERIFY_OK(workshop.run(u"rm a"_s));
        JobContext context;
        VERIFY_LET(plan,
                   planExtraction(extractItems(archive, selectByGlobs(*archive, {}).entries), {workshop.path(u"out"_s)},
                                  context));
        VERIFY_LET(report, extract(plan, context));

        QCOMPARE(report.notices.size(), 1U);
        QCOMPARE(readFolder(workshop.path(u"out"_s)).size(), 1);
        QVERIFY(readFolder(workshop.path(u"in"_s)).isEmpty());
    }

    void theLimitsOnPathsHold()
    {
        VERIFY_OK(openBytes(windowsZip(QByteArray(1024, 'a'))));
        VERIFY_ERROR(openBytes(windowsZip(QByteArray(1025, 'a'))), ErrorCode::LimitExceeded, u"1,024");
        VERIFY_ERROR(openBytes(windowsZip("a/"_ba.repeated(129) + 'a')), ErrorCode::LimitExceeded, u"128");
    }
};

COFFER_TEST(PackageNamesTest)

} // namespace coffer::testing

#include "names_test.moc"
