#include "core/content/daggerfall/texturefile.h"

#include "core/base/tr.h"
#include "core/content/recordbytes.h"
#include "core/io/bytereader.h"

namespace coffer::daggerfall {

namespace {

constexpr int largestTextureSide = 1024;

Error damagedImage()
{
    return {ErrorCode::Damaged, Tr::tr("the image's rows are cut off or do not fit its width")};
}

Result<RecordBytes> readFields(const InputFile &file, quint64 offset, quint64 size)
{
    COFFER_LET(bytes, file.read({offset, size}));
    return RecordBytes(std::move(bytes));
}

/// For packed data, whose size is not stored: up to `most` bytes.
Result<QByteArray> readAtMost(const InputFile &file, quint64 offset, quint64 most)
{
    return file.read(ByteRange{offset, most}.clampedTo(file.size()));
}

/// `row` may be longer or shorter than the picture is wide.
void setIndexRow(QImage &indexes, int y, QByteArrayView row)
{
    std::ranges::copy(asBytes(row.first(std::min<qsizetype>(row.size(), indexes.width()))), indexes.scanLine(y));
}

/// Small images share rows of 256 bytes.
Result<void> readPlainRows(const InputFile &file, quint64 data, QImage &indexes)
{
    constexpr quint64 stride = 256;
    if (std::cmp_greater(indexes.width(), stride))
        return damagedImage();
    COFFER_LET(bytes, file.read({data, stride * (indexes.height() - 1) + indexes.width()}));
    for (int y = 0; y < indexes.height(); ++y)
        setIndexRow(indexes, y, QByteArrayView(bytes).sliced(qsizetype(stride) * y));
    return {};
}

/// Rows of gaps and literal runs.
Result<void> readFirstFrame(const InputFile &file, quint64 data, QImage &indexes)
{
    COFFER_LET(frames, readFields(file, data, 4));
    const quint64 start = data + frames.u32(0);
    COFFER_LET(head, readFields(file, start, 4));
    const int width = head.u16(0);
    const int height = std::min<int>(head.u16(2), indexes.height());
    if (width > largestTextureSide)
        return damagedImage();
    COFFER_LET(bytes, readAtMost(file, start + 4, quint64(3 * width + 2) * height));
    ByteReader reader(asBytes(bytes));
    for (int y = 0; y < height; ++y) {
        QByteArray row;
        while (row.size() < width && reader.ok()) {
            row.append(reader.u8(), '\0');
            row += asChars(reader.bytes(reader.u8()));
        }
        if (!reader.ok() || row.size() > width)
            return damagedImage();
        setIndexRow(indexes, y, row);
    }
    return {};
}

Result<QByteArray> unpackRuns(ByteReader &reader)
{
    const int width = reader.u16();
    QByteArray row;
    while (row.size() < width && reader.ok() && width <= largestTextureSide) {
        if (const auto count = static_cast<qint16>(reader.u16()); count < 0)
            row.append(-count, char(reader.u8()));
        else
            row += asChars(reader.bytes(count));
    }
    if (row.size() != width)
        return damagedImage();
    return row;
}

/// A list of rows, each of them bare or in runs.
Result<void> readRunRows(const InputFile &file, quint64 record, quint64 data, QImage &indexes)
{
    COFFER_LET(rows, readFields(file, data, quint64(4) * indexes.height()));
    COFFER_LET(bytes, readAtMost(file, record, 64_KiB + 4 * largestTextureSide));
    ByteReader reader(asBytes(bytes));
    for (int y = 0; y < indexes.height(); ++y) {
        const RecordBytes entry = rows.item(y, 4);
        reader.seek(entry.u16(0));
        if ((entry.u16(2) & 0x8000U) != 0) {
            COFFER_LET(row, unpackRuns(reader));
            setIndexRow(indexes, y, row);
        } else {
            setIndexRow(indexes, y, asChars(reader.bytes(indexes.width())));
        }
        if (!reader.ok())
            return damagedImage();
    }
    return {};
}

} // namespace

Result<Palette> readPalette(const InputFile &file)
{
    constexpr quint64 coloursSize = 256 * 3;
    if (file.size() != coloursSize && file.size() != coloursSize + 8)
        return Error{ErrorCode::Damaged, Tr::tr("a palette has 776 or 768 bytes, not %L1").arg(file.size())};
    COFFER_LET(colours, readFields(file, file.size() - coloursSize, coloursSize));
    Palette palette;
    for (quint64 offset = 0; offset < coloursSize; offset += 3)
        palette << qRgb(colours.u8(offset), colours.u8(offset + 1), colours.u8(offset + 2));
    return palette;
}

Result<QImage> readTexture(const InputFile &file, int image, const Palette &palette)
{
    COFFER_LET(header, readFields(file, 0, 26));
    if (image >= header.i16(0))
        return Error{ErrorCode::NotFound, Tr::tr("it has no image %1").arg(image)};
    COFFER_LET(entry, readFields(file, 26 + 20 * image, 20));
    const quint64 record = entry.u32(2);
    COFFER_LET(head, readFields(file, record, 28));
    const QSize size(head.i16(4), head.i16(6));
    const quint16 frameCount = head.u16(20);
    if (size.isEmpty() || frameCount == 0)
        return Error{ErrorCode::NotFound, Tr::tr("its image %1 is empty").arg(image)};
    COFFER_TRY(checkRecordCount(std::max(size.width(), size.height()), largestTextureSide, Tr::tr("pixels a side")));

    QImage indexes(size, QImage::Format_Indexed8);
    indexes.setColorTable(palette);
    indexes.fill(0);
    const quint64 data = record + head.u32(14);
    if (head.u16(8) == 0x0108 || head.u16(8) == 0x1108)
        COFFER_TRY(readRunRows(file, record, data, indexes));
    else
        COFFER_TRY(frameCount == 1 ? readPlainRows(file, data, indexes) : readFirstFrame(file, data, indexes));
    return indexes.convertToFormat(QImage::Format_RGB32);
}

} // namespace coffer::daggerfall
