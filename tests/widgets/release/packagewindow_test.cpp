#include "tests/core/formats/package/packagetools.h"
#include "tests/support/session.h"

namespace coffer::testing {

class PackageWindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        REQUIRE_PACKAGE_TOOLS();
        VERIFY_LET(bytes, Workshop(modContent()).packedBytes(u"7z a -t7z ../p.pkg ."_s));
        m_package = bytes;
    }

    void aPackageOpensAndPreviews()
    {
        Session window;
        QVERIFY(window.open(u"Mod.7z"_s, m_package));
        window.click(u"docs/a.txt"_s);
        QTRY_VERIFY(window.shows(u"First words"_s));
        QVERIFY(window.shows(u"7z package"_s));
    }

    void theWindowOutlivesABrokenHelper_data()
    {
        QTest::addColumn<QByteArray>("script");
        QTest::newRow("missing") << QByteArray();
        QTest::newRow("crashed") << "greet; kill -SEGV $$"_ba;
        QTest::newRow("stalled") << "greet; exec sleep 600"_ba;
    }

    void theWindowOutlivesABrokenHelper()
    {
        QFETCH(QByteArray, script);
        Session window;
        writeFile(window.file(u"Mod.7z"_s), m_package);
        {
            const MockHelper helper(script);
            QVERIFY(!script.isEmpty() || QFile::remove(helper.program()));
            window.openPaths({window.file(u"Mod.7z"_s)});
            QTRY_VERIFY_WITH_TIMEOUT(window.message().contains(QLatin1StringView(QTest::currentDataTag())), 60'000);
        }
        QVERIFY(window.open(u"Mod.7z"_s, m_package));
    }

private:
    QByteArray m_package;
};

COFFER_TEST(PackageWindowTest)

} // namespace coffer::testing

#include "packagewindow_test.moc"
