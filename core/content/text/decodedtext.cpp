#include "core/content/text/decodedtext.h"

#include "core/base/limits.h"

namespace coffer {

namespace {

QChar visibleForm(QChar character)
{
    constexpr char16_t firstControlPicture = 0x2400;
    if (character.unicode() < 0x20 && character != u'\t')
        return QChar(firstControlPicture + character.unicode());
    // Qt's text documents keep some of the non-characters for their own structure.
    return character.isNonCharacter() ? QChar::ReplacementCharacter : character;
}

/// The line end with which `text` starts, if any.
LineEnds lineEndAt(QStringView text)
{
    switch (text.front().unicode()) {
    case u'\r':
        return text.startsWith(u"\r\n") ? LineEnds::CrLf : LineEnds::Cr;
    case u'\n':
    case QChar::LineSeparator:
    case QChar::ParagraphSeparator:
        return LineEnds::Lf;
    default:
        return LineEnds::None;
    }
}

void appendLines(QStringView rest, DecodedText &result)
{
    result.text.reserve(rest.size());
    for (qsizetype lineCount = 0; !rest.isEmpty() && lineCount < limits::textLines;) {
        const LineEnds end = lineEndAt(rest);
        result.text += end == LineEnds::None ? visibleForm(rest.front()) : u'\n';
        rest = rest.sliced(end == LineEnds::CrLf ? 2 : 1);
        if (end != LineEnds::None) {
            result.lineEnds = lineCount == 0 || result.lineEnds == end ? end : LineEnds::Mixed;
            ++lineCount;
        }
    }
    if (!rest.isEmpty()) {
        result.isPartial = true;
        result.shownBytes = result.text.size();
    }
}

} // namespace

qsizetype DecodedText::lineCount() const
{
    return text.count(u'\n') + (text.isEmpty() || text.endsWith(u'\n') ? 0 : 1);
}

Result<DecodedText> decodeText(const Source &source, std::optional<TextEncoding> encoding, JobContext &context)
{
    COFFER_LET(bytes, source.read({.size = limits::textBytes}, context));
    DecodedText result{{}, detectEncoding(asBytes(bytes))};
    result.isPartial = source.size() > limits::textBytes;
    result.shownBytes = bytes.size();
    COFFER_TRY(context.checkCancelled());

    QString text = encoding.value_or(result.detected.encoding).decode(bytes);
    // The last character may have been cut in two, or be the terminator of a C string or of a DOS file.
    if (!text.isEmpty() && (result.isPartial || text.back().isNull() || text.back() == u'\x1A'))
        text.chop(text.back().isLowSurrogate() ? 2 : 1);
    appendLines(text, result);
    return result;
}

Result<TextSpan> locateInText(const Source &source, std::optional<TextEncoding> encoding, ByteRange range,
                              JobContext &context)
{
    COFFER_LET(bytes, source.read({.size = limits::textBytes}, context));
    const TextEncoding used = encoding ? *encoding : detectEncoding(asBytes(bytes)).encoding;
    const auto lengthOfFirst = [&](quint64 count) {
        DecodedText start;
        appendLines(used.decode(bytes.left(static_cast<qsizetype>(count))), start);
        return start.text.size();
    };
    return TextSpan{lengthOfFirst(range.offset), lengthOfFirst(range.end())};
}

} // namespace coffer
