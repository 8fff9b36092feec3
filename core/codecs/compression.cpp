#include "core/codecs/compression.h"

#include "core/base/tr.h"

#include <array>

namespace coffer {

namespace {

struct CodecFacts {
    Compression compression;
    const char *id;
    const char *name;
    std::optional<LevelRange> levels{};
};

constexpr std::array codecFacts{
    CodecFacts{Compression::None, "none", QT_TRANSLATE_NOOP("Coffer", "None")},
    CodecFacts{Compression::Zlib, "zlib", "zlib", LevelRange{1, 6, 12}},
    CodecFacts{Compression::Lz4, "lz4", "LZ4", LevelRange{1, 1, 12}},
    CodecFacts{Compression::Bzip2, "bzip2", "bzip2", LevelRange{1, 9, 9}},
    CodecFacts{Compression::Lzma, "lzma", "LZMA", LevelRange{1, 6, 9}},
    CodecFacts{Compression::PkWare, "pkware", "PKWare"},
    CodecFacts{Compression::Lzss, "lzss", "LZSS"},
    CodecFacts{Compression::XMem, "xmem", "XMem"},
    CodecFacts{Compression::Huffman, "huffman", "Huffman"},
    CodecFacts{Compression::Adpcm, "adpcm", "ADPCM"},
    CodecFacts{Compression::Sparse, "sparse", QT_TRANSLATE_NOOP("Coffer", "Sparse")},
    CodecFacts{Compression::Unknown, "unknown", QT_TRANSLATE_NOOP("Coffer", "Unknown")},
};

const CodecFacts &factsOf(Compression compression)
{
    return *std::ranges::find(codecFacts, compression, &CodecFacts::compression);
}

} // namespace

QString compressionId(Compression compression)
{
    return QString::fromLatin1(factsOf(compression).id);
}

std::optional<Compression> compressionFromId(const QString &id)
{
    for (const CodecFacts &facts : codecFacts) {
        if (id.compare(QLatin1StringView(facts.id), Qt::CaseInsensitive) == 0)
            return facts.compression;
    }
    return std::nullopt;
}

QString compressionName(Compression compression)
{
    return Tr::tr(factsOf(compression).name);
}

std::optional<LevelRange> compressionLevels(Compression compression)
{
    return factsOf(compression).levels;
}

} // namespace coffer
