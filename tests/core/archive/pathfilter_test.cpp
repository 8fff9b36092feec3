#include "core/archive/pathfilter.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

class PathFilterTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void globsMatch_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<bool>("matches");
        for (const char *pattern :
             {"*", "*.DDS", R"(textures\*)", "textures", "textures/armor/", "iron*", "*/armor/*", "ir?n [[]2].dds",
              "[h-j]ron*", "[!a]ron*", "iron*]*", "textures/armor/iron [2].dds"})
            QTest::newRow(pattern) << QString::fromLatin1(pattern) << true;
        for (const char *pattern : {"*.nif", "armor", "text", "iron", "[!i]ron*", "*.dd", "[", "/"})
            QTest::newRow(pattern) << QString::fromLatin1(pattern) << false;
    }

    void globsMatch()
    {
        QFETCH(QString, pattern);
        QFETCH(bool, matches);
        QCOMPARE(PathFilter::glob(pattern).matches(u"Textures/Armor/Iron [2].dds"), matches);
    }

    void typedTextIsASubstringUnlessItHasAWildcard()
    {
        QVERIFY(PathFilter::typed(uR"( MOR\ir )"_s).matches(u"textures/armor/iron.dds"));
        QVERIFY(!PathFilter::typed(u"ron*"_s).matches(u"textures/armor/iron.dds"));
        QVERIFY(PathFilter::typed(u" "_s).matchesEverything());
    }

    void manyStarsDoNotHang() { QVERIFY(!PathFilter::glob(u"*a"_s.repeated(40) + u'b').matches(QString(1000, u'a'))); }
};

COFFER_TEST(PathFilterTest)

} // namespace coffer

#include "pathfilter_test.moc"
