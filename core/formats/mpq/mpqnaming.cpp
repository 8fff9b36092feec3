#include "core/formats/mpq/mpqnaming.h"

#include "core/base/limits.h"
#include "core/formats/mpq/mpqfilereader.h"
#include "core/formats/mpq/mpqlistfile.h"

namespace coffer::mpq {

namespace {

/// Each word of the second text may stand for the "*" in the first.
constexpr std::array wellKnownNames = std::to_array<std::pair<const char *, const char *>>({
    {"*", R"((patch_metadata) conversation.json staredit\scenario.chk scripts\war3map.j scripts\war3map.lua)"},
    {"war3map.*", "j lua w3e w3i wtg wct wts shd mmp wpm doo w3r w3c w3s w3u w3t w3a w3b w3d w3q w3h w3o imp wai"},
    {"war3map*", "Units.doo Map.blp Map.b00 Map.tga Preview.tga Preview.blp Path.tga Misc.txt Skin.txt Extra.txt"},
    {"war3mapSkin.*", "w3u w3t w3a w3b w3d w3q w3h"},
    {"war3campaign*", ".w3f .wts .imp .w3u .w3t .w3a .w3b .w3d .w3q .w3h Misc.txt Skin.txt"},
    {"replay.*", "details initData details.backup initData.backup load.info gamemetadata.json server.battlelobby"},
    {"replay.*", "sync.history"},
    {"replay.*.events", "game message attributes tracker sync smartcam resumable"},
    {"*", "DocumentHeader DocumentInfo MapInfo MapScript.galaxy Triggers Objects Regions Attributes Minimap.tga"},
    {"*", "ComponentList.SC2Components"},
    {"t3*", "Terrain.xml HeightMap SyncHeightMap SyncCliffLevel CellFlags TextureMasks Water"},
    {"*", "hero game heroitems hotkeys additionalMissiles levelSeeds spstashitems mpstashitems"},
});

/// Opening must stay quick, so the search for mentioned paths reads no more than this.
constexpr quint64 mentionBudget = 48_MiB;
constexpr quint64 largestMentioningFile = 16_MiB;

void offerWellKnownNames(Catalog &catalog)
{
    for (const auto &[pattern, words] : wellKnownNames) {
        for (const QByteArray &word : QByteArray(words).split(' '))
            catalog.offer(QByteArray(pattern).replace('*', word));
    }
    constexpr int diabloLevels = 25;
    for (const char *stem : {"perml", "perms", "templ", "temps"}) {
        for (int level = 0; level < diabloLevels; ++level)
            catalog.offer(stem + QByteArray::number(level).rightJustified(2, '0'));
    }
}

/// Warcraft III finds some files by a name that is close to the one that a map gives.
void offerMention(QByteArray path, Catalog &catalog)
{
    path.replace("\\\\", "\\");
    const qsizetype dot = path.lastIndexOf('.');
    const QByteArray stem = path.first(dot);
    const QByteArray extension = path.sliced(dot).toLower();
    QByteArrayList guesses{path};
    if (extension == ".mdl" || extension == ".mdx")
        guesses << stem + ".mdx" << stem + "_Portrait.mdx";
    if (extension == ".tga" || extension == ".blp") {
        const QByteArray disabledIcon = "ReplaceableTextures\\CommandButtonsDisabled\\DIS";
        guesses << stem + ".blp" << stem + ".dds" << disabledIcon + stem.sliced(stem.lastIndexOf('\\') + 1) + ".blp";
    }
    for (const QByteArray &guess : std::as_const(guesses)) {
        catalog.offer(guess);
        catalog.offer("war3mapImported\\" + guess);
    }
}

bool endsInExtension(QByteArrayView text)
{
    constexpr qsizetype longestExtension = 16;
    const qsizetype dot = text.lastIndexOf('.');
    const auto isAlphanumeric = [](quint8 byte) { return byte < 0x80 && QChar::isLetterOrNumber(byte); };
    return dot > 0 && dot + 1 < text.size() && text.size() - dot <= longestExtension
        && std::ranges::all_of(asBytes(text.sliced(dot + 1)), isAlphanumeric);
}

/// Takes each run of characters that a path can hold, which serves scripts, markup and binary tables alike.
void offerMentions(QByteArrayView content, Catalog &catalog)
{
    static constexpr auto endsPath = [] {
        std::array<bool, 256> table{};
        std::fill_n(table.begin(), ' ', true);
        for (const char character : std::string_view("\"<>|*?,;="))
            table.at(character) = true;
        return table;
    }();
    while (!content.isEmpty() && catalog.unnamedCount() > 0) {
        const qsizetype size =
            std::ranges::find_if(content, [](quint8 byte) { return endsPath[byte]; }) - content.begin();
        const QByteArrayView run = content.first(size).trimmed();
        if (run.size() <= limits::pathBytes && endsInExtension(run))
            offerMention(run.toByteArray(), catalog);
        content = content.sliced(std::min(size + 1, content.size()));
    }
}

bool mayMentionPaths(const QByteArray &start)
{
    constexpr std::array media{"RIFF",     "ID3", "OggS", "BLP", "DDS ", "\x89PNG",
                               "\xFF\xD8", "SMK", "BIK",  "MPQ", "HM3W"};
    return std::ranges::none_of(media, [&](const char *magic) { return start.startsWith(magic); });
}

void offerMentionedNames(const InputFile &file, const Directory &directory, Catalog &catalog)
{
    std::vector<const Record *> unread;
    std::ranges::transform(catalog.records(), std::back_inserter(unread), [](const Record &record) { return &record; });
    std::ranges::stable_partition(unread, [](const Record *record) { return !record->name.isEmpty(); });

    quint64 spent = 0;
    const auto search = [&](const Record *record) {
        if (catalog.unnamedCount() == 0 || spent >= mentionBudget)
            return true;
        spent += 4_KiB;
        const Result<StoredFile> stored = locateFile(file, directory, *record);
        if (!stored || stored->size > largestMentioningFile)
            return true;
        if (stored->lacksKey())
            return false;
        spent += stored->plainSizeOf(0);
        if (const auto start = readStart(file, directory, *record, wordSize); start && mayMentionPaths(*start)) {
            spent += stored->size;
            if (const Result<QByteArray> content = readStart(file, directory, *record, stored->size))
                offerMentions(*content, catalog);
        }
        return true;
    };
    // A name that turns up can be the key to a file that mentions more.
    while (std::erase_if(unread, search) > 0) {
    }
}

} // namespace

Result<void> findNames(const InputFile &file, const Directory &directory, const QStringList &nameLists,
                       Catalog &catalog)
{
    for (const QByteArrayView name : special::all)
        catalog.offer(name);
    if (const Record *listfile = catalog.find(special::listfile)) {
        // It may be stale, so it gets room for more names than the archive has; and it may be garbage.
        const quint64 limit = std::min(16_MiB + catalog.records().size() * limits::pathBytes, largestListfile);
        if (const Result<QByteArray> list = readStart(file, directory, *listfile, limit))
            offerListedNames(*list, catalog);
    }
    for (const QString &path : nameLists) {
        COFFER_LET(list, loadListfile(path));
        offerListedNames(list, catalog);
    }
    if (catalog.wantsNames())
        offerWellKnownNames(catalog);
    if (catalog.unnamedCount() > 0)
        offerMentionedNames(file, directory, catalog);
    return {};
}

} // namespace coffer::mpq
