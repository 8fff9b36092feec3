#include "core/archive/draftchecks.h"

#include "core/archive/entrypath.h"
#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"

namespace coffer {

namespace {

/// macOS and some zip tools spell "é" as "e" and an accent, which no code page has.
QString composed(const QString &path)
{
    return entrypath::normalized(path).normalized(QString::NormalizationForm_C);
}

} // namespace

Result<QByteArray> encodePath(const QString &path, CodePage codePage)
{
    const QString clean = composed(path);
    const auto refusal = [&](const QString &cause) { return Error{ErrorCode::InvalidName, cause, {}, path}; };
    if (clean.isEmpty())
        return refusal(Tr::tr("a file has no name"));
    if (std::ranges::any_of(clean, [](QChar character) { return character < u' '; }))
        return refusal(Tr::tr("the name holds a control character; rename the file"));
    if (QString(u'/' + clean + u'/').contains(u"/../"))
        return refusal(Tr::tr("a path in an archive must not contain \"..\""));

    const Result<QByteArray> bytes = codePage.encode(QString(clean).replace(u'/', u'\\'));
    if (!bytes)
        return bytes.error().inEntry(path);
    COFFER_TRY(entrypath::checkLimits(clean, bytes->size()));
    return *bytes;
}

Result<QByteArray> encodeLowerCasePath(const QString &path, CodePage codePage)
{
    // Before encoding: in the East Asian code pages, half a character can look like a capital letter.
    QString lowered = composed(path);
    for (QChar &character : lowered) {
        if (character >= u'A' && character <= u'Z')
            character = character.toLower();
    }
    Result<QByteArray> bytes = encodePath(lowered, codePage);
    if (!bytes && path.size() <= limits::pathBytes)
        return Error{bytes.error().code, bytes.error().cause, {}, path};
    return bytes;
}

Findings findRepeatedPaths(const Draft &draft)
{
    Findings findings;
    QHash<QString, const DraftEntry *> firstByKey;
    firstByKey.reserve(std::ssize(draft));
    for (const DraftEntry &entry : draft) {
        const DraftEntry *&first = firstByKey[entrypath::key(composed(entry.path))];
        if (!first) {
            first = &entry;
            continue;
        }
        const QString cause =
            Tr::tr("games ignore letter case, so this is the same name as \"%1\"; keep one of the two");
        findings.push_back(Finding::fault({ErrorCode::NameCollision, cause.arg(first->path), {}, entry.path}));
    }
    return findings;
}

Finding hashCollision(const QString &entry, const QString &other)
{
    const QString cause =
        Tr::tr("the name has the same hash as \"%1\", so the game could not tell them apart; rename one of the two");
    return Finding::fault({ErrorCode::NameCollision, cause.arg(other), {}, entry});
}

Result<void> checkArchiveSize(quint64 size, quint64 limit)
{
    if (size <= limit)
        return {};
    const QString cause = Tr::tr("the archive would take at least %1, past the limit of %2; pack fewer files into it");
    return Error{ErrorCode::LimitExceeded, cause.arg(exactSizeText(size), exactSizeText(limit))};
}

} // namespace coffer
