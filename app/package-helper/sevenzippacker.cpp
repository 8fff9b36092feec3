#include "app/package-helper/packer.h"
#include "app/package-helper/remotefile.h"
#include "app/package-helper/sevenzipfields.h"

#include <lzma.h>

#include <array>
#include <optional>

namespace coffer::package {

namespace sevenzip {

namespace {

constexpr quint8 lzma2Id = 0x21;
constexpr quint8 shortIdWithProperties = 0x21;

struct PackedFile {
    QString path;
    quint64 size = 0;
    qint64 modified = 0;
    quint32 crc = 0;
};

QByteArray property(Mark mark, const QByteArray &content)
{
    return marks({mark}) + numberField(content.size()) + content;
}

/// In tenths of a microsecond since 1601.
quint64 windowsTime(qint64 seconds)
{
    return (seconds + 11'644'473'600) * 10'000'000;
}

/// Appends one stream of LZMA2 to the file.
class Lzma2Stream
{
public:
    explicit Lzma2Stream(RemoteFile &file)
        : m_file(file)
        , m_start(file.size() - startHeaderSize)
    {
        lzma_options_lzma options{};
        lzma_lzma_preset(&options, LZMA_PRESET_DEFAULT);
        const std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA2, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
        require(lzma_properties_encode(filters.data(), &m_dictionaryCode) == LZMA_OK, Problem::Library);
        require(lzma_raw_encoder(&m_stream, filters.data()) == LZMA_OK, Problem::OutOfMemory);
    }
    Q_DISABLE_COPY_MOVE(Lzma2Stream)
    ~Lzma2Stream() { lzma_end(&m_stream); }

    bool isEmpty() const { return m_stream.total_in == 0; }

    void write(const QByteArray &piece)
    {
        m_stream.next_in = reinterpret_cast<const quint8 *>(piece.constData());
        m_stream.avail_in = piece.size();
        while (m_stream.avail_in > 0)
            encode(LZMA_RUN);
    }

    /// Returns what a header says of the stream, up to where its checksum would follow.
    QByteArray finish()
    {
        while (encode(LZMA_FINISH) != LZMA_STREAM_END) {
        }
        QByteArray info =
            marks({PackInfo}) + numberField(m_start) + marks({1, Sizes}) + numberField(m_stream.total_out);
        info += marks({End, UnpackInfo, Folders, 1, 0, 1, shortIdWithProperties, lzma2Id, 1, m_dictionaryCode});
        return info + marks({UnpackSizes}) + numberField(m_stream.total_in);
    }

private:
    lzma_ret encode(lzma_action action)
    {
        m_stream.next_out = reinterpret_cast<quint8 *>(m_output.data());
        m_stream.avail_out = m_output.size();
        const lzma_ret status = lzma_code(&m_stream, action);
        require(status == LZMA_OK || status == LZMA_STREAM_END, Problem::Library);
        m_file.write(m_output.constData(), m_output.size() - static_cast<qint64>(m_stream.avail_out));
        return status;
    }

    RemoteFile &m_file;
    quint64 m_start;
    lzma_stream m_stream{};
    quint8 m_dictionaryCode = 0;
    QByteArray m_output{65536, '\0'};
};

/// All files in one solid block, and the header in another.
class SolidPacker : public Packer
{
public:
    SolidPacker()
    {
        m_file.open(QIODevice::WriteOnly);
        m_file.write(QByteArray(startHeaderSize, '\0'));
        m_block.emplace(m_file);
    }

    void startMember(const QString &path, qint64, qint64 modified, bool) override
    {
        m_files.push_back({.path = path, .modified = modified});
    }

    void write(const QByteArray &piece) override
    {
        require(!m_files.empty(), Problem::Library);
        m_files.back().size += piece.size();
        m_files.back().crc = crcOf(piece, m_files.back().crc);
        m_block->write(piece);
    }

    void finish() override
    {
        QByteArray header = marks({Header});
        if (!m_block->isEmpty())
            header += marks({MainStreams}) + m_block->finish() + marks({End}) + subStreamsInfo() + marks({End});
        header += filesInfo() + marks({End});

        m_block.emplace(m_file);
        m_block->write(header);
        const QByteArray pointer = marks({EncodedHeader}) + m_block->finish() + marks({Crcs, 1})
            + littleEndian(crcOf(header)) + marks({End, End});
        const quint64 storedSize = m_file.size() - startHeaderSize;
        m_file.write(pointer);
        m_file.seek(0);
        m_file.write(startHeader(storedSize, pointer));
    }

private:
    QByteArray subStreamsInfo() const
    {
        quint64 count = 0;
        quint64 lastSize = 0; // It follows from the others, and is not stored.
        QByteArray sizes;
        QByteArray crcs;
        for (const PackedFile &file : m_files) {
            if (file.size == 0)
                continue;
            if (count++ > 0)
                sizes += numberField(lastSize);
            lastSize = file.size;
            crcs += littleEndian(file.crc);
        }
        QByteArray info = marks({SubStreamsInfo});
        if (count > 1)
            info += marks({StreamCounts}) + numberField(count) + marks({Sizes}) + sizes;
        return info + marks({Crcs, 1}) + crcs + marks({End});
    }

    QByteArray filesInfo() const
    {
        std::vector<bool> isEmpty;
        QByteArray names = marks({0});
        QByteArray times = marks({1, 0});
        for (const PackedFile &file : m_files) {
            isEmpty.push_back(file.size == 0);
            for (const QChar unit : file.path)
                names += littleEndian<quint16>(unit.unicode());
            names += littleEndian<quint16>(0);
            times += littleEndian(windowsTime(file.modified));
        }
        QByteArray info = marks({FilesInfo}) + numberField(m_files.size());
        // Without the second mark, what is empty is a folder.
        if (const auto count = std::count(isEmpty.begin(), isEmpty.end(), true); count > 0)
            info += property(EmptyStreams, bitsField(isEmpty))
                + property(EmptyFiles, bitsField(std::vector<bool>(count, true)));
        return info + property(Names, names) + property(ModifiedTimes, times) + marks({End});
    }

    RemoteFile m_file;
    std::optional<Lzma2Stream> m_block;
    std::vector<PackedFile> m_files;
};

} // namespace

} // namespace sevenzip

std::unique_ptr<Packer> makeSevenZipPacker()
{
    return std::make_unique<sevenzip::SolidPacker>();
}

} // namespace coffer::package
