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
enum class ContentFormat : quint8 { Unknown, Dds, Png, Jpeg, Bmp, Blp, Wav, RawSound, Ogg, Mp3, Nif, Mdx, Text };

/// How many leading bytes detectFormat() wants.
constexpr quint64 detectionSize = 512;

/// Goes by the content first and the hint second.
ContentFormat detectFormat(ByteView start, ContentHint hint = ContentHint::None);
Result<ContentFormat> detectFormat(const Source &source, JobContext &context);

/// "dds"; "bin" for an unknown format.
QString usualExtension(ContentFormat format);

} // namespace coffer
