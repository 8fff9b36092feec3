#include "widgets/launch/singleinstance.h"

#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDeadlineTimer>
#include <QGuiApplication>
#include <QLocalServer>
#include <QLocalSocket>
#include <QStandardPaths>
#include <QThread>

namespace coffer {

namespace {

/// Sent when the receiver is ready for a request, and again when it has taken it.
constexpr char nod = '\n';
constexpr int retryMilliseconds = 20;

bool awaitNod(QLocalSocket &socket, const QDeadlineTimer &deadline)
{
    return (socket.bytesAvailable() > 0 || socket.waitForReadyRead(static_cast<int>(deadline.remainingTime())))
        && socket.getChar(nullptr);
}

} // namespace

QString SingleInstance::desktopAddress()
{
    const QString platform = QGuiApplication::platformName();
    if (platform != u"xcb" && !platform.startsWith(u"wayland") && platform != u"windows" && platform != u"cocoa")
        return {};
    const QString folder = QStandardPaths::writableLocation(platform == u"windows" ? QStandardPaths::TempLocation
                                                                                   : QStandardPaths::RuntimeLocation);
    if (folder.isEmpty())
        return {};

    QStringList identity{QCoreApplication::applicationFilePath(), QCoreApplication::applicationVersion(),
                         QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation)};
    for (const char *variable : {"DISPLAY", "WAYLAND_DISPLAY", "SESSIONNAME"})
        identity << qEnvironmentVariable(variable);
    // A socket's path has room for about a hundred bytes.
    const QByteArray digest = QCryptographicHash::hash(identity.join(u'\n').toUtf8(), QCryptographicHash::Sha256);
    return folder + u"/coffer-"_s + QString::fromLatin1(digest.first(8).toHex());
}

SingleInstance::SingleInstance(const QString &address, QObject *parent)
    : QObject(parent)
    , m_address(address)
    , m_lock(address + u".lock"_s)
    , m_server(new QLocalServer(this))
{
    // The lock is stale when its process is gone, never by its age.
    m_lock.setStaleLockTime(0);
    m_server->setSocketOptions(QLocalServer::UserAccessOption);
    connect(m_server, &QLocalServer::newConnection, this, [this] {
        while (QLocalSocket *caller = m_server->nextPendingConnection())
            greet(caller);
    });
}

SingleInstance::~SingleInstance()
{
    // Closing removes the socket, which must happen before a successor can take the lock.
    m_server->close();
}

bool SingleInstance::claim()
{
    if (m_server->isListening())
        return true;
    if (m_address.isEmpty() || !m_lock.tryLock(0))
        return false;
    QLocalServer::removeServer(m_address);
    if (!m_server->listen(m_address))
        m_lock.unlock();
    return m_server->isListening();
}

bool SingleInstance::handOver(const LaunchRequest &request, std::chrono::milliseconds patience)
{
    const QDeadlineTimer deadline(patience);
    QLocalSocket socket;
    // A file manager may start several processes at once, so the lock's holder may not be listening yet.
    while (socket.state() != QLocalSocket::ConnectedState) {
        if (claim() || m_lock.error() != QLockFile::LockFailedError || deadline.hasExpired())
            return false;
        socket.connectToServer(m_address);
        if (!socket.waitForConnected(static_cast<int>(deadline.remainingTime())))
            QThread::msleep(retryMilliseconds);
    }
    // A frozen window is told nothing, or it would repeat the work when it thaws.
    if (!awaitNod(socket, deadline))
        return false;
    QDataStream stream(&socket);
    stream << request;
    return awaitNod(socket, QDeadlineTimer(patience));
}

void SingleInstance::greet(QLocalSocket *caller)
{
    connect(caller, &QLocalSocket::disconnected, caller, &QObject::deleteLater);
    connect(caller, &QLocalSocket::readyRead, this, [this, caller] { receive(caller); });
    caller->putChar(nod);
}

void SingleInstance::receive(QLocalSocket *caller)
{
    QDataStream stream(caller);
    LaunchRequest request;
    stream.startTransaction();
    stream >> request;
    if (stream.commitTransaction()) {
        caller->putChar(nod);
        caller->flush();
        Q_EMIT requested(request);
    } else if (stream.status() != QDataStream::ReadPastEnd) {
        caller->abort();
    }
}

} // namespace coffer
