#include "core/jobs/search/contentsearcher.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"

#include <QRandomGenerator>
#include <QStringEncoder>

namespace coffer {

using namespace testing;

namespace {

SearchQuery textQuery(const QString &text, bool isRegex = false)
{
    return {.text = text, .target = SearchQuery::Target::Text, .isRegex = isRegex};
}

/// The content arrives in pieces of an odd size.
Result<ContentMatches> matchesIn(const QByteArray &content, const SearchQuery &query)
{
    COFFER_LET(searcher, ContentSearcher::compile(query));
    ContentMatches matches;
    JobContext context;
    COFFER_TRY(searcher.search(GeneratedEntry::source(content), matches, context));
    return matches;
}

QList<quint64> offsetsOf(const ContentMatches &matches)
{
    QList<quint64> offsets;
    for (const ContentMatch &match : matches.list)
        offsets << match.range.offset;
    return offsets;
}

QByteArray encodedAs(QStringEncoder::Encoding encoding, const QString &text, bool withMark = false)
{
    return QStringEncoder(encoding, withMark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)(text);
}

} // namespace

class ContentSearcherTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void textIsFoundHoweverItWasSaved_data()
    {
        const QString text = u"first line\nthe Épée is here\nlast line\n"_s;
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QByteArray>("matched");
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE,
                                    QStringEncoder::Utf32LE, QStringEncoder::Latin1}) {
            const char *name = QStringEncoder::nameForEncoding(encoding);
            const QByteArray matched = encodedAs(encoding, u"Épée"_s);
            QTest::addRow("%s with BOM", name) << encodedAs(encoding, text, true) << matched;
            QTest::addRow("%s CRLF", name)
                << encodedAs(encoding, QString(text).replace(u'\n', u"\r\n"_s), true) << matched;
            QTest::addRow("%s CR", name) << encodedAs(encoding, QString(text).replace(u'\n', u'\r'), true) << matched;
            if (encoding != QStringEncoder::Utf32LE)
                QTest::newRow(name) << encodedAs(encoding, text) << matched;
        }
    }

    void textIsFoundHoweverItWasSaved()
    {
        QFETCH(QByteArray, content);
        QFETCH(QByteArray, matched);
        VERIFY_LET(matches, matchesIn(content, textQuery(u"éPÉE"_s)));
        QCOMPARE(offsetsOf(matches), {quint64(content.indexOf(matched))});
        QCOMPARE(matches.list[0].range.size, quint64(matched.size()));
        QCOMPARE(matches.list[0].line, 2U);
        QCOMPARE(matches.list[0].excerpt.whole(), u"the Épée is here");
        VERIFY_LET(wholeLines, matchesIn(content, textQuery(uR"(^\w+ line$)"_s, true)));
        QCOMPARE(wholeLines.list.size(), 2U);
    }

    void anAccentIsFoundComposedAndDecomposed()
    {
        for (const QString &typed : {u"caf\u00E9"_s, u"cafe\u0301"_s}) {
            VERIFY_LET(matches, matchesIn("caf\xC3\xA9 cafe\xCC\x81 cafe", textQuery(typed)));
            QCOMPARE(offsetsOf(matches), (QList<quint64>{0, 6}));
        }
    }

    void aCodePageIsChosenThatCanSpellTheText()
    {
        VERIFY_LET(matches, matchesIn(QByteArray("\0\0\xCC\xE5\xF7\0", 6), textQuery(u"меч"_s)));
        QCOMPARE(offsetsOf(matches), {2});
    }

    void stringsInBinaryDataAreFoundNarrowAndWide()
    {
        const QByteArray wide = encodedAs(QStringEncoder::Utf16LE, u"Sword"_s);
        const QByteArray gap(3, '\x01');
        VERIFY_LET(matches, matchesIn(QByteArray(4, '\0') + "sword" + gap + wide + gap + wide, textQuery(u"sword"_s)));
        QCOMPARE(offsetsOf(matches), (QList<quint64>{4, 12, 25}));
        QCOMPARE(matches.list[0].line, 0U);
    }

    void caseMattersIfAsked()
    {
        SearchQuery query = textQuery(u"Iron"_s);
        query.matchesCase = true;
        VERIFY_LET(matches, matchesIn("iron Iron IRON", query));
        QCOMPARE(offsetsOf(matches), {5});
    }

    void matchesAtTheEdgesOfWindowsAreFoundOnce()
    {
        const QByteArray needle = "#Needle#";
        QRandomGenerator random(7);
        for (qsizetype overlap = 0; overlap <= needle.size(); ++overlap) {
            QByteArray content = prose(2 * SearchWindow::stride + 5000, overlap + 1);
            const QList<quint64> planted{0, random.bounded(100U, 100'000U), SearchWindow::stride - overlap,
                                         2 * SearchWindow::stride - overlap, quint64(content.size() - needle.size())};
            for (const quint64 offset : planted)
                content.replace(offset, needle.size(), needle);

            VERIFY_LET(text, matchesIn(content, textQuery(u"#needle#"_s)));
            QCOMPARE(offsetsOf(text), planted);
            for (const ContentMatch &match : text.list)
                QCOMPARE(match.line, quint64(content.left(match.range.offset).count('\n') + 1));
            VERIFY_LET(bytes, matchesIn(content, {QString::fromLatin1(needle.toHex(' ')), SearchQuery::Target::Bytes}));
            QCOMPARE(offsetsOf(bytes), planted);
        }
    }

    void theLimitOnMatchesIsTold()
    {
        SearchQuery query = textQuery(u"a"_s);
        query.matchesPerFile = 3;
        VERIFY_LET(exact, matchesIn("a a a", query));
        QVERIFY(!exact.hasMore);
        VERIFY_LET(more, matchesIn("a a a a", query));
        QCOMPARE(more.list.size(), 3U);
        QVERIFY(more.hasMore);
    }

    void anEmptyMatchIsNone()
    {
        VERIFY_LET(matches, matchesIn("abxxc", textQuery(u"x*"_s, true)));
        QCOMPARE(offsetsOf(matches), {2});
    }

    void wrongQueriesAreRefused()
    {
        VERIFY_ERROR(matchesIn("a", textQuery({})), ErrorCode::InvalidOption, u"nothing to look for");
        VERIFY_ERROR(matchesIn("a", textQuery(u"a("_s, true)), ErrorCode::InvalidOption, u"at character 2");
        VERIFY_ERROR(matchesIn("a", textQuery(QString(1001, u'a'))), ErrorCode::InvalidOption, u"at most");
        VERIFY_ERROR(matchesIn("a", {u"4g"_s, SearchQuery::Target::Bytes}), ErrorCode::InvalidOption, u"hex");
    }

    void endlessBacktrackingIsAnErrorAndNoMiss()
    {
        VERIFY_ERROR(matchesIn(QByteArray(60, 'a') + "!", textQuery(u"^(a+)+$"_s, true)), ErrorCode::LimitExceeded,
                     u"too many steps");
    }
};

COFFER_TEST(ContentSearcherTest)

} // namespace coffer

#include "contentsearcher_test.moc"
