#include "core/content/daggerfall/recordthumbnail.h"

#include "core/content/daggerfall/arch3d.h"
#include "core/content/daggerfall/recordsheets.h"
#include "core/content/mesh/meshrenderer.h"

namespace coffer::daggerfall {

Result<QImage> makeRecordThumbnail(const Source &source, ContentFormat format, int side, JobContext &context)
{
    const QSize square(side, side);
    if (format == ContentFormat::Arch3d) {
        // Reducing a larger picture smooths the edges.
        COFFER_LET(mesh, readMesh(source, context));
        COFFER_LET(picture, renderMesh(mesh, {.size = square * 2}, context));
        return picture.scaled(square, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    if (format != ContentFormat::Rmb && format != ContentFormat::Rdb)
        return QImage();
    COFFER_LET(sheet, readSheet(source, format, {}, context));
    const QImage &map = sheet.diagrams.front().picture;
    return map.scaled(square.boundedTo(map.size()), Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

} // namespace coffer::daggerfall
