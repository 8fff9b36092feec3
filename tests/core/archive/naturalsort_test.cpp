#include "core/archive/entrypath.h"
#include "core/archive/naturalsort.h"
#include "tests/support/fixtures.h"

#include <QRandomGenerator>

#include <numeric>

namespace coffer {

class NaturalSortTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void agreesWithComparingPairs_data()
    {
        QTest::addColumn<int>("nameCount");
        QTest::newRow("at once") << 3000;
        QTest::newRow("in parts") << 250'001;
    }

    void agreesWithComparingPairs()
    {
        QFETCH(const int, nameCount);
        const QStringList pieces = u"a A b é É ж 中 _ . / 0 00 1 9 10 longsharedstart"_s.split(u' ')
            << QString(300, u'7') << QString(1, QChar()) << QString(1, QChar(0xFFFF));
        QRandomGenerator random(8);
        QStringList names(nameCount);
        for (QString &name : names) {
            for (int count = random.bounded(6); count > 0; --count)
                name += pieces.at(random.bounded(pieces.size()));
        }

        std::vector<quint32> sorted(names.size());
        std::iota(sorted.begin(), sorted.end(), 0);
        std::vector<quint32> expected = sorted;
        std::ranges::stable_sort(
            expected, [&](quint32 a, quint32 b) { return entrypath::compareNaturally(names.at(a), names.at(b)) < 0; });
        sortNaturally(sorted, [&](quint32 item) { return QStringView(names.at(item)); });
        QVERIFY(sorted == expected);
    }
};

COFFER_TEST(NaturalSortTest)

} // namespace coffer

#include "naturalsort_test.moc"
