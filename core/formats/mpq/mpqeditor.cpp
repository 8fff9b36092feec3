#include "core/formats/mpq/mpqeditor.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqeditreport.h"
#include "core/formats/mpq/mpqentryoptions.h"
#include "core/formats/mpq/mpqhabits.h"
#include "core/formats/mpq/mpqlocale.h"
#include "core/formats/mpq/mpqrewriter.h"

namespace coffer::mpq {

namespace {

class Editor final : public ArchiveEditor
{
public:
    Editor(ArchivePtr edited, const Original &original, CodePage codePage)
        : ArchiveEditor(std::move(edited))
        , m_original(original)
        , m_habits(findHabits(original, codePage))
    {
    }

    EditTraits traits() const override { return {.gameId = m_habits.gameId, .keepsFreeSpace = true}; }
    Result<void> checkEditable() const override { return checkRewritable(m_original); }
    SideEffects sideEffects() const override { return findSideEffects(m_original); }

    Result<QString> spell(const QString &path) const override
    {
        const VariantPath split = splitVariantPath(path);
        const Result<QByteArray> name = encodePath(split.path, m_habits.options.codePage);
        if (!name)
            return name.error();
        if (isSpecialName(*name))
            return Error{
                ErrorCode::InvalidName, Tr::tr("the format keeps this name for its own bookkeeping"), {}, path};
        if (split.variant && !hasLocales())
            return Error{ErrorCode::Unsupported, Tr::tr("this version of MPQ has no locales"), {}, path};
        const QString spelled = entrypath::normalized(m_habits.options.codePage.decode(*name));
        return split.variant ? variantPath(*split.variant, spelled) : spelled;
    }

    Findings check(const Revision &revision) const override
    {
        const Result<EditPlan> plan = makePlan(revision);
        return plan ? checkPlan(m_original, *plan, keptData(revision).size()) : Findings{Finding::fault(plan.error())};
    }

    Compression compressionOf(const RevisedEntry &entry) const override
    {
        return keepsData(entry) ? ArchiveEditor::compressionOf(entry) : codecFor(entry);
    }

    QList<EntryOption> options(const RevisedEntry &entry) const override
    {
        if (isUserData(entry))
            return {};
        const bool isPlainFile = !blockOf(entry).has(blockflag::patch | blockflag::deletionMarker);
        const bool isReadable =
            entry.content || (isPlainFile && ArchiveEditor::compressionOf({{}, entry.origin}) != Compression::Unknown);
        QList<EntryOption> offered;
        if (isReadable)
            offered << compressionOption(entry, m_habits.codecs);
        if (hasLocales())
            offered << localeOption(variantOf(entry).locale);
        if (isReadable && (entry.hasNewName() || !recordOf(entry)->name.isEmpty()))
            offered << encryptionOption(chosenEncryption(entry.options).value_or(encryptionOf(blockOf(entry))));
        return offered;
    }

    void setOption(RevisedEntry &entry, const QString &key, const QVariant &value) const override
    {
        // A file that is shown in its locale's folder moves with it.
        if (VariantPath split = splitVariantPath(entry.path); key == localeKey && split.variant) {
            split.variant->locale = localeFromId(value.toString()).value_or(0);
            entry.path = split.path;
            ArchiveEditor::setOption(entry, key, value);
            entry.path = split.variant->isNeutral() ? split.path : variantPath(*split.variant, split.path);
        } else {
            ArchiveEditor::setOption(entry, key, value);
        }
    }

    std::vector<Error> peculiarities(const Revision &revision) const override
    {
        const Result<EditPlan> plan = makePlan(revision);
        return plan ? findPeculiarities(m_original, *plan) : std::vector<Error>();
    }

    Result<void> write(const Revision &revision, FreeSpace freeSpace, OutputFile &file,
                       JobContext &context) const override
    {
        COFFER_LET(plan, makePlan(revision));
        return rewrite(m_original, std::move(plan), freeSpace, file, context);
    }

private:
    bool hasLocales() const { return m_habits.options.version < Version::CataclysmBeta; }

    const Record *recordOf(const RevisedEntry &entry) const
    {
        return entry.origin && *entry.origin < m_original.files.size() ? m_original.files[*entry.origin].record
                                                                       : nullptr;
    }

    /// A shunt's user data lies before the header, where nothing changes.
    bool isUserData(const RevisedEntry &entry) const { return entry.origin && !recordOf(entry); }

    BlockEntry blockOf(const RevisedEntry &entry) const
    {
        const Record *record = recordOf(entry);
        return record ? m_original.directory.effectiveBlock(record->block).value_or(BlockEntry()) : BlockEntry();
    }

    Variant variantOf(const RevisedEntry &entry) const
    {
        Variant variant = recordOf(entry) ? recordOf(entry)->variant : Variant();
        variant.locale = chosenLocale(entry.options).value_or(variant.locale);
        return entry.hasNewName() ? splitVariantPath(entry.path).variant.value_or(variant) : variant;
    }

    /// For packing the entry anew. Lossy sound and the rarer codecs give way to the usual one.
    Compression codecFor(const RevisedEntry &entry) const
    {
        const Compression before = entry.origin ? archive().entry(*entry.origin).compression : Compression::Unknown;
        return chosenCompression(entry).value_or(m_habits.codecs.contains(before) ? before : m_habits.codecs.first());
    }

    Result<EditedFile> planFile(const RevisedEntry &entry) const
    {
        EditedFile file{
            {entry.path, {}, variantOf(entry), contentOf(entry), codecFor(entry)}, entry.origin, recordOf(entry)};
        if (entry.hasNewName()) {
            COFFER_LET(name, encodePath(splitVariantPath(entry.path).path, m_habits.options.codePage));
            file.name = name;
        } else {
            file.name = file.record->name;
        }
        const bool hasOldHash = !entry.hasNewName() && !m_original.directory.hetHashBits;
        file.hash = hasOldHash ? file.record->nameHash : nameHash(file.name);
        file.keepsSlot = file.record && (!entry.hasNewName() || file.hash == file.record->nameHash);
        file.isSpecial = entry.origin && archive().entry(*entry.origin).isSpecial;
        file.keepsData = keepsData(entry);

        const BlockEntry block = blockOf(entry);
        const Encryption before = encryptionOf(block);
        // The key is made of the name, so new content without one stays plain.
        file.encryption = file.name.isEmpty() ? Encryption::None : chosenEncryption(entry.options).value_or(before);
        if (file.keepsData && !file.name.isEmpty()) {
            const std::optional<quint32> key = m_original.files[entry.origin.value()].key;
            file.needsNewKey = file.encryption != before
                || (before != Encryption::None && !file.keepsSlot && key != fileKey(file.name, block));
        }
        return file;
    }

    Result<EditPlan> makePlan(const Revision &revision) const
    {
        EditPlan plan{.options = m_habits.options};
        plan.files.reserve(revision.size() + special::all.size());
        size_t oldNames = 0;
        for (const RevisedEntry &entry : revision) {
            if (isUserData(entry))
                continue;
            COFFER_LET(file, planFile(entry));
            oldNames += entry.hasNewName() ? 0 : 1;
            plan.files.push_back(std::move(file));
        }
        planSpecialFiles(m_original, oldNames < m_original.files.size(), plan);
        return plan;
    }

    const Original m_original;
    const Habits m_habits;
};

} // namespace

std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, const Original &original, CodePage codePage)
{
    return std::make_shared<Editor>(std::move(archive), original, codePage);
}

} // namespace coffer::mpq
