// coffer-fuzz-helper --target=zip|7z|tar [ARGUMENT...]
// The package helper's parsers, with the line to Coffer replaced, so that libFuzzer sees their coverage.

#include "app/package-helper/channel.h"
#include "app/package-helper/cursor.h"
#include "app/package-helper/sevenzipdirectory.h"
#include "app/package-helper/tardirectory.h"
#include "app/package-helper/unpack.h"
#include "app/package-helper/zipdirectory.h"
#include "tests/fuzz/targets/sevenzipchecksums.h"

#include <string_view>
#include <vector>

namespace coffer::package {

namespace {

struct Conversation {
    QByteArray package;
    Message answer{};
    std::vector<Block> blocks{};
};

Container container = Container::Zip;
Conversation conversation;

/// Mends the checksum of each tar header, for the same reason as 7z's.
QByteArray withTarChecksums(QByteArray package)
{
    for (int offset = 0; offset + 512 <= package.size(); offset += 512) {
        if (package.mid(offset + 257, 5) != "ustar")
            continue;
        package.replace(offset + 148, 8, QByteArray(8, ' '));
        int sum = 0;
        for (const char byte : package.mid(offset, 512))
            sum += static_cast<quint8>(byte);
        package.replace(offset + 148, 6, QByteArray::number(sum, 8).rightJustified(6, '0'));
    }
    return package;
}

void listAndUnpack(const QByteArray &input)
{
    if (container == Container::Zip) {
        conversation = {input};
        zip::sendDirectory(input.size());
    } else if (container == Container::SevenZip) {
        conversation = {fuzz::withSevenZipChecksums(input)};
        sevenzip::sendDirectory(input.size());
    } else {
        conversation = {withTarChecksums(input)};
        tar::sendDirectory(Codec::None, input.size());
    }
    for (const Block &block : conversation.blocks) {
        if (block.obstacle == Problem::None && fitsIn(block.offset, block.storedSize, input.size()))
            sendUnpacked(block, 0, std::min<quint64>(block.size, Message::largestPiece));
    }
}

} // namespace

void channel::send(const Message &message)
{
    quint64 offset = 0;
    quint64 size = 0;
    if (message.say == Say::Read && message.read(offset, size)) {
        require(fitsIn(offset, size, conversation.package.size()), Problem::EndsEarly);
        conversation.answer = {Say::Bytes, conversation.package.mid(static_cast<int>(offset), static_cast<int>(size))};
    } else if (Block block;
               message.say == Say::FoundBlock && conversation.blocks.size() < 8 && message.readRecord(block)) {
        conversation.blocks.push_back(block);
    }
}

Message channel::receive()
{
    return conversation.answer;
}

} // namespace coffer::package

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer's names and types
extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    using namespace coffer::package;
    const std::string_view target = *argc > 1 ? (*argv)[1] : "";
    if (target == "--target=7z")
        container = Container::SevenZip;
    else if (target == "--target=tar")
        container = Container::Tar;
    else if (target != "--target=zip")
        qFatal("The first argument must be --target=zip, --target=7z or --target=tar");
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    try {
        coffer::package::listAndUnpack(QByteArray(data, static_cast<int>(size)));
    } catch (const coffer::package::Failure &) { // NOLINT(bugprone-empty-catch): a refusal is no fault
    }
    return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
