#pragma once

#include "core/archive/source.h"

namespace coffer {

/// What a modder would call a file. It picks the icon and fills the Type column.
enum class ContentKind : quint8 {
    Other,
    Texture,
    Image,
    Sound,
    Music,
    Video,
    Mesh,
    Animation,
    Script,
    Text,
    Font,
    Archive
};

/// Goes by the name and the archive's hint, so it reads nothing.
ContentKind contentKind(QStringView path, ContentHint hint = ContentHint::None);
QString contentKindName(ContentKind kind);

/// A byte layout that Coffer can recognise.
enum class ContentFormat : quint8 {
    Unknown,
    Dds,
    Png,
    Jpeg,
    Bmp,
    Blp,
    Tga,
    Pcx,
    Wav,
    RawSound,
    Ogg,
    Mp3,
    Fuz,
    Xwm,
    Midi,
    Hmi,
    Nif,
    Mdx,
    Text,
    // Daggerfall's records.
    Arch3d,
    Region, ///< Any of the four records of a region in MAPS.BSA.
    MapSave,
    Rmb,
    Rdb,
    Enemy,
    AnimationScript,
};

/// How many leading bytes detectFormat() wants.
constexpr quint64 detectionSize = 512;

/// Goes by the content first. The hint and the path count only for formats that have no signature.
ContentFormat detectFormat(ByteView start, ContentHint hint = ContentHint::None, QStringView path = {});
/// Without a `path`, takes the source's own.
Result<ContentFormat> detectFormat(const Source &source, JobContext &context, const QString &path = {});

/// The path of the entry or of the file; empty for bytes in memory.
QString pathOf(const Source &source);

/// "dds"; "bin" for an unknown format.
QString usualExtension(ContentFormat format);

} // namespace coffer
