#include "core/base/limits.h"
#include "core/content/contenttype.h"
#include "core/content/text/decodedtext.h"
#include "core/content/text/textrows.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>

namespace coffer {

using namespace testing;

namespace {

DecodedText decodedFrom(const QByteArray &bytes, std::optional<TextEncoding> encoding = {})
{
    JobContext context;
    return *decodeText(Source::fromBytes(bytes), encoding, context);
}

QByteArray encodedIn(const char *encoding, const QString &text)
{
    return QStringEncoder(encoding).encode(text);
}

} // namespace

class TextTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void unicodeIsRecognisedWithAndWithoutItsMark()
    {
        for (const char *form : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
            for (const QString &text :
                 {u"[General]\nsName=Épée 🗡\n"_s, u"Железный кинжал"_s, u"鉄の短剣、月の砂糖。"_s}) {
                for (const QString &mark : {u"\uFEFF"_s, QString()}) {
                    if (mark.isEmpty() && QByteArrayView(form).startsWith("UTF-32"))
                        continue;
                    const QByteArray bytes = encodedIn(form, mark + text);
                    QCOMPARE(detectFormat(asBytes(bytes)), ContentFormat::Text);
                    QCOMPARE(decodedFrom(bytes).text, text);
                    QCOMPARE(decodedFrom(bytes).detected.encoding.displayName(), QLatin1StringView(form));
                }
            }
        }
    }

    void codePagesAreToldApart_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("Windows-1252 English") << u"“Take the dagger,” he said – it’s worth 20 £ at the café."_s;
        QTest::newRow("Windows-1252 French")
            << u"L'épée du garde a été volée près de la rivière, où le maître forgeron habite déjà."_s;
        QTest::newRow("Windows-1252 German")
            << u"Der Händler öffnet die Tür und grüßt die Gäste, die über die Brücke kommen."_s;
        QTest::newRow("Windows-1252 Spanish")
            << u"¿Dónde está la poción? El señor del castillo la escondió detrás del árbol."_s;
        QTest::newRow("Windows-1252 Italian") << u"Non è possibile aprire la porta: la chiave è già stata usata."_s;
        QTest::newRow("GBK short") << u"打开大门"_s;
        QTest::newRow("Windows-1250 Polish")
            << u"Żelazny sztylet leży na stole, a strażnik śpi przy głównej bramie miasta."_s;
        QTest::newRow("Windows-1250 Czech")
            << u"Železná dýka leží na stole a strážný spí u hlavní brány města, když přijdeš."_s;
        QTest::newRow("Windows-1250 Hungarian")
            << u"A vastőr az asztalon fekszik, és az őr a főkapunál alszik a hűvös éjszakában."_s;
        QTest::newRow("Windows-1251 Russian")
            << u"Железный кинжал лежит на столе, а стражник спит у главных ворот города."_s;
        QTest::newRow("Windows-1251 Ukrainian")
            << u"Залізний кинджал лежить на столі, а вартовий спить біля головної брами міста."_s;
        QTest::newRow("Windows-1253 Greek")
            << u"Το σιδερένιο στιλέτο είναι πάνω στο τραπέζι και ο φρουρός κοιμάται στην πύλη."_s;
        QTest::newRow("Shift_JIS Japanese") << u"鉄の短剣は机の上にあり、衛兵は町の正門のそばで眠っている。"_s;
        QTest::newRow("GBK Chinese") << u"铁匕首放在桌子上，卫兵正在城市的大门旁边睡觉。"_s;
        QTest::newRow("Big5 Chinese") << u"鐵匕首放在桌子上，衛兵正在城市的大門旁邊睡覺。"_s;
        QTest::newRow("Windows-949 Korean") << u"철 단검은 탁자 위에 있고 경비병은 도시의 정문 옆에서 자고 있다."_s;
    }

    void codePagesAreToldApart()
    {
        QFETCH(QString, text);
        const QByteArray encoding = QByteArray(QTest::currentDataTag()).split(' ').first();
        const QString file = u"[Strings]\niCount=12\nsGreeting=%1\nfScale=1.0\n"_s.arg(text);
        const DecodedText result = decodedFrom(encodedIn(encoding.constData(), file));
        QCOMPARE(result.text, file);
        QCOMPARE(result.detected.evidence, DetectedEncoding::Evidence::Guess);
    }

    void aDeclarationBeatsAGuessButNotValidUtf8()
    {
        const QString xml = u"<?xml version=\"1.0\" encoding=\"windows-1251\"?><a>я</a>"_s;
        QCOMPARE(decodedFrom(encodedIn("Windows-1251", xml)).text, xml);
        QCOMPARE(decodedFrom(xml.toUtf8()).text, xml);
    }

    void aStrayByteCostsOneCharacter()
    {
        QCOMPARE(decodedFrom("Железный \xFF кинжал").text, u"Железный \uFFFD кинжал");
    }

    void anEncodingCanBeImposed()
    {
        const DecodedText result = decodedFrom("é", TextEncoding(*CodePage::fromName(u"1251"_s)));
        QCOMPARE(result.text, u"Г©");
        QCOMPARE(result.detected.encoding, TextEncoding());
    }

    void binaryIsNotText()
    {
        for (quint32 seed = 0; seed < 200; ++seed)
            QCOMPARE(detectFormat(asBytes(noise(512, seed))), ContentFormat::Unknown);
        for (const char *hex : {"", "00000000 00000000", "0100 0200 2000 0300", "41424344 00000000", "FFFE 0100 0000"})
            QCOMPARE(detectFormat(asBytes(QByteArray::fromHex(hex))), ContentFormat::Unknown);
    }

    void aTerminatorIsDroppedAndOtherControlsAreShown()
    {
        const QByteArray terminated("Hello\0", 6);
        QCOMPARE(detectFormat(asBytes(terminated)), ContentFormat::Text);
        QCOMPARE(decodedFrom(terminated).text, u"Hello");
        QCOMPARE(detectFormat(asBytes(terminated + prose(200))), ContentFormat::Text);
        QCOMPARE(decodedFrom("a\x1B\tb\x1A").text, u"a␛\tb");
    }

    void everyLineEndEndsALine()
    {
        QCOMPARE(decodedFrom("a\r\nb\r\n").lineEnds, LineEnds::CrLf);
        QCOMPARE(decodedFrom("a\rb").lineEnds, LineEnds::Cr);
        const DecodedText mixed = decodedFrom("a\r\nb\rc\nd");
        QCOMPARE(mixed.text, u"a\nb\nc\nd");
        QCOMPARE(mixed.lineEnds, LineEnds::Mixed);
        QCOMPARE(mixed.lineCount(), 4);
    }

    void ofAHugeTextOnlyTheStartIsDecoded()
    {
        QVERIFY(!decodedFrom(QByteArray(limits::textLines, '\n')).isPartial);
        const DecodedText manyLines = decodedFrom(QByteArray(limits::textLines + 1, '\n'));
        QVERIFY(manyLines.isPartial);
        QCOMPARE(manyLines.lineCount(), limits::textLines);

        const DecodedText cutWithinACharacter = decodedFrom(QByteArray("剣").repeated(limits::textBytes / 2));
        QVERIFY(cutWithinACharacter.isPartial);
        QCOMPARE(cutWithinACharacter.text.count(u'剣'), cutWithinACharacter.text.size());
    }

    void aLongLineTakesSeveralRowsAndOneNumber()
    {
        const qsizetype longest = TextRows::longestRow;
        const QString row(longest, u'x');
        const TextRows rows(row + row + u"y\nz"_s);
        QCOMPARE(rows.joinedRows(), row + u'\n' + row + u"\ny\nz"_s);
        QCOMPARE(rows.lineNumberOf(0), 1);
        QVERIFY(!rows.lineNumberOf(1) && !rows.lineNumberOf(2));
        QCOMPARE(rows.lineNumberOf(3), 2);
        QCOMPARE(rows.toRowPosition(2 * longest), 2 * longest + 2);
        QCOMPARE(rows.toTextPosition(2 * longest + 2), 2 * longest);
    }
};

COFFER_TEST(TextTest)

} // namespace coffer

#include "text_test.moc"
