#include "core/content/text/syntax/markupsyntax.h"

#include "core/content/text/syntax/scanner.h"

namespace coffer {

namespace {

bool isXmlNamePart(QChar character)
{
    return character.isLetterOrNumber() || QStringView(u"_-.:").contains(character);
}

/// A tag that is never closed ends at the next.
void scanTag(Scanner &scanner)
{
    scanner.take(scanner.lengthWhile(isXmlNamePart, 2), TokenKind::Keyword);
    while (!scanner.atEnd() && scanner.peek() != u'<') {
        const QChar next = scanner.peek();
        if (next == u'>' || ((next == u'/' || next == u'?') && scanner.peek(1) == u'>')) {
            scanner.take(next == u'>' ? 1 : 2, TokenKind::Keyword);
            return;
        }
        if (next == u'"' || next == u'\'')
            scanner.take(scanner.lengthThrough(scanner.rest().first(1), 1), TokenKind::String);
        else if (isXmlNamePart(next))
            scanner.take(scanner.lengthWhile(isXmlNamePart), TokenKind::Name);
        else
            scanner.skip(1);
    }
}

bool isBlank(QChar character)
{
    return character == u' ' || character == u'\t';
}

bool startsIniComment(QStringView text)
{
    return text.startsWith(u';') || text.startsWith(u'#') || text.startsWith(u"//");
}

void scanIniValue(Scanner &scanner)
{
    const QStringView line = scanner.rest().first(scanner.lengthBefore(u"\n"));
    // Only after a blank, since values hold lists such as "a;b".
    qsizetype end = 0;
    bool isQuoted = false;
    for (; end < line.size() && (isQuoted || line[end] != u';' || end == 0 || !isBlank(line[end - 1])); ++end)
        isQuoted = isQuoted != (line[end] == u'"');
    bool isNumber = false;
    std::ignore = line.first(end).toDouble(&isNumber);
    scanner.take(end, isNumber ? TokenKind::Literal : TokenKind::String);
    scanner.take(line.size() - end, TokenKind::Comment);
}

} // namespace

Tokens tokenizeXml(QStringView text)
{
    Scanner scanner(text);
    while (!scanner.atEnd()) {
        if (scanner.peek() == u'&') {
            const qsizetype length = scanner.lengthWhile(isXmlNamePart, scanner.peek(1) == u'#' ? 2 : 1);
            if (scanner.peek(length) == u';')
                scanner.take(length + 1, TokenKind::Literal);
            else
                scanner.skip(length);
        } else if (scanner.peek() != u'<' || scanner.peek(1).isSpace()) {
            scanner.skip(1);
        } else if (scanner.rest().startsWith(u"<!--")) {
            scanner.take(scanner.lengthThrough(u"-->", 4), TokenKind::Comment);
        } else if (scanner.rest().startsWith(u"<![CDATA[")) {
            scanner.take(scanner.lengthThrough(u"]]>", 9), TokenKind::String);
        } else {
            scanTag(scanner);
        }
    }
    return scanner.takeTokens();
}

Tokens tokenizeIni(QStringView text)
{
    Scanner scanner(text);
    while (!scanner.atEnd()) {
        scanner.skip(scanner.lengthWhile([](QChar character) { return character.isSpace(); }));
        const auto lengthUpTo = [&scanner](QChar closer) {
            return scanner.lengthWhile([closer](QChar character) { return character != closer && character != u'\n'; });
        };
        if (startsIniComment(scanner.rest())) {
            scanner.take(lengthUpTo(u'\n'), TokenKind::Comment);
        } else if (scanner.peek() == u'[') {
            const qsizetype length = lengthUpTo(u']');
            scanner.take(scanner.peek(length) == u']' ? length + 1 : length, TokenKind::Keyword);
        } else if (const qsizetype key = lengthUpTo(u'='); scanner.peek(key) == u'=') {
            scanner.take(key, TokenKind::Name);
            scanner.skip(1);
            scanIniValue(scanner);
        } else {
            scanner.skip(key);
        }
    }
    return scanner.takeTokens();
}

} // namespace coffer
