#include "widgets/launch/launchrequest.h"

#include <QDataStream>
#include <QFileInfo>
#include <QUrl>

namespace coffer {

LaunchRequest LaunchRequest::fromArguments(Action action, const QStringList &arguments)
{
    LaunchRequest request{action};
    for (const QString &argument : arguments) {
        const QString path = argument.startsWith(u"file://") ? QUrl(argument).toLocalFile() : argument;
        request.paths << QFileInfo(path).absoluteFilePath();
    }
    return request;
}

QDataStream &operator<<(QDataStream &stream, const LaunchRequest &request)
{
    return stream << request.action << request.paths;
}

QDataStream &operator>>(QDataStream &stream, LaunchRequest &request)
{
    stream >> request.action >> request.paths;
    if (request.action > LaunchRequest::Action::Build)
        stream.setStatus(QDataStream::ReadCorruptData);
    return stream;
}

} // namespace coffer
