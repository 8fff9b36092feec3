#pragma once

#include "core/io/nativefile.h"

namespace coffer {

/// The file that is to replace a target, in the target's folder and with its permissions. Where the system allows, it
/// has no name until it is whole, so that a killed process leaves nothing behind. Its errors carry no path.
class TemporaryFile
{
public:
    TemporaryFile() = default;
    Q_DISABLE_COPY_MOVE(TemporaryFile)
    ~TemporaryFile();

    /// `target` is no link. Also removes what killed processes left of their attempts at the same target.
    Result<void> create(const QString &target);
    const NativeFile &file() const { return m_file.value(); }

    /// Waits until the disk has all of it, and returns its temporary name.
    Result<QString> finish();
    /// Atomic. Call finish() first.
    Result<void> replaceTarget();

private:
    QString m_target;
    QString m_name;
    std::optional<NativeFile> m_file;
};

} // namespace coffer
