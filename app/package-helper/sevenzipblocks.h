#pragma once

#include "app/package-helper/cursor.h"

#include <optional>
#include <vector>

/// The part of a 7z header that tells where content lies and how it is packed.
namespace coffer::package::sevenzip {

constexpr quint64 startHeaderSize = 32;

/// The marks that divide a header.
enum Mark : quint8 {
    End = 0,
    Header = 1,
    MainStreams = 4,
    FilesInfo = 5,
    PackInfo = 6,
    UnpackInfo = 7,
    SubStreamsInfo = 8,
    Sizes = 9,
    Crcs = 10,
    Folders = 11,
    UnpackSizes = 12,
    StreamCounts = 13,
    EmptyStreams = 14,
    EmptyFiles = 15,
    AntiFiles = 16,
    Names = 17,
    Attributes = 21,
    EncodedHeader = 23,
};

quint64 readNumber(Cursor &cursor);
/// A number of things that each take memory.
quint64 readCount(Cursor &cursor);
std::vector<bool> readBits(Cursor &cursor, quint64 count);
/// The same after a byte that may say "all".
std::vector<bool> readPresence(Cursor &cursor, quint64 count);
quint32 crcOf(const QByteArray &bytes);

struct Streams {
    std::vector<Block> blocks{};
    std::vector<Member> members{}; ///< The files that have content, in order, without their names.
};

Streams readStreams(Cursor &cursor);

/// A 7z of one file: the stored bytes and the settings of a Codec::Bcj2 block.
QByteArray archiveOf(const QByteArray &stored, const QByteArray &header);

} // namespace coffer::package::sevenzip
