#include "core/formats/package/packagearchive.h"
#include "core/formats/package/packagewriter.h"
#include "core/formats/package/protocol.h"
#include "core/io/bytewriter.h"
#include "tests/fuzz/targets/archiveuse.h"
#include "tests/fuzz/targets/sevenzipchecksums.h"
#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

#include <QFile>
#include <QScopeGuard>

using namespace Qt::StringLiterals;

namespace coffer::fuzz {

namespace {

using package::Message;
using package::Say;

Result<void> runPackage(const QByteArray &input)
{
    const Result<ArchivePtr> archive = package::open(InputFile::fromBytes(u"input"_s, input), {});
    Result<void> outcome = archive ? useArchive(*archive) : archive.error();
    expect(outcome || outcome.error().code != ErrorCode::Io, "the package helper neither crashes nor stalls");
    return outcome;
}

Result<void> runSevenZip(const QByteArray &input)
{
    return runPackage(withSevenZipChecksums(input));
}

QByteArray writtenPackage(package::Format format, Compression compression)
{
    return valueOf(testing::writeBytes(*package::makeWriter(format), seedDraft(compression), 1));
}

QByteArrayList zipSeeds()
{
    return {writtenPackage(package::Format::Zip, Compression::None),
            writtenPackage(package::Format::Zip, Compression::Zlib)};
}

QByteArrayList sevenZipSeeds()
{
    // Our writer compresses its header, which hides it from changes. This one is plain: two stored files in a block.
    const QByteArray header = QByteArray::fromHex("01 04 06 00 01 09 05 00 07 0b 01 00 01 01 00 0c 05 00"
                                                  "08 0d 02 09 02 00 00 05 02 11 09 00 6100 0000 6200 0000 00 00");
    ByteWriter plain;
    plain.bytes("7z\xBC\xAF\x27\x1C").u8(0).u8(4).u32(0).u64(5).u64(header.size()).u32(0).bytes("hello").bytes(header);
    return {writtenPackage(package::Format::SevenZip, Compression::Lzma), plain.data()};
}

QByteArray tarMember(const QByteArray &name, char type, const QByteArray &content)
{
    QByteArray header = name.leftJustified(512, '\0');
    header.replace(124, 11, QByteArray::number(content.size(), 8).rightJustified(11, '0'));
    header.replace(148, 9, QByteArray(8, ' ') + type).replace(257, 8, QByteArray("ustar\00000", 8));
    const ByteView bytes = asBytes(header);
    header.replace(148, 7,
                   QByteArray::number(std::reduce(bytes.begin(), bytes.end(), 0), 8).rightJustified(6, '0') + '\0');
    return header + content.leftJustified((content.size() + 511) / 512 * 512, '\0');
}

QByteArrayList tarSeeds()
{
    const QByteArray file = tarMember("a.txt", '0', "hello") + QByteArray(1024, '\0');
    return {tarMember("folder/", '5', {}) + file, tarMember("././@LongLink", 'L', "a/long/name.txt") + file,
            tarMember("pax", 'x', "14 path=b.txt\n10 size=5\n") + file};
}

/// Makes the next helper a script that says `replies` and then, so that nobody waits for it, endless nonsense.
void impersonateHelper(const QString &name, const QByteArray &replies)
{
    const QString program = scratchFile(name + u".replies"_s, replies).section(u'.', 0, -2);
    if (!QFile::exists(program)) {
        testing::writeFile(program, "#!/bin/sh\nexec cat \"$0.replies\" /dev/zero 2>/dev/null\n");
        QFile::setPermissions(program, QFile::ReadOwner | QFile::ExeOwner);
    }
    qputenv("COFFER_PACKAGE_HELPER", QFile::encodeName(program));
}

Result<void> runHelperReplies(const QByteArray &input)
{
    const QScopeGuard restore([] { qunsetenv("COFFER_PACKAGE_HELPER"); });
    const QByteArrayList replies = splitParts(input, 2);
    impersonateHelper(u"lister"_s, replies[0]);
    COFFER_LET(archive, package::open(InputFile::fromBytes(u"input"_s, QByteArray("PK\3\4").repeated(16)), {}));
    archive->details();
    if (archive->entries().empty())
        return {};
    archive->entryDetails(0);
    impersonateHelper(u"unpacker"_s, replies[1]);
    JobContext context(1);
    return archive->readAndCheck(0, boundedSink(), context);
}

QByteArrayList helperReplySeeds()
{
    const auto said = [](std::initializer_list<Message> messages) {
        const Message hello = Message::of(Say::Hello, package::protocolVersion);
        QByteArray bytes = hello.header() + hello.content;
        for (const Message &message : messages)
            bytes += message.header() + message.content;
        return bytes;
    };
    const package::Block block{.offset = 4, .storedSize = 9, .size = 5, .codec = package::Codec::Deflate};
    const QByteArray listing =
        said({Message::of(Say::Read, quint64(0), quint64(8)),
              Message::ofRecord(Say::FoundBlock, block),
              Message::ofRecord(Say::FoundMember, package::Member{.name = "a.txt", .block = 0, .size = 5}),
              Message::ofRecord(Say::FoundMember, package::Member{.name = "b/empty"}),
              Message::of(Say::FoundDamage, package::Problem::EndsEarly),
              {Say::Done}});
    return {joinParts({listing, said({{Say::Bytes, "hel"}, {Say::Bytes, "lo"}, {Say::Done}})})};
}

} // namespace

Targets packageTargets()
{
    return {{"zip", runPackage, zipSeeds},
            {"7z", runSevenZip, sevenZipSeeds},
            {"tar", runPackage, tarSeeds},
            {"helper-replies", runHelperReplies, helperReplySeeds}};
}

} // namespace coffer::fuzz
