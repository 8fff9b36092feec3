#include "core/formats/package/packagewriter.h"
#include "tests/core/formats/package/packagetools.h"

#include <csignal>
#include <future>

namespace coffer::testing {

class PackageHelperTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        REQUIRE_PACKAGE_TOOLS();
        const Workshop workshop(m_files);
        VERIFY_LET(zip, workshop.packedBytes(u"zip -1 ../p.pkg *"_s));
        VERIFY_LET(solid, workshop.packedBytes(u"tar -c * | gzip -1 > ../p.pkg"_s));
        m_zip = zip;
        m_solid = solid;
    }

    void aMissingHelperIsNamedAndOtherFormatsOpen()
    {
        const MockHelper helper({});
        QVERIFY(QFile::remove(helper.program()));
        VERIFY_ERROR(openBytes(m_zip), ErrorCode::Io, helper.program() + u", which is missing"_s);
        VERIFY_LET(bsa, packBytes(u"morrowind"_s, {{u"a"_s, "a"}}));
        VERIFY_OK(openBytes(bsa));
    }

    void aBrokenHelperGivesAMessageAndIsEnded_data()
    {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("words");
        QTest::newRow("lacks a library") << "exit 127"_ba << u"crashed (exit status 127)"_s;
        QTest::newRow("crashes") << "greet; kill -SEGV $$"_ba << u"crashed (signal 11)"_s;
        QTest::newRow("never greets") << "exec sleep 600"_ba << u"stalled"_s;
        QTest::newRow("stalls") << "greet; exec sleep 600"_ba << u"stalled"_s;
        QTest::newRow("is another program") << "echo Usage: other; read line"_ba << u"does not understand"_s;
    }

    void aBrokenHelperGivesAMessageAndIsEnded()
    {
        QFETCH(QByteArray, script);
        QFETCH(QString, words);
        const QTemporaryDir folder;
        writeFile(folder.filePath(u"a.zip"_s), "old");
        {
            const MockHelper helper(script);
            VERIFY_ERROR(openBytes(m_zip), ErrorCode::Io, words);
            JobContext context;
            VERIFY_ERROR(
                package::makeWriter(package::Format::Zip)->save(draftOf(m_files), folder.filePath(u"a.zip"_s), context),
                ErrorCode::Io, words);
            for (const int id : helper.processIds())
                QCOMPARE(::kill(id, 0), -1);
        }
        QCOMPARE(readFolder(folder.path()), (Files{{u"a.zip"_s, "old"}}));
        VERIFY_OK(openBytes(m_zip));
    }

    void aCrashWhileReadingFailsThatReadOnly()
    {
        const MockHelper helper("exec \"$real\"");
        VERIFY_LET(archive, openBytes(m_zip));
        QCOMPARE(helper.processIds().size(), 1);
        const auto endHelper = [id = helper.processIds().first()](ByteView) -> Result<void> {
            ::kill(id, SIGKILL);
            return {};
        };
        JobContext context;
        VERIFY_ERROR(archive->read(archive->find(u"b"_s).value(), {}, endHelper, context), ErrorCode::Io,
                     u"b: the package helper crashed");
        VERIFY_LET(read, readEntries(archive));
        QVERIFY(read == m_files);
    }

    void aCancelDoesNotWaitForAStalledHelper()
    {
        VERIFY_LET(archive, openBytes(m_zip));
        const MockHelper helper("greet; exec sleep 600");
        qputenv("COFFER_PACKAGE_PATIENCE", "600");
        JobContext context;
        auto read = std::async(std::launch::async, [&] { return Source::fromEntry(archive, 0).read({}, context); });
        const bool hasStarted = QTest::qWaitFor([&] { return !helper.processIds().isEmpty(); }, 30'000);
        context.cancel();
        QVERIFY(hasStarted);
        VERIFY_ERROR(read.get(), ErrorCode::Cancelled, u"");
    }

    void oneHelperServesManyReadsAndOutlivesACancelledPreview()
    {
        const MockHelper helper("exec \"$real\"");
        VERIFY_LET(zip, openBytes(m_zip));
        VERIFY_OK(readEntries(zip));
        VERIFY_LET(solid, openBytes(m_solid));
        JobContext preview;
        const auto cancel = [&](ByteView) -> Result<void> {
            preview.cancel();
            return {};
        };
        VERIFY_ERROR(solid->read(solid->find(u"b"_s).value(), {}, cancel, preview), ErrorCode::Cancelled, u"");
        VERIFY_LET(read, readEntries(solid));
        QVERIFY(read == m_files);
        QCOMPARE(helper.processIds().size(), 1);
    }

private:
    const Files m_files{{u"a"_s, prose(1000)}, {u"b"_s, prose(100'000).repeated(60)}};
    QByteArray m_zip;
    QByteArray m_solid;
};

COFFER_TEST(PackageHelperTest)

} // namespace coffer::testing

#include "helper_test.moc"
