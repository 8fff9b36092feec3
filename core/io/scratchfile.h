#pragma once

#include "core/io/temporaryfile.h"

namespace coffer {

/// Makes the folder if need be, and closes it to other users. Fails for a folder that belongs to one of them.
Result<void> makePrivateFolder(const QString &path);

/// Room on the disk for what is too large to keep in memory, in a folder that only the user can enter. Where the
/// system allows, the file has no name. Otherwise the next one removes what a crash has left.
/// Its errors carry no path, as they are told of the file whose copy this holds.
class ScratchFile
{
public:
    Result<void> create();
    /// For a reader that needs a path, which is returned.
    Result<QString> createWith(ByteView content);

    /// Refuses if the disk cannot take so many more bytes.
    Result<void> checkRoom(quint64 size) const;
    /// Any number of threads may call these.
    Result<void> readAt(quint64 offset, MutableByteView target) const;
    Result<void> writeAt(quint64 offset, ByteView bytes) const;

private:
    Error explained(const Error &error) const;

    QString m_folder;
    TemporaryFile m_file;
};

} // namespace coffer
