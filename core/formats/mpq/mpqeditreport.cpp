#include "core/formats/mpq/mpqeditreport.h"

#include "core/base/tr.h"
#include "core/formats/mpq/mpqlocale.h"

namespace coffer::mpq {

namespace {

/// Namesakes that the archive had before may stay.
Findings findNewNamesakes(const EditPlan &plan)
{
    const auto isNew = [](const EditedFile &file) { return !file.keepsSlot || file.variant != file.record->variant; };
    QMultiHash<quint64, const EditedFile *> newByHash;
    for (const EditedFile &file : plan.files) {
        if (isNew(file))
            newByHash.insert(file.hash, &file);
    }

    Findings findings;
    for (const EditedFile &file : plan.files) {
        for (const EditedFile *other : newByHash.values(file.hash)) {
            if (other == &file || other->variant != file.variant)
                continue;
            const QString cause = Tr::tr("\"%1\" has the same name and the same locale, %2");
            findings.push_back(isSameName(file.name, other->name)
                                   ? Finding::fault({ErrorCode::NameCollision,
                                                     cause.arg(file.path, localeName(file.variant.locale)),
                                                     {},
                                                     other->path})
                                   : hashCollision(other->path, file.path));
        }
    }
    return findings;
}

} // namespace

Result<void> checkRewritable(const Original &original)
{
    if (original.directory.isTruncated)
        return Error{ErrorCode::Truncated, Tr::tr("read-only: the archive is truncated, and lacks part of its tables")};
    const auto unnamed = static_cast<int>(original.catalog.unnamedCount());
    if (unnamed == 0 || original.hasRegularHashTable())
        return {};
    return Error{ErrorCode::Unsupported,
                 Tr::tr("read-only: its hash table is bent or missing and would have to be built anew, which takes "
                        "every file's name, but those of %Ln file(s) are not known; load a list that names them",
                        nullptr, unnamed)};
}

SideEffects findSideEffects(const Original &original)
{
    SideEffects effects;
    if (original.isSigned())
        effects.voidedSignature = Tr::tr("the archive is signed; saving voids the signature, and removes it");
    const Survey found = survey(original);
    if (!found.needsRebuilding)
        return effects;
    effects.rebuilding = Tr::tr("the archive is protected or irregular; saving builds it anew, as a regular one");
    if (const auto decoys = static_cast<int>(std::ranges::count(found.files, Survey::Fate::Drop, &Survey::File::fate)))
        effects.rebuilding += Tr::tr(", without the %Ln decoy file(s) whose data is not there", nullptr, decoys);
    return effects;
}

Findings checkPlan(const Original &original, const EditPlan &plan, quint64 keptSize)
{
    Findings findings = findNewNamesakes(plan);
    const auto require = [&](const auto &outcome) {
        if (!outcome)
            findings.push_back(Finding::fault(outcome.error()));
    };

    quint64 certainSize = keptSize;
    for (const EditedFile &file : plan.files) {
        require(checkBlockSize(file.source.size(), file.path));
        certainSize += !file.keepsData && file.compression == Compression::None ? file.source.size() : 0;
        if (file.needsNewKey && file.source.size() > 0 && !original.files[file.origin.value()].key
            && encryptionOf(original.directory.blocks[file.record->block]) != Encryption::None) {
            const QString cause = Tr::tr("the file is encrypted with a key that is not known, so it can only be given "
                                         "the name that it really has");
            findings.push_back(Finding::fault({ErrorCode::Unsupported, cause, {}, file.path}));
        }
        if (!file.keepsSlot && file.name.contains(';')) {
            const QString cause =
                Tr::tr("a semicolon separates the names in a listfile, so other tools may not see this name");
            findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, file.path}));
        }
    }
    require(chooseSlotCount(original, plan));
    require(checkArchiveSize(certainSize, sizeLimitOf(plan.options)));
    return findings;
}

std::vector<Error> findPeculiarities(const Original &original, const EditPlan &plan)
{
    std::vector<Error> found;
    const auto note = [&](bool applies, const QString &cause, const QString &path = {}) {
        if (applies)
            found.push_back({ErrorCode::Unsupported, cause, {}, path});
    };
    note(original.isSigned(), Tr::tr("the signature is not copied"));
    note(original.directory.mapHeader.has_value(), Tr::tr("the map header is not copied"));
    for (const EditedFile &file : plan.files) {
        if (file.isSpecial || file.name.isEmpty())
            continue;
        const BlockEntry block = file.keepsData
            ? original.directory.effectiveBlock(file.record->block).value_or(BlockEntry())
            : BlockEntry();
        note(file.encryption != Encryption::None, Tr::tr("its encryption is not copied"), file.path);
        if (!file.variant.isNeutral()) {
            note(true,
                 splitVariantPath(file.path).variant ? Tr::tr("outside an MPQ, its locale is only a folder's name")
                                                     : Tr::tr("its locale is not copied"),
                 file.path);
        }
        note(block.has(blockflag::deletionMarker), Tr::tr("this deletion marker becomes an empty file"), file.path);
        note(block.has(blockflag::patch), Tr::tr("this patch becomes an ordinary file, unapplied"), file.path);
    }
    return found;
}

} // namespace coffer::mpq
