#include "core/formats/package/listing.h"

#include "core/archive/entrypath.h"
#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/formats/package/helper.h"
#include "core/formats/package/problems.h"

#include <array>

namespace coffer::package {

namespace {

struct PackageSignature {
    QByteArrayView magic;
    PackageType type;
};

constexpr qsizetype tarMagicOffset = 257;
constexpr quint64 zipEndSize = 22;

constexpr std::array packageSignatures{
    PackageSignature{"PK\3\4", {Container::Zip, Codec::None, "zip"}},
    PackageSignature{"PK\5\6", {Container::Zip, Codec::None, "zip"}}, // Empty.
    PackageSignature{"PK\7\x08", {Container::Zip, Codec::None, "zip"}}, // The first of several parts.
    PackageSignature{"PK00PK", {Container::Zip, Codec::None, "zip"}}, // To be split, but one part was enough.
    PackageSignature{"7z\xBC\xAF\x27\x1C", {Container::SevenZip, Codec::None, "7z"}},
    PackageSignature{"\x1F\x8B\x08", {Container::Tar, Codec::Gzip, "tar.gz"}},
    PackageSignature{"BZh", {Container::Tar, Codec::Bzip2, "tar.bz2"}},
    PackageSignature{"\3757zXZ", {Container::Tar, Codec::Xz, "tar.xz"}},
    PackageSignature{"\x28\xB5\x2F\xFD", {Container::Tar, Codec::Zstd, "tar.zst"}},
};

Result<void> addToListing(Listing &listing, const Message &message)
{
    if (message.say == Say::FoundDamage && message.read(listing.damage))
        return {};
    if (listing.members.size() > limits::entryCount || listing.blocks.size() > limits::entryCount)
        return describe(Problem::TooManyEntries);
    if (message.say == Say::FoundBlock && message.readRecord(listing.blocks.emplace_back()))
        return {};
    if (message.say != Say::FoundMember || !message.readRecord(listing.members.emplace_back()))
        return garbledAnswer();
    const QByteArray &name = listing.members.back().name;
    return name.size() > limits::pathBytes ? entrypath::checkLimits(QString::fromUtf8(name), name.size())
                                           : Result<void>();
}

} // namespace

Result<PackageType> recognise(const InputFile &file)
{
    COFFER_LET(start, file.read(ByteRange{0, 512}.clampedTo(file.size())));
    // A tar starts with a name, which may look like any signature.
    const QByteArray tarMagic = start.mid(tarMagicOffset, 8);
    if (tarMagic == QByteArrayView("ustar\00000", 8) || tarMagic == QByteArrayView("ustar  \0", 8))
        return PackageType{Container::Tar, Codec::None, "tar"};
    for (const PackageSignature &signature : packageSignatures) {
        if (start.startsWith(signature.magic))
            return signature.type;
    }
    if (start.startsWith("Rar!\x1A\x07")) {
        return Error{ErrorCode::NotAnArchive,
                     Tr::tr("this is a RAR archive, which Coffer does not open; unpack it with another program")};
    }
    COFFER_LET(end, file.read({file.size() - std::min(file.size(), zipEndSize), std::min(file.size(), zipEndSize)}));
    if (end.startsWith("PK\5\6")) {
        return Error{ErrorCode::NotAnArchive,
                     Tr::tr("this is the last part of a split zip, or a zip within a program, which Coffer does not "
                            "open; unpack it with another program")};
    }
    return Error{ErrorCode::NotAnArchive, {}};
}

Result<Listing> listPackage(const InputFile &file, const PackageType &type, const JobContext &context)
{
    COFFER_LET(helper, Helper::hire([&file](ByteRange range) { return file.read(range); }, context));
    COFFER_TRY(helper.send(Message::of(Say::List, type.container, type.wrapping, file.size()), context));
    Listing listing;
    for (;;) {
        COFFER_LET(message, helper.receive(context));
        if (message.say == Say::Done)
            break;
        COFFER_TRY(addToListing(listing, message));
    }
    helper.release();

    const auto lacksBlock = [&](const Member &member) {
        return member.hasContent() && member.size > 0
            && (member.block < 0 || member.block >= std::ssize(listing.blocks));
    };
    if (std::ranges::any_of(listing.members, lacksBlock))
        return garbledAnswer();
    return listing;
}

} // namespace coffer::package
