#include "tests/core/formats/ba2/ba2fixtures.h"

#include "core/io/bytewriter.h"

namespace coffer::testing {

QByteArray DdsFile::bytes() const
{
    ByteWriter file;
    file.bytes("DDS ").u32(124).u32(0x21007).u32(height).u32(width).zeros(8).u32(mips);
    file.bytes(QByteArray("a tool's signature").leftJustified(44, '\0'));
    file.u32(32).u32(4).bytes(dxgiFormat != 0 ? "DX10"_ba : fourCc).zeros(20);
    file.u32(0x401008).u32(isCubeMap ? 0xFE00 : 0).zeros(12);
    if (dxgiFormat != 0)
        file.u32(dxgiFormat).u32(3).u32(isCubeMap ? 4 : 0).u32(1).u32(0);
    return file.bytes(prose(pixelBytes, width)).data();
}

QByteArray pixelsOf(const QByteArray &dds)
{
    return dds.mid(dds.mid(84, 4) == "DX10" ? 148 : 128);
}

QByteArray withField(QByteArray bytes, qsizetype offset, quint32 value)
{
    return bytes.replace(offset, 4, ByteWriter().u32(value).data());
}

Result<QByteArray> packBa2(const Files &files, const ba2::WriteOptions &options, int threads)
{
    return writeBytes(ba2::Writer(options), draftOf(files, options.codec), threads);
}

ba2::Directory directoryOf(const QByteArray &archive)
{
    return *ba2::readDirectory(InputFile::fromBytes({}, archive));
}

} // namespace coffer::testing
