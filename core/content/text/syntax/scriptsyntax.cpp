#include "core/content/text/syntax/scriptsyntax.h"

#include "core/content/text/syntax/scanner.h"

#include <QHash>

namespace coffer {

namespace {

using Vocabulary = QHash<QStringView, TokenKind>;

/// Each list is a literal, with blanks between its words.
Vocabulary vocabularyOf(std::initializer_list<std::pair<TokenKind, QStringView>> lists)
{
    Vocabulary vocabulary;
    for (const auto &[kind, words] : lists) {
        for (const QStringView word : words.split(u' '))
            vocabulary.insert(word, kind);
    }
    return vocabulary;
}

bool isWordPart(QChar character)
{
    return character.isLetterOrNumber() || character == u'_';
}

bool isQuote(QChar character)
{
    return character == u'"' || character == u'\'';
}

enum class LineEnd { EndsString, IsPartOfString };

qsizetype quotedLength(const Scanner &scanner, LineEnd lineEnd)
{
    qsizetype length = 1;
    for (; length < scanner.rest().size() && scanner.peek(length) != scanner.peek(); ++length) {
        if (scanner.peek(length) == u'\n' && lineEnd == LineEnd::EndsString)
            return length;
        if (scanner.peek(length) == u'\\')
            ++length;
    }
    return length + 1;
}

/// Loosely, so that it serves all three languages: "0x1F", "$1F", "1.", "2e-3".
qsizetype numberLength(const Scanner &scanner)
{
    qsizetype length = 1;
    for (;; ++length) {
        const QChar next = scanner.peek(length);
        const bool isExponentSign = (next == u'-' || next == u'+') && scanner.peek(length - 1).toLower() == u'e'
            && scanner.peek().isDigit() && scanner.peek(1).toLower() != u'x';
        if (!isWordPart(next) && !isExponentSign && (next != u'.' || scanner.peek(length + 1) == u'.'))
            return length;
    }
}

/// Takes a number or a known word, and passes anything else.
void scanWord(Scanner &scanner, const Vocabulary &vocabulary)
{
    if (scanner.peek().isDigit() || (scanner.peek() == u'.' && scanner.peek(1).isDigit())) {
        scanner.take(numberLength(scanner), TokenKind::Literal);
        return;
    }
    const qsizetype length = std::max<qsizetype>(scanner.lengthWhile(isWordPart), 1);
    if (const auto known = vocabulary.constFind(scanner.rest().first(length)); known != vocabulary.constEnd())
        scanner.take(length, *known);
    else
        scanner.skip(scanner.rest().startsWith(u"..") ? 2 : length);
}

bool scanSlashComment(Scanner &scanner)
{
    if (scanner.peek() != u'/' || (scanner.peek(1) != u'/' && scanner.peek(1) != u'*'))
        return false;
    scanner.take(scanner.peek(1) == u'/' ? scanner.lengthBefore(u"\n") : scanner.lengthThrough(u"*/", 2),
                 TokenKind::Comment);
    return true;
}

/// Through the end of Lua's "[==[ ... ]==]" if one starts at `from`, and otherwise 0.
qsizetype longBracketLength(const Scanner &scanner, qsizetype from)
{
    if (scanner.peek(from) != u'[')
        return 0;
    const auto isLevelMark = [](QChar character) { return character == u'='; };
    const qsizetype second = scanner.lengthWhile(isLevelMark, from + 1);
    if (scanner.peek(second) != u'[')
        return 0;
    for (qsizetype at = scanner.lengthThrough(u"]", second); at < scanner.rest().size();
         at = scanner.lengthThrough(u"]", at)) {
        const qsizetype last = scanner.lengthWhile(isLevelMark, at);
        if (last - at == second - from - 1 && scanner.peek(last) == u']')
            return last + 1;
    }
    return scanner.rest().size();
}

} // namespace

Tokens tokenizeJson(QStringView text)
{
    static const Vocabulary vocabulary = vocabularyOf({{TokenKind::Literal, u"true false null"}});
    Scanner scanner(text);
    while (!scanner.atEnd()) {
        if (scanner.peek() == u'"') {
            const qsizetype length = quotedLength(scanner, LineEnd::EndsString);
            const qsizetype next = scanner.lengthWhile([](QChar character) { return character.isSpace(); }, length);
            scanner.take(length, scanner.peek(next) == u':' ? TokenKind::Name : TokenKind::String);
        } else if (scanner.peek() == u'-') {
            scanner.take(1, TokenKind::Literal);
        } else if (!scanSlashComment(scanner)) {
            scanWord(scanner, vocabulary);
        }
    }
    return scanner.takeTokens();
}

Tokens tokenizeLua(QStringView text)
{
    static const Vocabulary vocabulary = vocabularyOf({
        {TokenKind::Keyword,
         u"and break do else elseif end for function goto if in local not or repeat return then until while"},
        {TokenKind::Literal, u"true false nil"},
    });
    Scanner scanner(text);
    while (!scanner.atEnd()) {
        if (scanner.rest().startsWith(u"--")) {
            const qsizetype block = longBracketLength(scanner, 2);
            scanner.take(block > 0 ? block : scanner.lengthBefore(u"\n"), TokenKind::Comment);
        } else if (const qsizetype length = longBracketLength(scanner, 0); length > 0) {
            scanner.take(length, TokenKind::String);
        } else if (isQuote(scanner.peek())) {
            scanner.take(quotedLength(scanner, LineEnd::EndsString), TokenKind::String);
        } else {
            scanWord(scanner, vocabulary);
        }
    }
    return scanner.takeTokens();
}

Tokens tokenizeJass(QStringView text)
{
    static const Vocabulary vocabulary = vocabularyOf({
        {TokenKind::Keyword,
         u"and array call constant debug else elseif endfunction endglobals endif endloop exitwhen extends function "
         u"globals if local loop native not or return returns set takes then type "
         u"library endlibrary scope endscope struct endstruct method endmethod module endmodule interface endinterface "
         u"implement initializer requires private public static"},
        {TokenKind::Name,
         u"nothing boolean code handle integer real string boolexpr destructable dialog effect force gamecache group "
         u"hashtable item location player quest rect region sound texttag timer trigger unit widget"},
        {TokenKind::Literal, u"true false null"},
    });
    Scanner scanner(text);
    while (!scanner.atEnd()) {
        if (scanner.peek() == u'"')
            scanner.take(quotedLength(scanner, LineEnd::IsPartOfString), TokenKind::String);
        else if (scanner.peek() == u'\'') // An id such as 'hfoo' is a number.
            scanner.take(quotedLength(scanner, LineEnd::EndsString), TokenKind::Literal);
        else if (scanner.peek() == u'$')
            scanner.take(numberLength(scanner), TokenKind::Literal);
        else if (!scanSlashComment(scanner))
            scanWord(scanner, vocabulary);
    }
    return scanner.takeTokens();
}

} // namespace coffer
