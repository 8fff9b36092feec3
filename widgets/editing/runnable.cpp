#include "widgets/editing/runnable.h"

#include "core/base/tr.h"
#include "core/io/safename.h"

#include <QMimeDatabase>
#include <QRegularExpression>

namespace coffer {

bool isRunnable(const QString &fileName, const QByteArray &start)
{
    static const QStringList extensions =
        u"app appimage asi bash bat cmd com command cpl csh deb desktop dll dylib exe fish flatpakref hta jar jnlp js "
        u"jse "
        "ksh lnk lua mjs msc msi php pif pl ps1 py pyc pyw rb reg rpm run scf scr sh so tcl url vbe vbs wsf wsh zsh"_s
            .split(u' ');
    static const QByteArrayList signatures{"MZ"_ba,
                                           "\177ELF"_ba,
                                           "#!"_ba,
                                           "\xEF\xBB\xBF#!"_ba,
                                           "\xCA\xFE\xBA\xBE"_ba,
                                           "\xCE\xFA\xED\xFE"_ba,
                                           "\xCF\xFA\xED\xFE"_ba};

    // Windows, and so Wine, ignores dots and spaces at the end of a name.
    static const QRegularExpression extension(uR"(\.(\w+)[. ]*$)"_s);

    // An overlong name is cut on the disk, and may end in another extension there.
    const QString diskName = safeFileName(fileName);
    for (const QString &name : {fileName, diskName}) {
        if (extensions.contains(extension.match(name).captured(1), Qt::CaseInsensitive))
            return true;
    }
    if (std::ranges::any_of(signatures, [&](const QByteArray &signature) { return start.startsWith(signature); }))
        return true;
    // The desktop chooses a program by the same database.
    const QMimeType type = QMimeDatabase().mimeTypeForFileNameAndData(diskName, start);
    return type.inherits(u"application/x-executable"_s) || type.inherits(u"application/x-desktop"_s);
}

} // namespace coffer
