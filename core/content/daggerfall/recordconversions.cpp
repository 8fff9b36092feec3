#include "core/content/daggerfall/recordconversions.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/daggerfall/arch3d.h"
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

/// The record's name, spelled so that it is one word in an OBJ file and safe on any disk.
QString companionStem(const Source &source)
{
    const QString path = pathOf(source);
    const QByteArray name = entrypath::fileName(path).toUtf8();
    return name.isEmpty() ? u"record"_s : QString::fromLatin1(name.toPercentEncoding());
}

QString materialLibraryName(const Source &source)
{
    return companionStem(source) + u".mtl"_s;
}

Companion madeCompanion(const QString &path, const QByteArray &content)
{
    return {path, [content](const ByteSink &sink, JobContext &) { return sink(asBytes(content)); }};
}

Result<void> writeObj(const Source &source, const ByteSink &sink, JobContext &context)
{
    COFFER_LET(mesh, readMesh(source, context));
    passOnWarnings(mesh.warnings, source, context);
    return sink(asBytes(obj::geometryOf(mesh, materialLibraryName(source))));
}

/// Reads the mesh anew, since a plan for thousands of meshes cannot keep all their textures.
Result<void> writeMeshTexture(const Source &source, size_t material, const ByteSink &sink, JobContext &context)
{
    COFFER_LET(mesh, readMesh(source, context));
    QBuffer png;
    if (material >= mesh.materials.size() || !mesh.materials[material].texture.save(&png, "PNG"))
        return Error{ErrorCode::Io, Tr::tr("the texture can no longer be read")};
    return sink(asBytes(png.data()));
}

Result<std::vector<Companion>> meshCompanions(const Source &source, JobContext &context)
{
    COFFER_LET(mesh, readMesh(source, context));
    std::vector companions{madeCompanion(materialLibraryName(source), obj::materialsOf(mesh))};
    for (size_t index = 0; index < mesh.materials.size(); ++index) {
        if (!mesh.materials[index].texture.isNull())
            companions.push_back(
                {obj::texturePath(mesh.materials[index]), std::bind_front(writeMeshTexture, source, index)});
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
            companions.push_back(madeCompanion(u"%1.%2.csv"_s.arg(companionStem(source), table.key), toCsv(table)));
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
