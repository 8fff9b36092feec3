#include "core/formats/ba2/ba2archive.h"
#include "core/formats/ba2/ba2writer.h"
#include "core/formats/mpq/mpqarchive.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqwriter.h"
#include "core/formats/patchfile/patchfile.h"
#include "core/formats/tes3/tes3archive.h"
#include "core/formats/tes3/tes3writer.h"
#include "core/formats/tes4/tes4archive.h"
#include "core/formats/tes4/tes4writer.h"
#include "core/formats/xngine/xnginearchive.h"
#include "core/formats/xngine/xnginewriter.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"
#include "core/samples/sampletextures.h"
#include "tests/fuzz/targets/archiveuse.h"
#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

#include <QCryptographicHash>

using namespace Qt::StringLiterals;

namespace coffer::fuzz {

namespace {

template<auto Matches, auto Open>
Result<void> runFormat(const QByteArray &input)
{
    if (!Matches(input.left(16)))
        return Error{ErrorCode::NotAnArchive, {}};
    COFFER_LET(archive, Open(InputFile::fromBytes(u"input"_s, input), {}));
    return useArchive(archive);
}

QByteArray written(const ArchiveWriter &writer, const Draft &draft)
{
    return valueOf(testing::writeBytes(writer, draft, 1));
}

QByteArrayList tes3Seeds()
{
    return {written(tes3::Writer(), seedDraft(Compression::None))};
}

QByteArrayList tes4Seeds()
{
    using enum tes4::Version;
    QByteArrayList seeds;
    for (const tes4::Version version : {Oblivion, Fallout3, SkyrimSpecialEdition}) {
        for (const Compression compression : {Compression::None, Compression::Zlib})
            seeds << written(tes4::Writer({.version = version}), seedDraft(compression));
    }
    return seeds;
}

QByteArrayList ba2Seeds()
{
    const Draft textures = testing::draftOf({{u"textures/a.dds"_s, samples::blockTexture(8, samples::brickPattern)},
                                             {u"textures/b.dds"_s, samples::cubeTexture(4, samples::skyPattern)}},
                                            Compression::Zlib);
    QByteArrayList seeds;
    for (ba2::WriteOptions options :
         {ba2::WriteOptions(), {.version = ba2::Version::StarfieldWithCodec, .codec = Compression::Lz4}}) {
        seeds << written(ba2::Writer(options), seedDraft(options.codec));
        options.kind = ba2::Kind::Textures;
        seeds << written(ba2::Writer(options), textures);
    }
    return seeds;
}

QByteArrayList xngineSeeds()
{
    using enum xngine::Directory;
    const testing::Files named{{u"A.CFG"_s, testing::prose(200)}, {u"B.RMB"_s, testing::noise(20)}};
    const testing::Files numbered{{u"3"_s, testing::prose(40)}, {u"110"_s, testing::noise(20)}};
    return {written(xngine::Writer(Named), testing::draftOf(named)),
            written(xngine::Writer(Named), testing::draftOf(named, Compression::Lzss)),
            written(xngine::Writer(Arena), testing::draftOf(named)),
            written(xngine::Writer(Numbered), testing::draftOf(numbered))};
}

QByteArrayList mpqSeeds()
{
    using enum mpq::Version;
    using enum mpq::Encryption;
    const auto seed = [](Compression compression, mpq::WriteOptions options) {
        options.sectorShift = 0;
        options.specialCompression = Compression::None;
        return written(mpq::Writer(options), seedDraft(compression));
    };
    constexpr quint32 crcTimeAndMd5 = 7;
    return {seed(Compression::None, {.attributes = crcTimeAndMd5}),
            seed(Compression::PkWare, {.implode = true, .encryption = ByName}),
            seed(Compression::Zlib, {.listfile = false}),
            seed(Compression::Zlib, {.encryption = ByNameAndPlace, .sectorChecksums = true, .locale = 0x407}),
            seed(Compression::Zlib, {.mapHeader = QByteArray("HM3W").leftJustified(512, '\0')}),
            seed(Compression::Bzip2, {.version = BurningCrusade, .deletions = {u"gone.txt"_s}}),
            seed(Compression::Zlib, {.version = CataclysmBeta, .sparse = true, .userData = Source::fromBytes("user")}),
            seed(Compression::Lzma, {.version = Cataclysm, .singleUnitLimit = 4096, .attributes = crcTimeAndMd5})};
}

/// Encrypts or decrypts the tables of an archive that starts with its header.
QByteArray withMpqTables(QByteArray archive, void (mpq::Cipher::*turn)(MutableByteView))
{
    const QByteArray headerBytes = archive.left(68);
    const auto field = [&](size_t offset) -> quint64 {
        ByteReader header(asBytes(headerBytes));
        header.seek(offset);
        return header.u32();
    };
    const auto turnRange = [&](ByteRange range, quint32 key) {
        range = range.clampedTo(archive.size());
        (mpq::Cipher(key).*turn)(asMutableBytes(archive).subspan(range.offset, range.size));
    };
    const auto turnExtended = [&](quint64 offset, quint32 key) {
        if (offset > 0 && ByteRange{offset, 12}.fitsIn(archive.size()))
            turnRange({offset + 12, qFromLittleEndian<quint32>(archive.constData() + offset + 8)}, key);
    };
    turnRange({field(16), 16 * field(24)}, mpq::hashTableKey);
    turnRange({field(20), 16 * field(28)}, mpq::blockTableKey);
    if ((field(12) & 0xFFFFU) >= quint16(mpq::Version::CataclysmBeta)) {
        turnExtended(field(52), mpq::blockTableKey);
        turnExtended(field(60), mpq::hashTableKey);
    }
    return archive;
}

/// One changed byte of an encrypted table garbles all that follow, so this target's inputs have plain tables.
Result<void> runMpqTables(const QByteArray &input)
{
    return runFormat<mpq::matches, mpq::open>(withMpqTables(input, &mpq::Cipher::encrypt));
}

QByteArrayList mpqTableSeeds()
{
    QByteArrayList archives = mpqSeeds();
    archives << written(mpq::Writer({.version = mpq::Version::CataclysmBeta}), seedDraft(Compression::None));
    QByteArrayList seeds;
    for (const QByteArray &archive : std::as_const(archives)) {
        if (!archive.startsWith("MPQ\x1A"))
            continue;
        seeds << withMpqTables(archive, &mpq::Cipher::decrypt);
        // Without the classic tables, HET and BET are what is read.
        if (archive[12] == char(mpq::Version::CataclysmBeta))
            seeds << QByteArray(seeds.last()).replace(16, 16, QByteArray(16, '\0'));
    }
    return seeds;
}

constexpr QByteArrayView unpatched = "the old text";

Result<void> runPatch(const QByteArray &input)
{
    JobContext context(1);
    COFFER_TRY(sizeAfterPatch(Source::fromBytes(input), context));
    return outcomeOf(applyPatch(unpatched.toByteArray(), input));
}

QByteArrayList patchSeeds()
{
    const QByteArray after = "the new";
    const auto patch = [&](QByteArrayView method, const QByteArray &payload, qsizetype payloadSize) {
        ByteWriter out;
        out.bytes("PTCH").u32(68 + payloadSize).u32(unpatched.size()).u32(after.size()).bytes("MD5_").u32(40);
        out.bytes(QCryptographicHash::hash(unpatched, QCryptographicHash::Md5));
        out.bytes(QCryptographicHash::hash(after, QCryptographicHash::Md5));
        return out.bytes("XFRM").u32(12 + payload.size()).bytes(method).bytes(payload).data();
    };
    const QByteArray difference =
        ByteWriter().bytes("BSDIFF40").u64(12).u64(4).u64(7).u32(4).u32(3).u32(0).zeros(4).bytes("new").data();
    const QByteArray runs = ByteWriter().u32(100).u8(0x7F + difference.size()).bytes(difference).u8(20).data();
    return {patch("COPY", after, after.size()), patch("BSD0", difference, difference.size()), patch("BSD0", runs, 100)};
}

} // namespace

Targets archiveTargets()
{
    return {{"mpq-tables", runMpqTables, mpqTableSeeds},
            {"mpq", runFormat<mpq::matches, mpq::open>, mpqSeeds},
            {"tes4", runFormat<tes4::matches, tes4::open>, tes4Seeds},
            {"ba2", runFormat<ba2::matches, ba2::open>, ba2Seeds},
            {"xngine", runFormat<xngine::matches, xngine::open>, xngineSeeds},
            {"tes3", runFormat<tes3::matches, tes3::open>, tes3Seeds},
            {"mpq-patch", runPatch, patchSeeds}};
}

} // namespace coffer::fuzz
