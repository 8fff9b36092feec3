#include "core/content/contenttype.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/text/textdetection.h"

#include <array>

namespace coffer {

namespace {

struct KindFacts {
    ContentKind kind;
    const char *name;
    const char *extensions;
};

constexpr std::array kindFacts{
    KindFacts{ContentKind::Other, QT_TRANSLATE_NOOP("Coffer", "Data"), ""},
    KindFacts{ContentKind::Texture, QT_TRANSLATE_NOOP("Coffer", "Texture"), "dds tga blp"},
    KindFacts{ContentKind::Image, QT_TRANSLATE_NOOP("Coffer", "Image"), "png jpg jpeg bmp pcx gif"},
    KindFacts{ContentKind::Sound, QT_TRANSLATE_NOOP("Coffer", "Sound"), "wav ogg mp3 xwm fuz flac"},
    KindFacts{ContentKind::Music, QT_TRANSLATE_NOOP("Coffer", "Music"), "hmi mid xmi"},
    KindFacts{ContentKind::Video, QT_TRANSLATE_NOOP("Coffer", "Video"), "bik bk2 smk avi"},
    KindFacts{ContentKind::Mesh, QT_TRANSLATE_NOOP("Coffer", "Mesh"), "nif bto btr tri egm spt mdx mdl m2 m3 wmo obj"},
    KindFacts{ContentKind::Animation, QT_TRANSLATE_NOOP("Coffer", "Animation"), "kf kfm hkx lip"},
    KindFacts{ContentKind::Script, QT_TRANSLATE_NOOP("Coffer", "Script"), "pex psc lua j ai galaxy"},
    KindFacts{ContentKind::Text, QT_TRANSLATE_NOOP("Coffer", "Text"), "txt xml ini json htm html md csv slk wts"},
    KindFacts{ContentKind::Font, QT_TRANSLATE_NOOP("Coffer", "Font"), "fnt ttf otf"},
    KindFacts{ContentKind::Archive, QT_TRANSLATE_NOOP("Coffer", "Archive"), "bsa ba2 mpq w3m w3x scm scx zip 7z"},
};

struct Signature {
    ContentFormat format;
    QByteArrayView magic;
    qsizetype laterOffset = 0;
    QByteArrayView laterMagic{};

    bool matches(QByteArrayView start) const
    {
        return start.size() >= laterOffset && start.startsWith(magic)
            && start.sliced(laterOffset).startsWith(laterMagic);
    }
};

constexpr std::array signatures{
    Signature{ContentFormat::Dds, "DDS ", 5, {"\0\0\0", 3}},
    Signature{ContentFormat::Png, "\x89PNG\r\n"},
    Signature{ContentFormat::Jpeg, "\xFF\xD8\xFF"},
    Signature{ContentFormat::Bmp, "BM", 15, {"\0\0\0", 3}},
    Signature{ContentFormat::Blp, "BLP1"},
    Signature{ContentFormat::Blp, "BLP2"},
    Signature{ContentFormat::Wav, "RIFF", 8, "WAVE"},
    Signature{ContentFormat::Ogg, "OggS"},
    Signature{ContentFormat::Mp3, "ID3", 4, {"\0", 1}},
    Signature{ContentFormat::Nif, "NetImmerse File Format"},
    Signature{ContentFormat::Nif, "Gamebryo File Format"},
    Signature{ContentFormat::Mdx, "MDLX"},
};

} // namespace

ContentKind contentKind(QStringView path, ContentHint hint)
{
    static const QHash<QString, ContentKind> kindByExtension = [] {
        QHash<QString, ContentKind> kinds;
        for (const KindFacts &facts : kindFacts) {
            for (const QString &extension : QString::fromLatin1(facts.extensions).split(u' ', Qt::SkipEmptyParts))
                kinds.insert(extension, facts.kind);
        }
        return kinds;
    }();
    if (hint == ContentHint::RawSound)
        return ContentKind::Sound;
    return kindByExtension.value(entrypath::extension(path).toString().toLower(), ContentKind::Other);
}

QString contentKindName(ContentKind kind)
{
    return Tr::tr(std::ranges::find(kindFacts, kind, &KindFacts::kind)->name);
}

ContentFormat detectFormat(ByteView start, ContentHint hint)
{
    for (const Signature &signature : signatures) {
        if (signature.matches(asChars(start)))
            return signature.format;
    }
    if (hint == ContentHint::RawSound)
        return ContentFormat::RawSound;
    return looksLikeText(start) ? ContentFormat::Text : ContentFormat::Unknown;
}

Result<ContentFormat> detectFormat(const Source &source, JobContext &context)
{
    COFFER_LET(start, source.read({.size = detectionSize}, context));
    return detectFormat(asBytes(start), source.hint());
}

QString usualExtension(ContentFormat format)
{
    switch (format) {
    case ContentFormat::Dds:
        return u"dds"_s;
    case ContentFormat::Png:
        return u"png"_s;
    case ContentFormat::Jpeg:
        return u"jpg"_s;
    case ContentFormat::Bmp:
        return u"bmp"_s;
    case ContentFormat::Blp:
        return u"blp"_s;
    case ContentFormat::Wav:
        return u"wav"_s;
    case ContentFormat::Ogg:
        return u"ogg"_s;
    case ContentFormat::Mp3:
        return u"mp3"_s;
    case ContentFormat::Nif:
        return u"nif"_s;
    case ContentFormat::Mdx:
        return u"mdx"_s;
    case ContentFormat::Text:
        return u"txt"_s;
    case ContentFormat::RawSound:
    case ContentFormat::Unknown:
        break;
    }
    return u"bin"_s;
}

} // namespace coffer
