#include "core/formats/mpq/mpqlistfile.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QStringDecoder>

namespace coffer::mpq {

namespace {

constexpr QByteArrayView lineEnds("\r\n\0", 3);
constexpr QByteArrayView nameEnds("\r\n\0;", 4);

void forEachPart(QByteArrayView text, QByteArrayView separators, const std::function<void(QByteArrayView)> &visit)
{
    while (!text.isEmpty()) {
        const qsizetype size = std::ranges::find_first_of(text, separators) - text.begin();
        if (size > 0)
            visit(text.first(size));
        text = text.sliced(std::min(size + 1, text.size()));
    }
}

QByteArrayView withoutPadding(QByteArrayView name)
{
    name = name.trimmed();
    const bool isQuoted = name.size() >= 2 && name.startsWith('"') && name.endsWith('"');
    return isQuoted ? name.sliced(1, name.size() - 2) : name;
}

/// Without a mark, UTF-16 shows in the zero that is half of each ASCII character.
std::optional<QStringConverter::Encoding> unicodeEncodingOf(QByteArrayView bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    std::array<qsizetype, 2> zeros{};
    const qsizetype sampleSize = std::min<qsizetype>(bytes.size(), 4_KiB);
    for (qsizetype at = 0; at < sampleSize; ++at)
        zeros.at(at % 2) += bytes[at] == '\0' ? 1 : 0;
    if (std::abs(zeros[0] - zeros[1]) <= sampleSize / 8)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

void offerInOtherEncodings(QByteArrayView name, Catalog &catalog)
{
    const bool isUnicode = name.isValidUtf8();
    const QString unicode = QString::fromUtf8(name).normalized(QString::NormalizationForm_C);
    for (const CodePage page : CodePage::all()) {
        const QString text = isUnicode ? unicode : page.decode(name);
        const Result<QByteArray> bytes = isUnicode ? page.encode(text) : text.toUtf8();
        if (bytes && catalog.offer(*bytes, text))
            return;
    }
}

void offerListedName(QByteArrayView listed, Catalog &catalog)
{
    if (!catalog.wantsNames() || listed.size() > limits::pathBytes || catalog.offer(listed))
        return;
    const QByteArrayView name = withoutPadding(listed);
    if (name.size() < listed.size() && catalog.offer(name))
        return;
    if (std::ranges::any_of(asBytes(name), [](quint8 byte) { return byte >= 0x80; }))
        offerInOtherEncodings(name, catalog);
}

} // namespace

Result<QByteArray> loadListfile(const QString &path)
{
    COFFER_LET(file, InputFile::open(path));
    if (file.size() > largestListfile) {
        const QString cause = Tr::tr("a list of names may have at most %1").arg(sizeText(largestListfile));
        return Error{ErrorCode::LimitExceeded, cause, path};
    }
    COFFER_LET(bytes, file.read({0, file.size()}));
    const std::optional<QStringConverter::Encoding> encoding = unicodeEncodingOf(bytes);
    return encoding ? QString(QStringDecoder(*encoding).decode(bytes)).toUtf8() : bytes;
}

QStringList listedPaths(QByteArrayView list, CodePage codePage)
{
    QStringList paths;
    forEachPart(list, nameEnds, [&](QByteArrayView part) {
        if (const QByteArrayView name = withoutPadding(part); !name.isEmpty())
            paths << (name.isValidUtf8() ? QString::fromUtf8(name) : codePage.decode(name));
    });
    return paths;
}

void offerListedNames(QByteArrayView list, Catalog &catalog)
{
    forEachPart(list, lineEnds, [&](QByteArrayView line) {
        // A semicolon separates names, but can also be part of one.
        offerListedName(line, catalog);
        if (line.contains(';'))
            forEachPart(line, nameEnds, [&](QByteArrayView name) { offerListedName(name, catalog); });
    });
}

QByteArray writeListfile(QByteArrayList names)
{
    std::ranges::sort(names);
    names.erase(std::ranges::unique(names).begin(), names.end());
    QByteArray list;
    for (const QByteArray &name : std::as_const(names))
        list += name + "\r\n";
    return list;
}

} // namespace coffer::mpq
