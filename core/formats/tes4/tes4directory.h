#pragma once

#include "core/formats/tes4/tes4layout.h"
#include "core/io/inputfile.h"

#include <vector>

namespace coffer::tes4 {

struct FolderRecord {
    quint64 hash = 0;
    QByteArray name{};
    quint32 fileCount = 0;
    bool hasRightOffset = true; ///< We walk the blocks in order, but the game goes by the stored offset.
};

struct FileRecord {
    quint64 hash = 0;
    QByteArray name{};
    quint32 folder = 0; ///< An index into the folders.
    quint32 offset = 0;
    quint32 storedSize = 0;
    bool isCompressed = false;
};

/// All that precedes the data. The files follow the order of their folders; hashes are in the PC's byte order.
struct Directory {
    Header header;
    std::vector<FolderRecord> folders{};
    std::vector<FileRecord> files{};
    /// The names that were read point into this, which saves an allocation for each.
    QByteArray fileNames{};
};

Result<Directory> readDirectory(const InputFile &file);

/// The size does not depend on the files' offsets or sizes.
QByteArray writeDirectory(const Directory &directory);
/// What precedes a file's data where the header asks for it, with its length.
QByteArray embeddedName(const Directory &directory, const FileRecord &record);

} // namespace coffer::tes4
