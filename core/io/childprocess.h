#pragma once

#include "core/base/bytes.h"

#include <chrono>
#include <memory>

namespace coffer {

/// A program and the line to its standard input and output. Unlike a QProcess it belongs to no thread, so jobs can hand
/// it on. Destroying it ends the program.
class ChildProcess
{
public:
    /// The error's cause is the system's own words.
    static Result<std::unique_ptr<ChildProcess>> start(const QString &program);
    Q_DISABLE_COPY_MOVE(ChildProcess)
    ~ChildProcess();

    /// These pass as many bytes as they can within `wait`, which may be none. Nothing once the program has hung up.
    std::optional<size_t> read(MutableByteView target, std::chrono::milliseconds wait) const;
    std::optional<size_t> write(ByteView bytes, std::chrono::milliseconds wait) const;

    /// Ends the program, and tells how it ended: "signal 11" or "exit status 127".
    QString stop();

private:
    ChildProcess() = default;

    qint64 m_id = 0;
    int m_line = -1;
};

} // namespace coffer
