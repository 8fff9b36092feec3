#include "core/content/bytes/bytesearch.h"
#include "core/content/bytes/hexnotation.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

qint64 offsetOfMatch(const QByteArray &content, const BytePattern &pattern, quint64 from, SearchDirection direction)
{
    JobContext context;
    return static_cast<qint64>(
        findBytes(GeneratedEntry::source(content), pattern, from, direction, context)->value_or(-1));
}

} // namespace

class ByteSearchTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aSearchGoesEitherWayAndWraps()
    {
        using enum SearchDirection;
        const QByteArray content = "..aaa...aa.";
        QCOMPARE(offsetOfMatch(content, {"aa"}, 2, Forward), 2);
        QCOMPARE(offsetOfMatch(content, {"aa"}, 3, Forward), 3);
        QCOMPARE(offsetOfMatch(content, {"aa"}, 9, Forward), 2);
        QCOMPARE(offsetOfMatch(content, {"aa"}, 8, Backward), 3);
        QCOMPARE(offsetOfMatch(content, {"aa"}, 2, Backward), 8);
        QCOMPARE(offsetOfMatch(content, {"AA"}, 0, Forward), -1);
        QCOMPARE(offsetOfMatch(content, {"AA", Qt::CaseInsensitive}, 0, Forward), 2);
    }

    void aMatchMayStraddleTwoPiecesOrStretches()
    {
        for (const qint64 offset : {qint64(GeneratedEntry::pieceSize) - 2, qint64(2_MiB) - 2}) {
            const QByteArray content = QByteArray(3_MiB, '.').replace(offset, 6, "needle");
            QCOMPARE(offsetOfMatch(content, {"needle"}, 0, SearchDirection::Forward), offset);
            QCOMPARE(offsetOfMatch(content, {"needle"}, 3_MiB, SearchDirection::Backward), offset);
        }
    }

    void aNearMatchIsFoundWithoutReadingOn()
    {
        const Source source = GeneratedEntry::source(64_GiB, [](ByteRange range) -> Result<QByteArray> {
            if (range.offset < 5_GiB - 2_MiB || range.offset > 5_GiB + 2_MiB)
                return Error{ErrorCode::Damaged, u"too far"_s};
            return QByteArray(range.size, 'x');
        });
        JobContext context;
        QCOMPARE(*findBytes(source, {"x"}, 5_GiB, SearchDirection::Forward, context), 5_GiB);
        QCOMPARE(*findBytes(source, {"x"}, 5_GiB, SearchDirection::Backward, context), 5_GiB - 1);
        VERIFY_ERROR(findBytes(source, {"y"}, 5_GiB, SearchDirection::Forward, context), ErrorCode::Damaged,
                     u"too far");
    }

    void bytesAreTakenInTheUsualNotations()
    {
        for (const QString &text : {u"4e 0A ff"_s, u"4E0AFF"_s, u"0x4E, 0x0A, 0xFF"_s, uR"(\x4e\x0a\xff)"_s})
            QCOMPARE(*hexnotation::parseBytes(text), "N\n\xFF");
        VERIFY_ERROR(hexnotation::parseBytes(u"4E A"_s), ErrorCode::InvalidOption, u"two hex digits");
        VERIFY_ERROR(hexnotation::parseBytes(u"sword"_s), ErrorCode::InvalidOption, u"two hex digits");
    }

    void anOffsetIsHexUnlessItSaysOtherwise()
    {
        for (const QString &text : {u"1f0"_s, u" 0x1F0 "_s, u"1F0h"_s, u"#496"_s, u"+f0"_s, u"+#240"_s})
            QCOMPARE(*hexnotation::parseOffset(text, 0x100, 0x200), 0x1F0U);
        QCOMPARE(*hexnotation::parseOffset(u"-10"_s, 0x100, 0x200), 0xF0U);
        VERIFY_ERROR(hexnotation::parseOffset(u"200"_s, 0, 0x200), ErrorCode::InvalidOption, u"ends at 0x200");
        VERIFY_ERROR(hexnotation::parseOffset(u"-1"_s, 0, 0x200), ErrorCode::InvalidOption, u"before the start");
        VERIFY_ERROR(hexnotation::parseOffset(u"end"_s, 0, 0x200), ErrorCode::InvalidOption, u"such as 1F0");
    }
};

COFFER_TEST(ByteSearchTest)

} // namespace coffer

#include "bytesearch_test.moc"
