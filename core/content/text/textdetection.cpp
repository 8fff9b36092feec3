#include "core/content/text/textdetection.h"

#include "core/base/tr.h"
#include "core/content/text/codepageguess.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace coffer {

namespace {

/// Where a mark or a declaration is looked for.
constexpr size_t headSize = 512;

/// Tabs, line ends, the end-of-file mark of DOS and a terminal's escape all occur in text.
bool isBinaryCode(char16_t code)
{
    return code < 0x20 && (code < '\t' || code > '\r') && code != 0x1A && code != 0x1B;
}

/// Game files often end as a C string does.
template<typename View>
View withoutTerminator(View text)
{
    return text.size() > 4 && text.back() == typename View::value_type() ? text.first(text.size() - 1) : text;
}

bool looksLikeNarrowText(ByteView start)
{
    return !start.empty() && std::ranges::none_of(withoutTerminator(start), isBinaryCode);
}

/// How many characters speak for UTF-16 in this byte order; none if any speaks against it. Almost any two bytes are
/// some character, so only ASCII and East Asian punctuation count, and other text must have something between words.
qsizetype evidenceOfUtf16(ByteView start, QStringConverter::Encoding form)
{
    const QString decoded = TextEncoding(form).decode(asChars(start.first(start.size() / 2 * 2)));
    const QStringView text = withoutTerminator(QStringView(decoded));
    const auto isImplausible = [](QChar unit) {
        return isBinaryCode(unit.unicode()) || unit.category() == QChar::Other_PrivateUse
            || unit.category() == QChar::Other_NotAssigned || (unit.unicode() >= 0x7F && unit.unicode() < 0xA0);
    };
    const auto separates = [](QChar unit) { return QStringView(u" \t\r\n、。，").contains(unit); };
    const auto isAsciiUnit = [](QChar unit) { return unit.unicode() < 0x80; };
    if (text.size() < 2 || std::ranges::any_of(text, isImplausible))
        return 0;
    const qsizetype asciiCount = std::ranges::count_if(text, isAsciiUnit);
    const qsizetype separatorCount = std::ranges::count_if(text, separates);
    return separatorCount > 0 || (text.size() >= 4 && asciiCount * 4 >= text.size() * 3) ? asciiCount + separatorCount
                                                                                         : 0;
}

std::optional<QStringConverter::Encoding> unmarkedUtf16(ByteView start)
{
    if (looksLikeNarrowText(start))
        return std::nullopt;
    const qsizetype little = evidenceOfUtf16(start, QStringConverter::Utf16LE);
    const qsizetype big = evidenceOfUtf16(start, QStringConverter::Utf16BE);
    if (little == 0 && big == 0)
        return std::nullopt;
    return little >= big ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// A stray byte in otherwise good UTF-8 should cost one character, not all of them.
bool isMostlyUtf8(ByteView bytes)
{
    // The decoder holds back a last character that is cut short, so that is no fault.
    const QString text = QStringDecoder(QStringConverter::Utf8).decode(asChars(bytes));
    const qsizetype faults = text.count(QChar::ReplacementCharacter);
    const qsizetype wellFormed =
        std::ranges::count_if(text, [](QChar unit) { return unit.unicode() >= 0x80; }) - faults;
    return asChars(bytes).isValidUtf8() || (wellFormed > 0 && wellFormed >= 3 * faults);
}

std::optional<CodePage> declaredCodePage(ByteView head)
{
    static const QRegularExpression declaration(uR"(<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w-]+))"_s,
                                                QRegularExpression::CaseInsensitiveOption);
    return codePageForCharset(declaration.match(QString::fromLatin1(asChars(head))).captured(1));
}

} // namespace

bool looksLikeText(ByteView start)
{
    if (const auto marked = QStringConverter::encodingForData(asChars(start))) {
        const QString text = TextEncoding(*marked).decode(asChars(start));
        return std::ranges::none_of(withoutTerminator(QStringView(text)), isBinaryCode,
                                    [](QChar unit) { return unit.unicode(); });
    }
    // A stray control character does not make a page of text binary: of random bytes, one in ten is one.
    const bool hasFewControls = std::ranges::count_if(start, isBinaryCode) * 100 < std::ssize(start);
    return hasFewControls || looksLikeNarrowText(start) || unmarkedUtf16(start);
}

DetectedEncoding detectEncoding(ByteView bytes)
{
    using enum DetectedEncoding::Evidence;
    const ByteView head = bytes.first(std::min(bytes.size(), headSize));
    if (const auto marked = QStringConverter::encodingForData(asChars(head)))
        return {TextEncoding(*marked), ByteOrderMark};
    if (const auto form = unmarkedUtf16(head))
        return {TextEncoding(*form), Structure};
    if (isMostlyUtf8(bytes))
        return {TextEncoding(), Structure};
    if (const auto page = declaredCodePage(head))
        return {TextEncoding(*page), Declaration};
    return {TextEncoding(guessCodePage(asChars(bytes))), Guess};
}

} // namespace coffer
