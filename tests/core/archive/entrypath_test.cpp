#include "core/archive/entrypath.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

class EntryPathTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void slashesAndCaseDoNotMatter()
    {
        QCOMPARE(entrypath::normalized(uR"(\Meshes\\a/B.nif/)"_s), u"Meshes/a/B.nif");
        QCOMPARE(entrypath::key(uR"(É\A)"_s), entrypath::key(u"é/a"_s));
    }

    void numbersSortByValue()
    {
        const QStringList sorted =
            u"2 10 99999999999999999999998 99999999999999999999999 a/z a.dds a01 a1 A2 a10 a_n.dds B"_s.split(u' ');
        for (qsizetype i = 0; i < sorted.size(); ++i) {
            for (qsizetype j = 0; j < sorted.size(); ++j)
                QVERIFY2((entrypath::compareNaturally(sorted[i], sorted[j]) < 0) == (i < j),
                         qPrintable(sorted[i] + u' ' + sorted[j]));
        }
    }

    void repeatsAreNumbered()
    {
        entrypath::UniquePaths unique;
        QStringList claimed;
        for (const QString &path : u"5090 5090 5090 a~2.txt a.txt A.TXT x.y/z x.y/z"_s.split(u' '))
            claimed << unique.claim(path);
        QCOMPARE(claimed.join(u' '), u"5090 5090~2 5090~3 a~2.txt a.txt A~3.TXT x.y/z x.y/z~2");
    }

    void limitsAreExact()
    {
        VERIFY_OK(entrypath::checkLimits(u"a/"_s.repeated(127) + u'a', 1024));
        VERIFY_ERROR(entrypath::checkLimits(u"a"_s, 1025), ErrorCode::LimitExceeded, u"1,024 bytes");
        VERIFY_ERROR(entrypath::checkLimits(u"a/"_s.repeated(128) + u'a', 257), ErrorCode::LimitExceeded,
                     u"128 levels");
    }
};

COFFER_TEST(EntryPathTest)

} // namespace coffer

#include "entrypath_test.moc"
