#include "core/content/contenttype.h"
#include "core/content/text/decodedtext.h"
#include "core/content/text/editedtext.h"
#include "core/content/text/syntax/language.h"
#include "tests/fuzz/targets/target.h"

using namespace Qt::StringLiterals;

namespace coffer::fuzz {

namespace {

Result<void> runText(const QByteArray &input)
{
    JobContext context(1);
    const Source source = Source::fromBytes(input);
    COFFER_TRY(detectFormat(source, context));
    static const QList<TextEncoding> encodings = TextEncoding::all();
    for (const std::optional<TextEncoding> &encoding :
         {std::optional<TextEncoding>(), std::optional(encodings[input.size() % encodings.size()])}) {
        COFFER_LET(decoded, decodeText(source, encoding, context));
        COFFER_LET(span, locateInText(source, encoding, {source.size() / 2, source.size() / 4}, context));
        expect(span.start >= 0 && span.start <= span.end && span.end <= decoded.text.size(),
               "bytes are located within the text");
        const Result<QByteArray> saved = encodeEditedText(decoded.text, source, encoding, context);
        expect(!saved || *saved == input, "text that was not edited keeps its bytes");
    }
    return {};
}

QByteArrayList textSeeds()
{
    const QString text = u"Привет, путник!\r\nДобро пожаловать в город.\n"_s;
    QByteArrayList seeds{"<?xml version=\"1.0\" encoding=\"windows-1252\"?>\r<a>Gr\xFC\xDF</a>",
                         valueOf(valueOf(CodePage::fromName(u"1251"_s)).encode(text))};
    for (const auto form : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf32BE}) {
        const TextEncoding encoding(form);
        seeds << valueOf(encoding.encode(text)) << encoding.byteOrderMark() + valueOf(encoding.encode(text));
    }
    return seeds;
}

/// The first line is the file's name.
Result<void> runSyntax(const QByteArray &input)
{
    const QString whole = QString::fromUtf8(input);
    const QString text = whole.section(u'\n', 1);
    const Language *language = detectLanguage(text, whole.section(u'\n', 0, 0));
    if (!language)
        return Error{ErrorCode::Unsupported, {}};
    int position = 0;
    for (const Token &token : language->tokenize(text)) {
        expect(position <= token.start && token.start <= token.end && token.end <= text.size(),
               "tokens are in order and within the text");
        position = token.end;
    }
    return {};
}

QByteArrayList syntaxSeeds()
{
    return {"a.xml\n<?xml?><!-- c --><a b=\"c\" d='e'>&amp;<![CDATA[x]]></a>", "a.ini\n[General]\n; c\nkey = 1.5\n",
            "a.json\n{\"a\": [1e3, true, \"\\\"\"]}", "a.lua\n--[==[ c ]==] local a = [[b]] .. 'c' -- d\n",
            "a.j\nfunction a takes nothing returns nothing // c\nset b = 'hfoo' /* d */ + \"e\"\n"};
}

} // namespace

Targets textTargets()
{
    return {{"text", runText, textSeeds}, {"syntax", runSyntax, syntaxSeeds}};
}

} // namespace coffer::fuzz
