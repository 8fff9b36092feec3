#include "core/archive/duplicatecontent.h"
#include "core/codecs/deflate.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

class DuplicateContentTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void copiesPointToTheFirst()
    {
        const QByteArray big = noise(20'000);
        const QByteArray differsAtTheEnd = big.chopped(1) + char(~big.back());
        Draft draft = draftOf(
            {{u"0"_s, big}, {u"1"_s, differsAtTheEnd}, {u"2"_s, big}, {u"3"_s, "x"}, {u"4"_s, big}, {u"5"_s, big}});
        draft[5].compression = Compression::Zlib;
        JobContext context;
        VERIFY_LET(firstCopies, findFirstCopies(draft, context));
        QCOMPARE(firstCopies, (std::vector<size_t>{0, 1, 0, 3, 0, 5}));
    }

    void anEqualChecksumIsNotEnough()
    {
        // The second differs from the first by CRC-32's own polynomial.
        const QByteArray first(8, '\0');
        const QByteArray second = QByteArray::fromHex("410671db01000000");
        QCOMPARE(deflate::checksum(asBytes(first)), deflate::checksum(asBytes(second)));
        JobContext context;
        VERIFY_LET(firstCopies, findFirstCopies(draftOf({{u"a"_s, first}, {u"b"_s, second}}), context));
        QCOMPARE(firstCopies, (std::vector<size_t>{0, 1}));
    }
};

COFFER_TEST(DuplicateContentTest)

} // namespace coffer

#include "duplicatecontent_test.moc"
