#pragma once

#include "widgets/launch/launchrequest.h"

#include <QLockFile>
#include <QObject>

#include <chrono>

class QLocalServer;
class QLocalSocket;

namespace coffer {

/// Lets the first process on a desktop take the requests of later ones, through a socket that only its user can open.
/// Whenever that fails, the later process simply has a window of its own.
class SingleInstance : public QObject
{
    Q_OBJECT

public:
    /// A path in the user's private runtime folder, which differs for each display and each copy of the program.
    /// Empty where there is no desktop to share.
    static QString desktopAddress();

    explicit SingleInstance(const QString &address, QObject *parent = nullptr);
    ~SingleInstance() override;

    /// Becomes the process that takes requests, unless a living one is.
    bool claim();
    /// True once another process has taken the request. Otherwise it is this one's to carry out.
    bool handOver(const LaunchRequest &request, std::chrono::milliseconds patience = std::chrono::seconds(5));

Q_SIGNALS:
    void requested(const coffer::LaunchRequest &request);

private:
    void greet(QLocalSocket *caller);
    void receive(QLocalSocket *caller);

    QString m_address;
    QLockFile m_lock;
    QLocalServer *m_server;
};

} // namespace coffer
