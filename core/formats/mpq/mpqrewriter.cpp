#include "core/formats/mpq/mpqrewriter.h"

#include "core/archive/expansion.h"
#include "core/base/tr.h"
#include "core/formats/mpq/mpqblockmover.h"
#include "core/formats/mpq/mpqblocktable.h"
#include "core/formats/mpq/mpqlistfile.h"
#include "core/formats/mpq/mpqtables.h"
#include "core/formats/mpq/mpqtablewriter.h"

namespace coffer::mpq {

namespace {

class Rewriter
{
public:
    Rewriter(const Original &original, EditPlan plan, FreeSpace freeSpace, OutputFile &file, JobContext &context)
        : m_original(original)
        , m_old(original.directory)
        , m_survey(survey(original))
        , m_compacts(freeSpace == FreeSpace::Drop || m_survey.needsRebuilding)
        , m_plan(std::move(plan))
        , m_file(file)
        , m_context(context)
        , m_data(m_plan.options, m_old.header, m_old.base, file, context, &m_gaps)
        , m_mover(original, file, m_data, m_gaps, context)
    {
    }

    Result<void> write()
    {
        applySurvey();
        COFFER_LET(slotCount, chooseSlotCount(m_original, m_plan));
        const std::optional<quint64> tablesEnd = endOfLeadingTables(slotCount);
        COFFER_TRY(m_file.appendFrom(m_original.file, {0, m_old.base}, m_context));
        COFFER_TRY(m_file.resize(m_old.base + tablesEnd.value_or(headerSizeOf(m_old.header.version))));

        COFFER_LET(kept, findKeptBlocks());
        // A file without a name is known by its block's index, so that must stay.
        if (!m_compacts || !m_plan.knowsAllNames())
            reserveOldIndices(kept);
        COFFER_TRY(copyKeptBlocks(std::move(kept)));
        COFFER_TRY(packNewFiles());
        COFFER_TRY(addSpecialFiles(tablesEnd ? m_old.blocks.size() : 0));
        COFFER_TRY(addTables(tablesEnd && m_blocks.size() == m_old.blocks.size()));
        COFFER_TRY(copyTrailer());
        return checkArchiveSize(m_file.size(), sizeLimitOf(m_plan.options));
    }

private:
    void applySurvey()
    {
        const auto fateOf = [&](const EditedFile &file) {
            return file.keepsData ? m_survey.files[file.origin.value()].fate : Survey::Fate::Copy;
        };
        std::erase_if(m_plan.files, [&](const EditedFile &file) { return fateOf(file) == Survey::Fate::Drop; });
        for (EditedFile &file : m_plan.files)
            file.keepsData = file.keepsData && fateOf(file) == Survey::Fate::Copy;
    }

    /// Diablo's saves have their tables before the data, and the game wants them to stay there.
    std::optional<quint64> endOfLeadingTables(quint32 slotCount) const
    {
        const Header &header = m_old.header;
        const ByteRange hashes{header.hashes.offset, header.hashCount * tableEntrySize};
        const ByteRange blocks{header.blocks.offset, header.blockCount * tableEntrySize};
        const quint64 end = std::max(hashes.end(), blocks.end());
        const auto isPast = [&](const BlockEntry &block) { return block.storedSize == 0 || block.offset >= end; };
        const bool lead = header.version == Version::Original && !m_survey.needsRebuilding
            && slotCount == header.hashCount && (hashes.end() <= blocks.offset || blocks.end() <= hashes.offset)
            && std::ranges::any_of(m_old.blocks, &BlockEntry::storedSize) && std::ranges::all_of(m_old.blocks, isPast);
        return lead ? std::optional(end) : std::nullopt;
    }

    Result<std::vector<KeptBlock>> findKeptBlocks() const
    {
        std::vector<KeptBlock> kept;
        for (const EditedFile &file : m_plan.files) {
            if (!file.keepsData)
                continue;
            BlockEntry block = m_old.effectiveBlock(file.record->block).value_or(BlockEntry());
            block.storedSize = m_survey.files[file.origin.value()].storedSize;
            if (!block.has(blockflag::exists) || !liesInFile(block)) {
                const QString cause =
                    Tr::tr("the archive is damaged and lacks this file's data; remove or replace it to save");
                return Error{ErrorCode::Damaged, cause, {}, file.path};
            }
            kept.push_back({block, file.record->block, &file});
        }

        // Blocks that no slot leads to are not ours to drop, short of compacting.
        std::vector<bool> isListed(m_old.blocks.size());
        for (const Record &record : m_original.catalog.records()) {
            if (record.block < isListed.size())
                isListed[record.block] = true;
        }
        for (quint32 index = 0; index < isListed.size() && !m_compacts; ++index) {
            if (const BlockEntry &block = m_old.blocks[index];
                !isListed[index] && block.has(blockflag::exists) && canStay(block))
                kept.push_back({block, index, nullptr});
        }
        return kept;
    }

    bool liesInFile(const BlockEntry &block) const
    {
        const ByteRange extent{m_old.position(block.offset), m_data.withChunkMd5s(block.storedSize)};
        return extent.size == 0 || extent.fitsIn(m_original.file.size());
    }

    bool canStay(const BlockEntry &block) const
    {
        return block.storedSize > 0 && liesInFile(block) && m_old.position(block.offset) >= m_file.size();
    }

    void reserveOldIndices(std::span<const KeptBlock> kept)
    {
        for (const KeptBlock &block : kept)
            m_blocks.reserve(block.oldIndex);
        for (const EditedFile &file : m_plan.files) {
            if (file.record && file.record->block < m_old.blocks.size())
                m_blocks.reserve(file.record->block);
        }
    }

    /// Gives each file its index in the new block table. Files that shared a block still do, unless their keys part.
    Result<void> copyKeptBlocks(std::vector<KeptBlock> kept)
    {
        const auto needsNewKey = [](const KeptBlock &block) { return block.file && block.file->needsNewKey; };
        std::ranges::stable_sort(kept, {},
                                 [&](const KeptBlock &block) { return std::pair(needsNewKey(block), block.oldIndex); });

        std::vector<KeptBlock> staying;
        std::vector<std::pair<KeptBlock, quint32>> moving;
        QHash<quint32, quint32> newIndices;
        for (const KeptBlock &block : kept) {
            const bool isShared = !needsNewKey(block) && newIndices.contains(block.oldIndex);
            const quint32 index = isShared ? newIndices[block.oldIndex] : m_blocks.claim(block.oldIndex);
            if (block.file)
                m_plan.files[block.file - m_plan.files.data()].block = index;
            if (isShared)
                continue;
            newIndices.insert(block.oldIndex, index);
            m_blocks.set(
                index,
                {block.old, m_original.attributes ? m_original.attributes->of(block.oldIndex) : FileAttributes()});
            if (!needsNewKey(block) && canStay(block.old) && (!m_compacts || !m_mover.canMove(block)))
                staying.push_back(block);
            else
                moving.emplace_back(block, index);
        }

        // Blocks that overlap are each copied whole.
        quint64 movingSize = 0;
        for (const auto &[block, index] : moving)
            movingSize += block.old.storedSize;
        COFFER_TRY(checkExpansion(m_original.file, movingSize));

        COFFER_TRY(m_mover.copyInPlace(staying));
        for (const auto &[block, index] : moving) {
            const Result<BlockEntry> moved = m_mover.move(block);
            if (!moved)
                return moved.error().inEntry(block.file ? block.file->path : QString());
            m_blocks.set(index, {*moved, m_blocks.attributesOf(index)});
        }
        return {};
    }

    Result<void> packNewFiles()
    {
        std::vector<PlannedFile> planned;
        std::vector<quint32> indices;
        for (EditedFile &file : m_plan.files) {
            if (file.keepsData)
                continue;
            file.block = m_blocks.claim(file.record ? std::optional(file.record->block) : std::nullopt);
            if (file.origin || !file.isSpecial) {
                planned.push_back(static_cast<const PlannedFile &>(file));
                indices.push_back(file.block);
            }
        }
        COFFER_LET(written, m_data.write(planned));
        for (size_t item = 0; item < written.size(); ++item)
            m_blocks.set(indices[item], written[item]);
        return {};
    }

    /// These go at the end, where their next change leaves no gap. The attributes need the final count of blocks.
    Result<void> addSpecialFiles(size_t leastBlockCount)
    {
        const auto add = [&](QByteArrayView name, const auto &makeContent) -> Result<void> {
            const auto file = std::ranges::find_if(
                m_plan.files, [&](const EditedFile &candidate) { return !candidate.origin && candidate.name == name; });
            if (file == m_plan.files.end())
                return {};
            file->source = Source::fromBytes(makeContent());
            COFFER_LET(written, m_data.write({static_cast<const PlannedFile *>(&*file), 1}));
            m_blocks.set(file->block, written.front());
            return {};
        };

        m_blocks.finish(m_gaps.takeAll(), leastBlockCount);
        COFFER_TRY(add(special::listfile, [&] {
            QByteArrayList names;
            for (const EditedFile &file : m_plan.files) {
                if (!file.isSpecial && !file.name.isEmpty())
                    names << file.name;
            }
            return writeListfile(names);
        }));
        return add(special::attributes, [&] { return m_blocks.attributesFile(m_plan.options.attributes); });
    }

    Result<void> addTables(bool inOldPlace)
    {
        COFFER_LET(hashes, makeHashTable(m_original, m_plan, m_compacts));
        const Tables tables{std::move(hashes), m_blocks.entries(), makeHetHashes(m_original, m_plan, m_blocks.size())};
        Header header = m_old.header;
        header.sectorShift = m_plan.options.sectorShift;
        if (inOldPlace) {
            header.archiveSize = m_file.size() - m_old.base;
            COFFER_TRY(m_file.writeAt(m_old.base + header.hashes.offset, asBytes(writeHashTable(tables.hashes))));
            COFFER_TRY(m_file.writeAt(m_old.base + header.blocks.offset, asBytes(writeBlockTable(tables.blocks))));
        } else {
            COFFER_TRY(appendTables(tables, header, m_old.base, m_file, m_data));
        }
        return m_file.writeAt(m_old.base, asBytes(writeHeader(header)));
    }

    /// What follows the archive in its file, as in an installer, unless that is the signature.
    Result<void> copyTrailer()
    {
        const Header &header = m_old.header;
        const auto isWithin = [&](const BlockEntry &block) {
            return block.offset + block.storedSize <= header.archiveSize;
        };
        if (m_survey.needsRebuilding || m_original.isSigned() || !std::ranges::all_of(m_old.blocks, isWithin)
            || std::max(header.hashes.offset, header.blocks.offset) >= header.archiveSize)
            return {};
        const ByteRange trailer = ByteRange{m_old.base + header.archiveSize}.clampedTo(m_original.file.size());
        return m_file.appendFrom(m_original.file, trailer, m_context);
    }

    const Original &m_original;
    const Directory &m_old;
    const Survey m_survey;
    const bool m_compacts;
    EditPlan m_plan;
    OutputFile &m_file;
    JobContext &m_context;
    Gaps m_gaps;
    DataWriter m_data;
    BlockMover m_mover;
    BlockTable m_blocks;
};

} // namespace

Result<void> rewrite(const Original &original, EditPlan plan, FreeSpace freeSpace, OutputFile &file,
                     JobContext &context)
{
    return Rewriter(original, std::move(plan), freeSpace, file, context).write();
}

} // namespace coffer::mpq
