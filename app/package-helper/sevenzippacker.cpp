#include "app/package-helper/packer.h"
#include "app/package-helper/remotefile.h"
#include "app/package-helper/sevenzipfields.h"

#include <lzma.h>

#include <array>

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

/// One solid block of LZMA2.
class SolidPacker : public Packer
{
public:
    SolidPacker()
    {
        lzma_options_lzma options{};
        lzma_lzma_preset(&options, LZMA_PRESET_DEFAULT);
        const std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA2, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
        require(lzma_properties_encode(filters.data(), &m_dictionaryCode) == LZMA_OK, Problem::Library);
        require(lzma_raw_encoder(&m_stream, filters.data()) == LZMA_OK, Problem::OutOfMemory);
        m_file.open(QIODevice::WriteOnly);
        m_file.write(QByteArray(startHeaderSize, '\0'));
    }
    Q_DISABLE_COPY_MOVE(SolidPacker)
    ~SolidPacker() override { lzma_end(&m_stream); }

    void startMember(const QString &path, qint64, qint64 modified, bool) override
    {
        m_files.push_back({.path = path, .modified = modified});
    }

    void write(const QByteArray &piece) override
    {
        require(!m_files.empty(), Problem::Library);
        m_files.back().size += piece.size();
        m_files.back().crc = crcOf(piece, m_files.back().crc);
        m_stream.next_in = reinterpret_cast<const quint8 *>(piece.constData());
        m_stream.avail_in = piece.size();
        while (m_stream.avail_in > 0)
            encode(LZMA_RUN);
    }

    void finish() override
    {
        const bool hasContent = m_stream.total_in > 0;
        while (hasContent && encode(LZMA_FINISH) != LZMA_STREAM_END) {
        }
        const QByteArray header =
            marks({Header}) + (hasContent ? streamsInfo() : QByteArray()) + filesInfo() + marks({End});
        m_file.write(header);
        m_file.seek(0);
        m_file.write(startHeader(m_stream.total_out, header));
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

    QByteArray streamsInfo() const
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
        QByteArray info = marks({MainStreams, PackInfo, 0, 1, Sizes}) + numberField(m_stream.total_out);
        info += marks({End, UnpackInfo, Folders, 1, 0, 1, shortIdWithProperties, lzma2Id, 1, m_dictionaryCode});
        info += marks({UnpackSizes}) + numberField(m_stream.total_in) + marks({End, SubStreamsInfo});
        if (count > 1)
            info += marks({StreamCounts}) + numberField(count) + marks({Sizes}) + sizes;
        return info + marks({Crcs, 1}) + crcs + marks({End, End});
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
    lzma_stream m_stream{};
    quint8 m_dictionaryCode = 0;
    QByteArray m_output{65536, '\0'};
    std::vector<PackedFile> m_files;
};

} // namespace

} // namespace sevenzip

std::unique_ptr<Packer> makeSevenZipPacker()
{
    return std::make_unique<sevenzip::SolidPacker>();
}

} // namespace coffer::package
