#pragma once

#include "core/formats/package/protocol.h"
#include "core/io/childprocess.h"
#include "core/io/inputfile.h"

namespace coffer::package {

/// One job's use of a helper process. After an error, a cancel or an unfinished request the process is ended; only
/// release() keeps it for the next job.
///
/// The program is coffer-package-helper beside our own, or $COFFER_PACKAGE_HELPER. It counts as stalled after
/// 30 seconds of silence, or $COFFER_PACKAGE_PATIENCE.
class Helper
{
public:
    /// Gives the helper the bytes of the package that it asks for.
    using Supplier = std::function<Result<QByteArray>(ByteRange)>;

    static Result<Helper> hire(Supplier supplier, const JobContext &context);
    /// A helper that is at work on a part of a block, whose pieces nextPiece() gives.
    static Result<Helper> unpack(const InputFile &file, const Block &block, ByteRange range, const JobContext &context);

    Result<void> send(const Message &message, const JobContext &context);
    /// Answers Read by itself, and turns Failed into an error.
    Result<Message> receive(const JobContext &context);
    /// Releases the helper with the last piece, after which it returns no bytes.
    Result<QByteArray> nextPiece(const JobContext &context);

    /// Whether a cancel came between two messages, so that nextPiece() may be called again.
    bool canGoOn() const { return m_isBetweenMessages && m_bytesToCome > 0; }

    /// Call this only after Done.
    void release();

private:
    using Transfer = std::function<std::optional<size_t>(std::chrono::milliseconds)>;

    Helper() = default;

    Result<void> start(const JobContext &context);
    Result<size_t> keepTrying(const Transfer &transfer, const JobContext &context);
    Result<void> awaitBytes(qsizetype count, const JobContext &context);
    Result<Message> takeMessage(const JobContext &context);

    QString m_program;
    std::unique_ptr<ChildProcess> m_process;
    Supplier m_supplier;
    std::chrono::seconds m_patience{};
    QByteArray m_received;
    qsizetype m_taken = 0; ///< Of m_received.
    bool m_isBetweenMessages = true;
    quint64 m_bytesToCome = 0;
};

} // namespace coffer::package
