// Times a codec alone: on one thread, in memory, and on the pieces that an archive gives it.
//
//   zlib|lz4|mpq-zlib|mpq-pkware|mpq-sound FOLDER     prints the seconds of packing and of unpacking

#include "core/codecs/compression.h"
#include "core/codecs/deflate.h"
#include "core/codecs/lz4block.h"
#include "core/codecs/storm/noise.h"
#include "core/codecs/storm/sectorcodec.h"

#include <QDirIterator>

#include <chrono>
#include <iostream>
#include <map>

using namespace coffer;

namespace {

struct Codec {
    size_t pieceSize;
    /// A piece that does not shrink is stored, and costs nothing to unpack.
    std::function<Result<QByteArray>(ByteView)> pack;
    std::function<Result<void>(ByteView, MutableByteView)> unpack;
};

int usualLevel(Compression compression)
{
    return compressionLevels(compression).value_or(LevelRange{}).usual;
}

Codec sectorCodec(quint8 mask)
{
    const auto pack = [mask](ByteView plain) -> Result<QByteArray> {
        if (!storm::isLossy(mask) && storm::looksLikeNoise(plain))
            return QByteArray();
        return storm::encodeSector(plain, mask, usualLevel(Compression::Zlib));
    };
    return {4_KiB, pack, [](ByteView packed, MutableByteView plain) { return storm::decodeSector(packed, plain); }};
}

std::map<std::string, Codec> codecs()
{
    const auto packZlib = [](ByteView plain) { return deflate::compress(plain, usualLevel(Compression::Zlib)); };
    const auto packLz4 = [](ByteView plain) { return lz4::compressBlock(plain, usualLevel(Compression::Lz4)); };
    const auto unpackLz4 = [](ByteView packed, MutableByteView plain) {
        return lz4::decompressBlock(packed, plain) ? Result<void>() : Error{ErrorCode::Damaged, QStringLiteral("LZ4")};
    };
    return {
        {"zlib", {24_MiB, packZlib, deflate::decompress}},
        {"lz4", {64_KiB, packLz4, unpackLz4}},
        {"mpq-zlib", sectorCodec(storm::mask::zlib)},
        {"mpq-pkware", sectorCodec(storm::mask::pkware)},
        {"mpq-sound", sectorCodec(storm::mask::huffman | storm::mask::adpcmMono)},
    };
}

Result<void> printTimes(const Codec &codec, const QString &folder)
{
    std::chrono::duration<double> packing{};
    std::chrono::duration<double> unpacking{};
    for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); files.hasNext();) {
        QFile file(files.next());
        if (!file.open(QIODevice::ReadOnly))
            return Error{ErrorCode::Io, file.errorString(), file.fileName()};
        QByteArray content = file.readAll();
        for (MutableByteView rest = asMutableBytes(content); !rest.empty();) {
            const MutableByteView piece = rest.first(std::min(codec.pieceSize, rest.size()));
            rest = rest.subspan(piece.size());
            const auto start = std::chrono::steady_clock::now();
            COFFER_LET(packed, codec.pack(piece));
            const auto middle = std::chrono::steady_clock::now();
            if (!packed.isEmpty() && packed.size() < std::ssize(piece))
                COFFER_TRY(codec.unpack(asBytes(packed), piece));
            packing += middle - start;
            unpacking += std::chrono::steady_clock::now() - middle;
        }
    }
    std::cout << packing.count() << ' ' << unpacking.count() << '\n';
    return {};
}

} // namespace

int main(int argc, char **argv)
try {
    const std::vector<std::string> words(argv + 1, argv + argc);
    const Result<void> outcome = printTimes(codecs().at(words.at(0)), QString::fromStdString(words.at(1)));
    if (!outcome)
        std::cerr << outcome.error().message().toStdString() << '\n';
    return outcome ? 0 : 1;
} catch (const std::exception &failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
