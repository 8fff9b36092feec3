#pragma once

#include <QByteArray>
#include <QDataStream>
#include <QIODevice>
#include <QString>
#include <QtEndian>

#include <tuple>

/// What Coffer and app/package-helper say to each other. It compiles with Qt 5 and with Qt 6.
///
/// The helper opens no file. While it works on a request it asks Coffer for bytes, and at the end it says Done or
/// Failed. It keeps nothing between requests, except while it packs.
namespace coffer::package {

constexpr quint32 protocolVersion = 1;

/// What follows each name is the message's content.
enum class Say : quint8 {
    // Coffer:
    List, ///< Container, the Codec around a tar, the file's size.
    Unpack, ///< Block, and the offset and size of the wanted part.
    StartPackage, ///< Container.
    StartMember, ///< Path, size, seconds since 1970, whether to compress.
    FinishPackage,
    // Both:
    Bytes, ///< Bare bytes: the answer to Read, a piece of a block, or a piece of the member that is being packed.
    // The helper:
    Hello, ///< protocolVersion.
    Read, ///< Offset, size.
    Write, ///< Offset, bytes.
    FoundBlock, ///< Block.
    FoundMember, ///< Member.
    FoundDamage, ///< Problem, when the list is worth having all the same.
    Done,
    Failed, ///< Problem, detail.
};

enum class Container : quint8 { Zip, SevenZip, Tar };

enum class Codec : quint8 { None, Deflate, Gzip, Bzip2, Xz, Zstd, LzmaChain, Bcj2, Unknown };

enum class Problem : quint8 {
    None,
    NoDirectory,
    DamagedDirectory,
    DamagedData,
    EndsEarly,
    Encrypted,
    Method, ///< The detail names it.
    Split,
    NotTar,
    TooManyEntries,
    NameTooLong,
    TooLarge,
    OutOfMemory,
    Library, ///< The detail is KArchive's own message.
    TarTooLarge,
};

/// Bytes that are packed as one stream: a zip's file, a solid block of a 7z, or a whole tar.
struct Block {
    quint64 offset = 0;
    quint64 storedSize = 0;
    quint64 size = 0;
    Codec codec = Codec::None;
    Problem obstacle = Problem::None; ///< Why it cannot be unpacked.
    QString method{}; ///< As archivers name it: "LZMA2 BCJ".
    QByteArray settings{}; ///< What the helper needs to know besides the codec.

    auto fields() { return std::tie(offset, storedSize, size, codec, obstacle, method, settings); }
};

struct Member {
    enum class Kind : quint8 { File, Folder, Link, Sparse, Special };
    /// What the package says of the name's bytes.
    enum class Naming : quint8 { Unknown, Utf8, Dos };

    QByteArray name{};
    Naming naming = Naming::Unknown;
    Kind kind = Kind::File;
    qint32 block = -1; ///< In the order in which blocks are found. An empty file may have none.
    quint64 offset = 0; ///< Within the unpacked block.
    quint64 size = 0;
    bool hasCrc = false;
    quint32 crc = 0;

    bool hasContent() const { return kind == Kind::File || kind == Kind::Sparse; }
    auto fields() { return std::tie(name, naming, kind, block, offset, size, hasCrc, crc); }
};

struct Message {
    /// One byte of Say and four of the content's size.
    static constexpr int headerSize = 5;
    static constexpr quint32 largestContent = 4U << 20U;
    static constexpr qint64 largestPiece = 1 << 20;

    Say say = Say::Done;
    QByteArray content{};

    template<typename... Fields>
    static Message of(Say what, const Fields &...fields)
    {
        Message message{what};
        QDataStream stream(&message.content, QIODevice::WriteOnly);
        stream.setVersion(QDataStream::Qt_5_15);
        (void)(stream << ... << fields);
        return message;
    }

    template<typename Record, typename... More>
    static Message ofRecord(Say what, Record record, const More &...more)
    {
        return std::apply([&](const auto &...fields) { return of(what, fields..., more...); }, record.fields());
    }

    /// False if the content is too short.
    template<typename... Fields>
    [[nodiscard]] bool read(Fields &...fields) const
    {
        QDataStream stream(content);
        stream.setVersion(QDataStream::Qt_5_15);
        (stream >> ... >> fields);
        return stream.status() == QDataStream::Ok;
    }

    template<typename Record, typename... More>
    [[nodiscard]] bool readRecord(Record &record, More &...more) const
    {
        return std::apply([&](auto &...fields) { return this->read(fields..., more...); }, record.fields());
    }

    QByteArray header() const
    {
        QByteArray bytes(headerSize, static_cast<char>(say));
        qToLittleEndian(static_cast<quint32>(content.size()), bytes.data() + 1);
        return bytes;
    }
    static quint32 contentSizeIn(const char *header) { return qFromLittleEndian<quint32>(header + 1); }
};

/// KArchive holds a BCJ2 block in one array.
constexpr quint64 largestInMemory = quint64(1) << 30U;

/// A compressed tar must be unpacked even to be listed, so it may grow by this factor only, unless it stays small.
constexpr quint64 largestTarExpansion = 1024;
constexpr quint64 harmlessTarSize = quint64(1) << 30U;

} // namespace coffer::package
