#pragma once

#include "app/package-helper/cursor.h"

#include <vector>

/// What a 7z header is made of.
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
    ModifiedTimes = 20,
    Attributes = 21,
    EncodedHeader = 23,
};

quint64 readNumber(Cursor &cursor);
/// A number of things that each take memory.
quint64 readCount(Cursor &cursor);
std::vector<bool> readBits(Cursor &cursor, quint64 count);
/// The same after a byte that may say "all".
std::vector<bool> readPresence(Cursor &cursor, quint64 count);

QByteArray marks(std::initializer_list<quint8> values);
QByteArray numberField(quint64 value);
QByteArray bitsField(const std::vector<bool> &bits);
/// The first bytes of an archive whose header follows its stored bytes.
QByteArray startHeader(quint64 storedSize, const QByteArray &header);

quint32 crcOf(const QByteArray &bytes, quint32 previous = 0);

} // namespace coffer::package::sevenzip
