#include "core/formats/package/helper.h"

#include "core/base/tr.h"
#include "core/formats/package/problems.h"

#include <QDir>
#include <QStandardPaths>
#include <QThread>

#include <array>

namespace coffer::package {

namespace {

using namespace std::chrono_literals;

constexpr std::chrono::seconds usualPatience = 30s;
constexpr std::chrono::milliseconds cancelInterval = 50ms;
constexpr quint64 slowestBytesPerSecond = 1_MiB;

QString helperProgram()
{
    if (QString chosen = qEnvironmentVariable("COFFER_PACKAGE_HELPER"); !chosen.isEmpty())
        return chosen;
    const QString name = u"coffer-package-helper"_s;
    const QString folder = QCoreApplication::applicationDirPath();
    const QString found =
        QStandardPaths::findExecutable(name, {folder, folder + u"/../libexec"_s, folder + u"/../bin"_s});
    return found.isEmpty() ? QDir(folder).filePath(name) : found;
}

std::chrono::seconds chosenPatience()
{
    const std::chrono::seconds chosen(qEnvironmentVariableIntValue("COFFER_PACKAGE_PATIENCE"));
    return chosen > 0s ? chosen : usualPatience;
}

/// Starting a helper takes longer than unpacking a small file.
class IdleHelpers
{
public:
    static IdleHelpers &instance()
    {
        static IdleHelpers helpers;
        return helpers;
    }

    std::unique_ptr<ChildProcess> take(const QString &program)
    {
        const std::scoped_lock lock(m_mutex);
        while (program == m_program && !m_processes.empty()) {
            std::unique_ptr<ChildProcess> process = std::move(m_processes.back());
            m_processes.pop_back();
            std::array<quint8, 1> unasked{};
            if (process->read(unasked, 0ms) == 0U)
                return process;
        }
        return nullptr;
    }

    void keep(const QString &program, std::unique_ptr<ChildProcess> process)
    {
        const std::scoped_lock lock(m_mutex);
        if (std::exchange(m_program, program) != program)
            m_processes.clear();
        if (std::ssize(m_processes) < std::max(QThread::idealThreadCount(), 8))
            m_processes.push_back(std::move(process));
    }

private:
    std::mutex m_mutex;
    QString m_program;
    std::vector<std::unique_ptr<ChildProcess>> m_processes;
};

} // namespace

Result<Helper> Helper::hire(Supplier supplier, const JobContext &context)
{
    Helper helper;
    helper.m_program = helperProgram();
    helper.m_supplier = std::move(supplier);
    helper.m_patience = chosenPatience();
    helper.m_process = IdleHelpers::instance().take(helper.m_program);
    if (!helper.m_process)
        COFFER_TRY(helper.start(context));
    return helper;
}

Result<Helper> Helper::unpack(const InputFile &file, const Block &block, ByteRange range, const JobContext &context)
{
    COFFER_LET(helper, hire([file](ByteRange wanted) { return file.read(wanted); }, context));
    COFFER_TRY(helper.send(Message::ofRecord(Say::Unpack, block, range.offset, range.size), context));
    // K7Zip gives no sign of life until it has all of the block.
    if (block.codec == Codec::Bcj2)
        helper.m_patience += std::chrono::seconds(block.size / slowestBytesPerSecond);
    helper.m_bytesToCome = range.size;
    return std::move(helper);
}

Result<void> Helper::start(const JobContext &context)
{
    Result<std::unique_ptr<ChildProcess>> started = ChildProcess::start(m_program);
    if (!started) {
        const QString cause = started.error().code == ErrorCode::NotFound
            ? Tr::tr("zip, 7z and tar need the package helper %1, which is missing (%2); install Coffer again")
            : Tr::tr("zip, 7z and tar need the package helper %1, which cannot be started (%2)");
        return Error{ErrorCode::Io, cause.arg(QDir::toNativeSeparators(m_program), started.error().cause)};
    }
    m_process = std::move(*started);
    COFFER_LET(hello, takeMessage(context));
    quint32 version = 0;
    return hello.say == Say::Hello && hello.read(version) && version == protocolVersion ? Result<void>()
                                                                                        : garbledAnswer();
}

Result<void> Helper::send(const Message &message, const JobContext &context)
{
    const QByteArray bytes = message.header() + message.content;
    for (ByteView rest = asBytes(bytes); !rest.empty();) {
        COFFER_LET(count, keepTrying([&](auto wait) { return m_process->write(rest, wait); }, context));
        rest = rest.subspan(count);
    }
    return {};
}

Result<Message> Helper::receive(const JobContext &context)
{
    for (;;) {
        COFFER_LET(message, takeMessage(context));
        if (message.say == Say::Failed) {
            Problem problem{};
            QString detail;
            return message.read(problem, detail) ? describe(problem, detail) : garbledAnswer();
        }
        if (message.say != Say::Read)
            return message;
        ByteRange range;
        if (!message.read(range.offset, range.size) || range.size > Message::largestPiece)
            return garbledAnswer();
        m_isBetweenMessages = false;
        COFFER_LET(bytes, m_supplier(range));
        COFFER_TRY(send({Say::Bytes, bytes}, context));
        m_isBetweenMessages = true;
    }
}

Result<QByteArray> Helper::nextPiece(const JobContext &context)
{
    if (m_bytesToCome == 0)
        return QByteArray();
    COFFER_LET(piece, receive(context));
    if (piece.say != Say::Bytes || piece.content.isEmpty() || std::cmp_greater(piece.content.size(), m_bytesToCome))
        return garbledAnswer();
    m_bytesToCome -= piece.content.size();
    if (m_bytesToCome == 0) {
        COFFER_LET(last, receive(context));
        if (last.say != Say::Done)
            return garbledAnswer();
        release();
    }
    return piece.content;
}

void Helper::release()
{
    IdleHelpers::instance().keep(m_program, std::move(m_process));
}

Result<size_t> Helper::keepTrying(const Transfer &transfer, const JobContext &context)
{
    // Counted in waits and not by the clock, so that a computer's sleep is no stall.
    for (auto waited = 0ms; waited < m_patience; waited += cancelInterval) {
        COFFER_TRY(context.checkCancelled());
        const std::optional<size_t> count = transfer(cancelInterval);
        if (!count)
            return Error{ErrorCode::Io, Tr::tr("the package helper crashed (%1)").arg(m_process->stop())};
        if (*count > 0)
            return *count;
    }
    return Error{ErrorCode::Io,
                 Tr::tr("the package helper stalled, and was stopped after %Ln second(s)", nullptr,
                        static_cast<int>(m_patience.count()))};
}

Result<void> Helper::awaitBytes(qsizetype count, const JobContext &context)
{
    while (m_received.size() - m_taken < count) {
        m_received.remove(0, std::exchange(m_taken, 0));
        const qsizetype held = m_received.size();
        m_received.resize(count + static_cast<qsizetype>(64_KiB));
        const MutableByteView room = asMutableBytes(m_received).subspan(held);
        const Result<size_t> added = keepTrying([&](auto wait) { return m_process->read(room, wait); }, context);
        m_received.resize(held + static_cast<qsizetype>(added ? *added : 0));
        COFFER_TRY(added);
    }
    return {};
}

Result<Message> Helper::takeMessage(const JobContext &context)
{
    COFFER_TRY(awaitBytes(Message::headerSize, context));
    const quint32 size = Message::contentSizeIn(m_received.constData() + m_taken);
    if (size > Message::largestContent)
        return garbledAnswer();
    COFFER_TRY(awaitBytes(Message::headerSize + size, context));
    const char *start = m_received.constData() + std::exchange(m_taken, m_taken + Message::headerSize + size);
    return Message{static_cast<Say>(*start), QByteArray(start + Message::headerSize, size)};
}

} // namespace coffer::package
