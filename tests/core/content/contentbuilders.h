#pragma once

#include "core/archive/source.h"
#include "core/content/image/pixelformat.h"
#include "core/io/bytewriter.h"

#include <QSize>

namespace coffer::testing {

/// A DDS header, field by field. The default has 32-bit pixels, which are QRgb values.
struct DdsHeader {
    QSize size{1, 1};
    quint32 depth = 0;
    quint32 levelCount = 0;
    quint32 pixelFlags = 0x41;
    QByteArray fourCc = QByteArray(4, '\0');
    ChannelMasks masks{32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000};
    quint32 caps2 = 0;
    QList<quint32> dx10{}; ///< Format, dimension, flags, array size and alpha mode.

    QByteArray bytes() const
    {
        ByteWriter out;
        out.bytes("DDS ").u32(124).u32(0x1007).u32(size.height()).u32(size.width()).u32(0).u32(depth).u32(levelCount);
        out.zeros(44).u32(32).u32(dx10.isEmpty() ? pixelFlags : 4).bytes(dx10.isEmpty() ? fourCc : "DX10");
        out.u32(masks.pixelBits).u32(masks.red).u32(masks.green).u32(masks.blue).u32(masks.alpha);
        out.u32(0x1000).u32(caps2).zeros(12);
        for (const quint32 field : dx10)
            out.u32(field);
        return out.data();
    }
};

inline QByteArray pixelsOf(QRgb colour, int count)
{
    return ByteWriter().u32(colour).data().repeated(count);
}

struct WavHeader {
    int codec = 1;
    int channelCount = 1;
    int sampleRate = 8000;
    int sampleBits = 16;

    QByteArray with(const QByteArray &samples) const
    {
        const int frameBytes = channelCount * sampleBits / 8;
        ByteWriter out;
        out.bytes("RIFF").u32(36 + samples.size()).bytes("WAVEfmt ").u32(16).u16(codec).u16(channelCount);
        out.u32(sampleRate).u32(sampleRate * frameBytes).u16(frameBytes).u16(sampleBits);
        return out.bytes("data").u32(samples.size()).bytes(samples).data();
    }
};

/// An entry whose bytes are made as they are read, for content that is huge, damaged or carries a hint.
class GeneratedEntry final : public Archive
{
public:
    using Generator = std::function<Result<QByteArray>(ByteRange)>;

    static Source source(quint64 size, Generator generator, ContentHint hint = ContentHint::None)
    {
        return Source::fromEntry(std::make_shared<GeneratedEntry>(size, std::move(generator), hint), 0);
    }

    static Source source(const QByteArray &content, ContentHint hint = ContentHint::None)
    {
        return source(
            content.size(), [content](ByteRange range) { return content.mid(range.offset, range.size); }, hint);
    }

    GeneratedEntry(quint64 size, Generator generator, ContentHint hint)
        : Archive(InputFile::fromBytes({}, {}).nestedFile({}, size, {}))
        , m_generator(std::move(generator))
    {
        if (!setEntries({Entry{.path = QStringLiteral("entry"), .size = size, .hint = hint}}))
            qFatal("The entry was refused");
    }

    QString formatId() const override { return QStringLiteral("generated"); }
    QString formatName() const override { return formatId(); }

    /// An odd size, so that pieces end within rows, blocks and patterns.
    static constexpr quint64 pieceSize = 4099;

private:
    Result<void> readContent(EntryIndex, ByteRange range, const ByteSink &sink, JobContext &context) const override
    {
        for (quint64 offset = range.offset; offset < range.end(); offset += pieceSize) {
            COFFER_TRY(context.checkCancelled());
            COFFER_LET(piece, m_generator(ByteRange{offset, pieceSize}.clampedTo(range.end())));
            COFFER_TRY(sink(asBytes(piece)));
        }
        return {};
    }

    Generator m_generator;
};

} // namespace coffer::testing
