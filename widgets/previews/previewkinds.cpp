#include "widgets/previews/previewkinds.h"

#include "core/base/tr.h"
#include "core/content/daggerfall/mapsave.h"
#include "core/content/daggerfall/recordsheets.h"
#include "core/content/image/imagedecoders.h"
#include "core/content/sound/sounddecoders.h"
#include "widgets/previews/hex/hexpreview.h"
#include "widgets/previews/image/imagepreview.h"
#include "widgets/previews/mesh/meshpreview.h"
#include "widgets/previews/music/musicpreview.h"
#include "widgets/previews/sheet/sheetpreview.h"
#include "widgets/previews/sound/soundpreview.h"
#include "widgets/previews/text/textpreview.h"
#include "widgets/previews/world/locationspreview.h"

namespace coffer {

namespace {

template<typename View>
Preview *createPreview(QWidget *parent)
{
    return new View(parent);
}

template<ContentFormat Wanted>
bool isFormat(ContentFormat format)
{
    return format == Wanted;
}

constexpr std::array previewKinds{
    PreviewKind{QT_TRANSLATE_NOOP("Coffer", "Image"), canOpenImage, createPreview<ImagePreview>},
    PreviewKind{QT_TRANSLATE_NOOP("Coffer", "Sound"), canDecodeSound, createPreview<SoundPreview>, true},
    PreviewKind{QT_TRANSLATE_NOOP("Coffer", "Text"), isFormat<ContentFormat::Text>, createPreview<TextPreview>},
    PreviewKind{QT_TRANSLATE_NOOP("Coffer", "Mesh"), isFormat<ContentFormat::Arch3d>, createPreview<MeshPreview>},
    PreviewKind{QT_TRANSLATE_NOOP("Coffer", "Map"), isFormat<ContentFormat::Region>, createPreview<LocationsPreview>},
    PreviewKind{QT_TRANSLATE_NOOP("Coffer", "Music"), isFormat<ContentFormat::Hmi>, createPreview<MusicPreview>, true},
    PreviewKind{QT_TRANSLATE_NOOP("Coffer", "Contents"), daggerfall::hasSheet, createPreview<SheetPreview>},
};

constexpr PreviewKind hexKind{QT_TRANSLATE_NOOP("Coffer", "Hex"), [](ContentFormat) { return true; },
                              createPreview<HexPreview>};

} // namespace

QString PreviewKind::title() const
{
    return Tr::tr(untranslatedTitle);
}

const PreviewKind *findPreviewKind(ContentFormat format)
{
    const auto *const found =
        std::ranges::find_if(previewKinds, [format](const PreviewKind &kind) { return kind.accepts(format); });
    return found == previewKinds.end() ? nullptr : found;
}

const PreviewKind *findOverviewKind(const Archive &archive)
{
    if (daggerfall::holdsWorld(archive))
        return findPreviewKind(ContentFormat::Region);
    return daggerfall::holdsMapSaves(archive) ? findPreviewKind(ContentFormat::MapSave) : nullptr;
}

const PreviewKind *hexPreviewKind()
{
    return &hexKind;
}

} // namespace coffer
