#pragma once

#include "core/base/property.h"
#include "core/formats/mpq/mpqlayout.h"
#include "core/io/inputfile.h"

namespace coffer::mpq {

/// A row that tells of something bent which the games accept.
Property oddity(const QString &key, const QString &text);

/// A header, and where in its file it was found.
struct Placement {
    quint64 base = 0;
    Header header{};
    bool wraps = false; ///< Positions are 32-bit sums, as in the games that know only version 0.
    std::optional<ByteRange> userData{};
    Properties oddities{};

    quint64 wrapped(quint64 position) const { return wraps ? static_cast<quint32>(position) : position; }
    /// The place in the file of an offset from the header.
    quint64 position(quint64 offset) const { return wrapped(base + offset); }
    void addOddity(const QString &key, const QString &text) { oddities.append(oddity(key, text)); }
};

enum class HeaderSearch {
    AnyVersion,
    AsOldGames, ///< They know no shunt, and take every header for version 0.
};

/// Finds the first header whose tables start within the file. Fails with NotAnArchive if there is no header at all.
Result<Placement> findHeader(const InputFile &file, HeaderSearch search);

QByteArray writeHeader(const Header &header);
/// The block that holds user data and points past itself to the header.
QByteArray writeShunt(const QByteArray &userData);

/// What Warcraft III puts before a map's archive.
struct MapHeader {
    QString name;
    quint32 flags = 0;
    quint32 players = 0;
};

std::optional<MapHeader> readMapHeader(const InputFile &file);

} // namespace coffer::mpq
