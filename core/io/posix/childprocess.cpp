#include "core/io/childprocess.h"

#include "core/io/posix/systemerror.h"

#include <QFile>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

namespace coffer {

namespace {

/// Returns an errno value.
int spawn(pid_t &id, QByteArray program, int line)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, line, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, line, STDOUT_FILENO);
    // KArchive's warnings quote names, which could steer a terminal.
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    // In a group of its own, so that Ctrl+C cancels the job and does not look like a crash.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);

    const std::array<char *, 2> arguments{program.data(), nullptr};
    const int failure = posix_spawn(&id, arguments.front(), &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

bool becomesReady(int line, short event, std::chrono::milliseconds wait)
{
    pollfd watched{line, event, 0};
    return ::poll(&watched, 1, static_cast<int>(wait.count())) > 0;
}

std::optional<size_t> bytesPassed(ssize_t count)
{
    if (count > 0)
        return count;
    return count < 0 && (errno == EAGAIN || errno == EINTR) ? std::optional<size_t>(0) : std::nullopt;
}

} // namespace

Result<std::unique_ptr<ChildProcess>> ChildProcess::start(const QString &program)
{
    // Not pipes: writing to a broken one raises SIGPIPE.
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return posix::systemError(errno, u"%1"_s);
    std::unique_ptr<ChildProcess> child(new ChildProcess);
    child->m_line = ends[0];
    pid_t id = 0;
    const int failure = spawn(id, QFile::encodeName(program), ends[1]);
    ::close(ends[1]);
    if (failure != 0)
        return posix::systemError(failure, u"%1"_s);
    child->m_id = id;
    return child;
}

ChildProcess::~ChildProcess()
{
    if (m_id > 0 && ::kill(static_cast<pid_t>(m_id), SIGKILL) == 0) {
        while (::waitpid(static_cast<pid_t>(m_id), nullptr, 0) < 0 && errno == EINTR) {
        }
    }
    ::close(m_line);
}

std::optional<size_t> ChildProcess::read(MutableByteView target, std::chrono::milliseconds wait) const
{
    return becomesReady(m_line, POLLIN, wait) ? bytesPassed(::recv(m_line, target.data(), target.size(), MSG_DONTWAIT))
                                              : 0;
}

std::optional<size_t> ChildProcess::write(ByteView bytes, std::chrono::milliseconds wait) const
{
    return becomesReady(m_line, POLLOUT, wait)
        ? bytesPassed(::send(m_line, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL))
        : 0;
}

QString ChildProcess::stop()
{
    const auto id = static_cast<pid_t>(std::exchange(m_id, 0));
    int status = 0;
    // A program that is already on its way out keeps its own status.
    if (id > 0 && ::kill(id, SIGKILL) == 0) {
        while (::waitpid(id, &status, 0) < 0 && errno == EINTR) {
        }
    }
    return WIFSIGNALED(status) ? Tr::tr("signal %1").arg(WTERMSIG(status))
                               : Tr::tr("exit status %1").arg(WEXITSTATUS(status));
}

} // namespace coffer
