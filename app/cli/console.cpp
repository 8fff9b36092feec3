#include "app/cli/console.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QJsonDocument>

#include <cerrno>
#include <cstdio>

namespace coffer::cli {

namespace {

/// A failure sticks to the stream, where flushOutput() finds it.
void put(std::FILE *stream, QByteArrayView bytes)
{
    if (!bytes.isEmpty())
        std::fwrite(bytes.data(), 1, bytes.size(), stream);
}

Result<void> outputState()
{
    const int number = errno;
    if (!std::ferror(stdout))
        return {};
    return Error{ErrorCode::Io, Tr::tr("cannot be written: %1").arg(qt_error_string(number)),
                 Tr::tr("standard output")};
}

/// Qt escapes only the controls below the space, but terminals obey others too. JSON has those only within strings.
QByteArray jsonText(const QJsonObject &object, QJsonDocument::JsonFormat format)
{
    QByteArray json = QJsonDocument(object).toJson(format);
    if (std::ranges::all_of(json, [](quint8 byte) { return byte < 0x7F; }))
        return json;
    QString text;
    for (const QChar character : QString::fromUtf8(json)) {
        if (character >= u'\x7F' && printable(character) != character)
            text += QString::asprintf("\\u%04x", character.unicode());
        else
            text += character;
    }
    return text.toUtf8();
}

QJsonObject describe(const Error &error)
{
    QJsonObject object{{u"cause"_s, error.cause}};
    if (!error.file.isEmpty())
        object.insert(u"file", error.file);
    if (!error.entry.isEmpty())
        object.insert(u"path", error.entry);
    return object;
}

} // namespace

void printLine(const QString &line)
{
    put(stdout, printable(line).toUtf8() + '\n');
}

void printJson(const QJsonObject &object)
{
    put(stdout, jsonText(object, QJsonDocument::Indented));
}

void printJsonUpTo(const QJsonObject &object, const char *lastKey)
{
    put(stdout, jsonText(object, QJsonDocument::Compact).chopped(1) + ",\"" + lastKey + "\":");
}

Result<void> printBytes(ByteView bytes)
{
    put(stdout, asChars(bytes));
    return outputState();
}

Result<void> flushOutput()
{
    std::fflush(stdout);
    return outputState();
}

void JsonArrayPrinter::add(const QJsonObject &object)
{
    put(stdout, std::exchange(m_isEmpty, false) ? "[\n  " : ",\n  ");
    put(stdout, jsonText(object, QJsonDocument::Compact));
}

void JsonArrayPrinter::finish() const
{
    put(stdout, m_isEmpty ? "[]\n" : "\n]\n");
}

void printMessage(const QString &message)
{
    put(stderr, "coffer-cli: " + printable(message).toUtf8() + '\n');
}

void printErrors(const std::vector<Error> &errors, const QString &kind)
{
    const QString prefix = kind.isEmpty() ? QString() : kind + u": "_s;
    for (const auto &[shared, places] : groupByCause(errors)) {
        printMessage(prefix + (places.isEmpty() ? shared : shared.inEntry(fileCountText(places.size()))).message());
        for (const QString &place : places)
            put(stderr, "    " + printable(place).toUtf8() + '\n');
    }
}

QJsonArray toJson(const std::vector<Error> &errors)
{
    QJsonArray array;
    for (const Error &error : errors)
        array.append(describe(error));
    return array;
}

QJsonArray toJson(const Findings &findings)
{
    QJsonArray array;
    for (const Finding &finding : findings) {
        QJsonObject object = describe(finding.detail);
        object.insert(u"severity", finding.isFault() ? u"fault"_s : u"advice"_s);
        array.append(object);
    }
    return array;
}

} // namespace coffer::cli
