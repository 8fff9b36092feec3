#include "core/formats/package/packagearchive.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/codecs/deflate.h"
#include "core/formats/package/listing.h"
#include "core/formats/package/problems.h"
#include "core/formats/package/solidblocks.h"

namespace coffer::package {

namespace {

Compression compressionOf(Codec codec)
{
    switch (codec) {
    case Codec::None:
        return Compression::None;
    case Codec::Deflate:
    case Codec::Gzip:
        return Compression::Zlib;
    case Codec::Bzip2:
        return Compression::Bzip2;
    case Codec::Xz:
    case Codec::LzmaChain:
    case Codec::Bcj2:
        return Compression::Lzma;
    default:
        return Compression::Unknown;
    }
}

QString decodedPath(const Member &member, CodePage codePage)
{
    if (member.naming == Member::Naming::Utf8)
        codePage = member.name.isValidUtf8() ? CodePage::utf8() : codePage;
    else if (member.naming == Member::Naming::Dos && codePage.isAutomatic() && !member.name.isValidUtf8())
        codePage = *CodePage::fromName(u"437"_s);
    QString path = codePage.decode(member.name);
    // As "tar -cf mod.tar ." writes them.
    while (path.startsWith(u"./") || path.startsWith(u".\\"))
        path.remove(0, 2);
    return path;
}

QString whyLeftOut(Member::Kind kind)
{
    if (kind == Member::Kind::Link)
        return Tr::tr("left out: this is a link, and links in a package are never followed");
    return Tr::tr("left out: this is a device, a pipe or a marker, not a file");
}

class PackageArchive : public Archive
{
public:
    PackageArchive(const InputFile &input, const PackageType &type, std::vector<Block> blocks)
        : Archive(input)
        , m_type(type)
        , m_blocks(std::move(blocks))
        , m_solidBlocks(input)
    {
    }

    Result<void> adopt(std::vector<Member> members, Problem damage, CodePage codePage)
    {
        std::vector<Entry> listed;
        for (Member &member : members) {
            if (member.kind == Member::Kind::Folder)
                continue;
            const QString path = decodedPath(member, codePage);
            if (member.hasContent()) {
                listed.push_back(entryOf(member, path));
                m_members.push_back(std::move(member));
            } else {
                addFinding(Finding::advice({ErrorCode::NotFound, whyLeftOut(member.kind), {}, path}));
            }
        }
        if (damage != Problem::None) {
            addFinding(Finding::fault(describe(damage)));
            addFinding(Finding::advice({ErrorCode::Truncated, Tr::tr("only the files before the damage are listed")}));
        }
        COFFER_TRY(setEntries(std::move(listed)));
        return reportObstacles();
    }

    QString formatId() const override { return QString::fromLatin1(m_type.name).section(u'.', 0, 0); }
    QString formatName() const override { return Tr::tr("%1 package").arg(QLatin1StringView(m_type.name)); }

    Properties formatEntryDetails(EntryIndex index) const override
    {
        const Member &member = m_members.at(index);
        Properties rows;
        if (member.size > 0 && !blockOf(member).method.isEmpty())
            rows.append({u"method"_s, Tr::tr("Method"), blockOf(member).method});
        if (member.size > 0 && isSolid(member))
            rows.append({u"solid_block"_s, Tr::tr("Solid block"), sizeText(blockOf(member).size)});
        if (member.hasCrc)
            rows.append({u"crc32"_s, Tr::tr("CRC-32"), hexText(member.crc, 8)});
        return rows;
    }

protected:
    Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                             JobContext &context) const override
    {
        const Member &member = m_members.at(index);
        if (member.kind == Member::Kind::Sparse)
            return Error{ErrorCode::Unsupported, Tr::tr("it is stored as a sparse file, which Coffer does not unpack")};
        if (range.size == 0)
            return {};
        if (!member.hasCrc || range.size < member.size)
            return readMember(member, range, sink, context);

        quint32 crc = 0;
        const auto check = [&](ByteView piece) {
            crc = deflate::checksum(piece, crc);
            return sink(piece);
        };
        COFFER_TRY(readMember(member, range, check, context));
        if (crc == member.crc)
            return {};
        return Error{ErrorCode::Damaged, Tr::tr("the data is damaged: it does not match its checksum (CRC-32)")};
    }

private:
    const Block &blockOf(const Member &member) const { return m_blocks.at(member.block); }
    bool isSolid(const Member &member) const
    {
        return blockOf(member).codec != Codec::None && member.size < blockOf(member).size;
    }

    Entry entryOf(const Member &member, const QString &path) const
    {
        if (member.size == 0)
            return {path};
        const Block &block = blockOf(member);
        if (block.codec == Codec::None)
            return {path, member.size, member.size, block.offset + member.offset};
        // A file in a solid block has no stored bytes of its own, so it is given its share of them.
        const double share = isSolid(member) ? double(member.size) / double(block.size) : 1;
        const auto storedSize = static_cast<quint64>(share * double(std::min(block.storedSize, file().size())));
        return {path, member.size, storedSize, block.offset, compressionOf(block.codec)};
    }

    /// Refuses a package of which nothing can be unpacked.
    Result<void> reportObstacles()
    {
        std::optional<Error> first;
        int blocked = 0;
        int withContent = 0;
        for (const Member &member : m_members) {
            if (member.size == 0)
                continue;
            ++withContent;
            const Block &block = blockOf(member);
            if (block.obstacle != Problem::Encrypted && block.obstacle != Problem::Method)
                continue;
            if (blocked++ == 0)
                first = describe(block.obstacle, block.method);
        }
        if (first && blocked == withContent)
            return *first;
        if (first) {
            const QString cause = Tr::tr("%Ln file(s) cannot be read; of the first: %1", nullptr, blocked);
            addFinding(Finding::advice({ErrorCode::Unsupported, cause.arg(first->cause)}));
        }
        return {};
    }

    Result<void> readMember(const Member &member, ByteRange range, const ByteSink &sink, JobContext &context) const
    {
        const Block &block = blockOf(member);
        if (block.obstacle != Problem::None)
            return describe(block.obstacle, block.method);
        const quint64 available = block.codec == Codec::None ? std::min(block.size, block.storedSize) : block.size;
        if (!ByteRange{member.offset, member.size}.fitsIn(available)
            || !ByteRange{block.offset, block.storedSize}.fitsIn(file().size()))
            return describe(Problem::EndsEarly);

        range.offset += member.offset;
        if (block.codec == Codec::None)
            return file().stream({block.offset + range.offset, range.size}, sink, context);
        if (isSolid(member))
            return m_solidBlocks.read(block, range, sink, context);
        COFFER_LET(helper, Helper::unpack(file(), block, range, context));
        for (;;) {
            COFFER_LET(piece, helper.nextPiece(context));
            if (piece.isEmpty())
                return {};
            COFFER_TRY(sink(asBytes(piece)));
        }
    }

    PackageType m_type;
    std::vector<Block> m_blocks;
    std::vector<Member> m_members; ///< One for each entry.
    mutable SolidBlocks m_solidBlocks;
};

} // namespace

bool matches(QByteArrayView start)
{
    // A tar's signature lies further in.
    return !start.isEmpty();
}

Result<ArchivePtr> open(const InputFile &file, const OpenOptions &options)
{
    COFFER_LET(type, recognise(file));
    COFFER_LET(listing, listPackage(file, type, JobContext(1)));
    auto archive = std::make_shared<PackageArchive>(file, type, std::move(listing.blocks));
    COFFER_TRY(archive->adopt(std::move(listing.members), listing.damage, options.codePage));
    return archive;
}

bool isPackage(const Archive &archive)
{
    return dynamic_cast<const PackageArchive *>(&archive) != nullptr;
}

} // namespace coffer::package
