#include "core/formats/tes4/tes4flags.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/flagnames.h"

#include <array>

namespace coffer::tes4 {

namespace {

constexpr std::array archiveFlagNames{
    FlagName{archiveflag::folderNames, QT_TRANSLATE_NOOP("Coffer", "folder names")},
    FlagName{archiveflag::fileNames, QT_TRANSLATE_NOOP("Coffer", "file names")},
    FlagName{archiveflag::compressed, QT_TRANSLATE_NOOP("Coffer", "compressed")},
    FlagName{archiveflag::keepFolderNames, QT_TRANSLATE_NOOP("Coffer", "retain folder names")},
    FlagName{archiveflag::keepFileNames, QT_TRANSLATE_NOOP("Coffer", "retain file names")},
    FlagName{archiveflag::keepNameOffsets, QT_TRANSLATE_NOOP("Coffer", "retain name offsets")},
    FlagName{archiveflag::xbox, "Xbox 360"},
    FlagName{archiveflag::keepStrings, QT_TRANSLATE_NOOP("Coffer", "retain strings at start-up")},
    FlagName{archiveflag::embeddedNames, QT_TRANSLATE_NOOP("Coffer", "embedded names")},
    FlagName{archiveflag::xmem, "XMem"},
};

constexpr std::array contentFlagNames{
    FlagName{contentflag::meshes, QT_TRANSLATE_NOOP("Coffer", "meshes")},
    FlagName{contentflag::textures, QT_TRANSLATE_NOOP("Coffer", "textures")},
    FlagName{contentflag::menus, QT_TRANSLATE_NOOP("Coffer", "menus")},
    FlagName{contentflag::sounds, QT_TRANSLATE_NOOP("Coffer", "sounds")},
    FlagName{contentflag::voices, QT_TRANSLATE_NOOP("Coffer", "voices")},
    FlagName{contentflag::shaders, QT_TRANSLATE_NOOP("Coffer", "shaders")},
    FlagName{contentflag::trees, QT_TRANSLATE_NOOP("Coffer", "trees")},
    FlagName{contentflag::fonts, QT_TRANSLATE_NOOP("Coffer", "fonts")},
    FlagName{contentflag::miscellaneous, QT_TRANSLATE_NOOP("Coffer", "miscellaneous")},
};

struct ContentRule {
    quint16 flags;
    QStringView pattern;
};

constexpr std::array folderRules{
    ContentRule{contentflag::meshes, u"meshes/"},
    ContentRule{contentflag::textures, u"textures/"},
    ContentRule{contentflag::sounds | contentflag::voices, u"sound/"},
};

constexpr std::array extensionRules{
    ContentRule{contentflag::meshes, u" nif kf kfm hkx lod bto btr btt dtl "},
    ContentRule{contentflag::textures, u" dds "},
    ContentRule{contentflag::sounds, u" wav fuz "},
    ContentRule{contentflag::voices, u" mp3 ogg lip "},
    ContentRule{contentflag::menus | contentflag::miscellaneous, u" xml "},
    ContentRule{contentflag::shaders, u" txt htm bat scc "},
    ContentRule{contentflag::trees, u" spt "},
    ContentRule{contentflag::fonts, u" fnt tex "},
};

quint16 contentFlagsOf(const QString &key)
{
    for (const ContentRule &rule : folderRules) {
        if (key.startsWith(rule.pattern))
            return rule.flags;
    }
    const QString word = u" %1 "_s.arg(entrypath::extension(key));
    for (const ContentRule &rule : extensionRules) {
        if (rule.pattern.contains(word))
            return rule.flags;
    }
    return contentflag::miscellaneous;
}

QString describeFlags(quint32 stored, quint32 meaningful, std::span<const FlagName> names)
{
    const QStringList set = namesOfFlags(meaningful, names);
    return set.isEmpty() ? hexText(stored, 4) : u"%1 (%2)"_s.arg(hexText(stored, 4), set.join(u", "));
}

} // namespace

Header chooseHeader(Version version, const FlagRules &rules, const Draft &draft)
{
    Header header{version, archiveflag::folderNames | archiveflag::fileNames | rules.always};
    bool namesFitEmbedding = true;
    for (const DraftEntry &entry : draft) {
        const QString key = entrypath::key(entry.path);
        header.contentFlags |= contentFlagsOf(key);
        if (entry.compression != Compression::None)
            header.flags |= archiveflag::compressed;
        // Without this the Creation Kit does not list scripts.
        if (key.endsWith(u".pex"))
            header.flags |= archiveflag::keepFileNames;
        // No code page on offer takes more bytes than UTF-8.
        namesFitEmbedding = namesFitEmbedding && entry.path.toUtf8().size() <= longestEmbeddedName;
    }

    header.contentFlags &= rules.contentMask;
    if ((header.contentFlags & contentflag::meshes) != 0)
        header.flags |= archiveflag::keepStrings;
    if ((header.contentFlags & contentflag::sounds) != 0)
        header.flags |= archiveflag::keepFileNames;
    if (rules.embedsTextureNames && header.contentFlags == contentflag::textures && namesFitEmbedding)
        header.flags |= archiveflag::embeddedNames;
    return header;
}

QString describeArchiveFlags(const Header &header)
{
    const quint32 meaningless =
        (header.embedsNames() ? 0 : archiveflag::embeddedNames) | (header.mayUseXMem() ? 0 : archiveflag::xmem);
    return describeFlags(header.flags, header.flags & ~meaningless, archiveFlagNames);
}

QString describeContentFlags(const Header &header)
{
    return describeFlags(header.contentFlags, header.contentFlags, contentFlagNames);
}

} // namespace coffer::tes4
