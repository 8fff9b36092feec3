#include "core/content/daggerfall/recordconversions.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/daggerfall/arch3d.h"
#include "core/content/daggerfall/meshtextures.h"
#include "core/content/daggerfall/neighbours.h"
#include "core/content/daggerfall/recordsheets.h"
#include "core/content/daggerfall/regiontables.h"
#include "core/content/mesh/objexport.h"
#include "core/content/music/hmi.h"
#include "core/content/music/midifile.h"
#include "core/content/sheet/csv.h"

#include <QBuffer>

namespace coffer::daggerfall {

namespace {

void passOnWarnings(const QStringList &causes, const Source &source, JobContext &context)
{
    for (const QString &cause : causes)
        context.addNotice({ErrorCode::Unsupported, cause, {}, pathOf(source)});
}

/// After the record, spelled so that it is one word in an OBJ file and safe on any disk.
QString materialLibraryName(const Source &source)
{
    const QByteArray name = entrypath::fileName(pathOf(source)).toUtf8();
    return QString::fromLatin1((name.isEmpty() ? "mesh" : name.toPercentEncoding()) + ".mtl");
}

Companion madeCompanion(const QString &path, const QByteArray &content, bool isNamesake = false)
{
    return {path, [content](const ByteSink &sink, JobContext &) { return sink(asBytes(content)); }, isNamesake};
}

Result<void> writeObj(const Source &source, const ByteSink &sink, JobContext &context)
{
    COFFER_LET(mesh, readMesh(source, context));
    passOnWarnings(mesh.warnings, source, context);
    return sink(asBytes(obj::geometryOf(mesh, materialLibraryName(source))));
}

/// Reads the texture anew, since a plan for thousands of meshes cannot keep them all.
Result<void> writeMeshTexture(const QString &folder, TextureWord word, const ByteSink &sink, JobContext &)
{
    QBuffer png;
    if (!MeshTextures(folder).materialOf(word).texture.save(&png, "PNG"))
        return Error{ErrorCode::Io, Tr::tr("%1 can no longer be read").arg(word.fileName())};
    return sink(asBytes(png.data()));
}

Result<std::vector<Companion>> meshCompanions(const Source &source, JobContext &context)
{
    COFFER_LET(mesh, readMesh(source, context));
    const QString folder = diskFolderOf(source);
    std::vector companions{madeCompanion(materialLibraryName(source), obj::materialsOf(mesh))};
    for (const Material &material : mesh.materials) {
        const TextureWord word{quint16(material.id)};
        if (!material.texture.isNull())
            companions.push_back({obj::texturePath(material), std::bind_front(writeMeshTexture, folder, word)});
    }
    return companions;
}

Result<void> writeMidi(const Source &source, const ByteSink &sink, JobContext &context)
{
    COFFER_LET(song, hmi::read(source, context));
    passOnWarnings(song.warnings, source, context);
    return sink(asBytes(toMidiFile(song)));
}

Result<void> writeRegionCsv(const ArchiveOpener &opener, const Source &source, const ByteSink &sink,
                            JobContext &context)
{
    COFFER_LET(locations, readRegion(source, context));
    passOnWarnings(locations.warnings, source, context);
    return sink(asBytes(toCsv(fullLocationTable(locations, BlockCatalogue(diskFolderOf(source), opener)))));
}

Result<void> writeSheetCsv(ContentFormat format, const ArchiveOpener &opener, const Source &source,
                           const ByteSink &sink, JobContext &context)
{
    COFFER_LET(sheet, readSheet(source, format, opener, context));
    passOnWarnings(sheet.warnings, source, context);
    return sink(asBytes(toCsv(sheet.tables.front())));
}

/// A CSV file holds one table, so a block's others go beside it.
template<ContentFormat Format>
Result<std::vector<Companion>> furtherTables(const Source &source, JobContext &context)
{
    COFFER_LET(sheet, readSheet(source, Format, {}, context));
    std::vector<Companion> companions;
    for (const Table &table : std::span(sheet.tables).subspan(1)) {
        if (!table.rows.empty())
            companions.push_back(madeCompanion(table.key + u".csv"_s, toCsv(table), true));
    }
    return companions;
}

} // namespace

std::optional<Conversion> findRecordConversion(ContentFormat format, const ArchiveOpener &opener)
{
    Conversion csv{
        .extension = u"csv"_s, .write = std::bind_front(writeSheetCsv, format, opener), .keepsOldExtension = true};
    switch (format) {
    case ContentFormat::Arch3d:
        return Conversion{u"obj"_s, writeObj, meshCompanions};
    case ContentFormat::Hmi:
        return Conversion{u"mid"_s, writeMidi};
    case ContentFormat::Region:
        csv.write = std::bind_front(writeRegionCsv, opener);
        return csv;
    case ContentFormat::Rmb:
        csv.companions = furtherTables<ContentFormat::Rmb>;
        return csv;
    case ContentFormat::Rdb:
        csv.companions = furtherTables<ContentFormat::Rdb>;
        return csv;
    default:
        return hasSheet(format) ? std::optional(csv) : std::nullopt;
    }
}

} // namespace coffer::daggerfall
