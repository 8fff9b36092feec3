#include "core/content/text/decodedtext.h"
#include "core/content/text/syntax/language.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

namespace coffer {

namespace {

/// The text with each token as "K‹if›", by the first letter of its kind.
QString marked(QString text, const QString &extension)
{
    const Tokens tokens = detectLanguage({}, u"a."_s + extension)->tokenize(text);
    for (const Token &token : Tokens(tokens.rbegin(), tokens.rend()))
        text.insert(token.end, u'›').insert(token.start, u"CSLKN"_s.at(static_cast<int>(token.kind)) + u"‹"_s);
    return text;
}

QString languageOf(const char *text, const QString &path)
{
    const Language *language = detectLanguage(QString::fromUtf8(text), path);
    return language ? language->name.toString() : u"none"_s;
}

} // namespace

class SyntaxTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachLanguageHasItsTokens()
    {
        QCOMPARE(marked(u"<a b='>'/>1 < 2 &lt; &\n<!-- <c>\n--></a>"_s, u"xml"_s),
                 u"K‹<a› N‹b›=S‹'>'›K‹/>›1 < 2 L‹&lt;› &\nC‹<!-- <c>\n-->›K‹</a›K‹>›"_s);
        QCOMPARE(marked(u"; a=1\n[Main] ;x\nsList=a;b ;why\nfSize=1.5\nloose\n"_s, u"ini"_s),
                 u"C‹; a=1›\nK‹[Main]› C‹;x›\nN‹sList›=S‹a;b ›C‹;why›\nN‹fSize›=L‹1.5›\nloose\n"_s);
        QCOMPARE(marked(u"{\"a\\\"\" : [\"//\", 2e-3, null]} // end"_s, u"json"_s),
                 u"{N‹\"a\\\"\"› : [S‹\"//\"›, L‹2e-3›, L‹null›]} C‹// end›"_s);
        QCOMPARE(marked(u"local x2 = [=[ ]] ]=]..1 --[[\nif]] endless -- 'a\nend"_s, u"lua"_s),
                 u"K‹local› x2 = S‹[=[ ]] ]=]›..L‹1› C‹--[[\nif]]› endless C‹-- 'a›\nK‹end›"_s);
        QCOMPARE(marked(u"local unit u = F('hfoo', $FF, \"a\nb\") // set"_s, u"j"_s),
                 u"K‹local› N‹unit› u = F(L‹'hfoo'›, L‹$FF›, S‹\"a\nb\"›) C‹// set›"_s);
    }

    void clearContentWinsOverTheName()
    {
        QCOMPARE(languageOf("<?xml version=\"1.0\"?>", u"a.ini"_s), u"XML"_s);
        QCOMPARE(languageOf("//=====\n\nglobals\n", u"File00000007.txt"_s), u"JASS"_s);
        QCOMPARE(languageOf("x = 1", u"A.LUA"_s), u"Lua"_s);
        QCOMPARE(languageOf("// units\n[hfoo]\nName=Footman", u"war3mapSkin.txt"_s), u"INI"_s);
        QCOMPARE(languageOf("[ { \"a\": 1 } ]", u"data"_s), u"JSON"_s);
        QCOMPARE(languageOf("[1] A footnote.\nlocal news", u"readme.txt"_s), u"none"_s);
    }

    void anyTextGivesOrderedTokensWithinIt()
    {
        const QString alphabet = u"<>/!-?&;#=\"'\\[]*$.1e a\n"_s;
        QRandomGenerator random(6);
        for (int round = 0; round < 2000; ++round) {
            QString text(random.bounded(24), u' ');
            std::ranges::generate(text, [&] { return alphabet.at(random.bounded(alphabet.size())); });
            for (const QString &path : {u"a.xml"_s, u"a.ini"_s, u"a.json"_s, u"a.lua"_s, u"a.j"_s}) {
                int reached = 0;
                for (const Token &token : detectLanguage({}, path)->tokenize(text)) {
                    QVERIFY2(reached <= token.start && token.start < token.end && token.end <= text.size(),
                             qPrintable(path + text));
                    reached = token.end;
                }
            }
        }
    }

    void bytesAreFoundInTheTextThatShowsThem()
    {
        JobContext context;
        VERIFY_LET(span, locateInText(Source::fromBytes("\xEF\xBB\xBFé\r\nnée!"), {}, {7, 4}, context));
        QCOMPARE(span.start, 2);
        QCOMPARE(span.end, 5);
    }
};

COFFER_TEST(SyntaxTest)

} // namespace coffer

#include "syntax_test.moc"
