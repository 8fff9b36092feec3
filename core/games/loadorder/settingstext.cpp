#include "core/games/loadorder/settingstext.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/text/textdetection.h"
#include "core/io/inputfile.h"

#include <QRegularExpression>

namespace coffer {

namespace {

QString decodeSettings(const QByteArray &bytes, CodePage codePage)
{
    const TextEncoding encoding = detectEncoding(asBytes(bytes)).encoding;
    if (encoding.byteOrderMark().size() % 2 == 0 && !encoding.byteOrderMark().isEmpty())
        return encoding.decode(bytes);

    // Launchers and editors add to one file, each in its own encoding, so every line is judged alone.
    QString text;
    for (const QByteArray &line : bytes.split('\n'))
        text += (line.isValidUtf8() ? QString::fromUtf8(line) : codePage.decode(line)) + u'\n';
    return text;
}

} // namespace

Result<QStringList> readSettingsLines(const QString &path, CodePage codePage)
{
    COFFER_LET(file, InputFile::open(path));
    if (file.size() > limits::textBytes)
        return Error{ErrorCode::LimitExceeded,
                     Tr::tr("it is larger than the limit of %1 for settings").arg(sizeText(limits::textBytes)), path};
    COFFER_LET(bytes, file.read({0, file.size()}));
    if (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);

    // Marks of byte order, zero-width spaces, padding and the end-of-file mark of DOS cannot be seen in an editor.
    static const QRegularExpression invisible(uR"([\x{FEFF}\x{200B}\x1A]|\x00+\s*\z)"_s);
    static const QRegularExpression binary(uR"([\x00-\x08])"_s);
    static const QRegularExpression lineEnd(uR"(\R)"_s);
    const QString text = decodeSettings(bytes, codePage).remove(invisible);
    if (text.contains(binary))
        return Error{ErrorCode::Unsupported, Tr::tr("this is not a text file"), path};

    QStringList lines;
    for (const QString &line : text.split(lineEnd)) {
        if (const QString trimmed = line.trimmed(); !trimmed.isEmpty())
            lines << trimmed;
    }
    return lines;
}

QString listedName(QStringView text)
{
    // Only the extension tells a comment from a name such as "Patch #2.esp".
    static const QRegularExpression comment(uR"(\.(?:bsa|ba2|es[lmp])["']?\K\s*(?:[#;]|//).*)"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    QString name = text.toString().remove(comment).remove(u'"').trimmed();
    if (name.size() > 1 && name.startsWith(u'\'') && name.endsWith(u'\''))
        return name.sliced(1, name.size() - 2);
    return name;
}

QString withSpellingHint(const QString &cause, const QString &name)
{
    const bool hasOddSpace = std::ranges::any_of(name, [](QChar letter) { return letter.isSpace() && letter != u' '; });
    return hasOddSpace ? Tr::tr("%1; the listed name has a no-break space or a tab in it").arg(cause) : cause;
}

} // namespace coffer
