#pragma once

#include <QStringList>

namespace coffer {

/// What the program was started for. Another process may carry it out.
struct LaunchRequest {
    enum class Action : quint8 { Open, ExtractHere, Build };

    Action action = Action::Open;
    QStringList paths{}; ///< Absolute.

    /// Takes paths, which may be relative, and the "file:" URLs that file managers pass.
    static LaunchRequest fromArguments(Action action, const QStringList &arguments);

    bool operator==(const LaunchRequest &) const = default;
};

QDataStream &operator<<(QDataStream &stream, const LaunchRequest &request);
QDataStream &operator>>(QDataStream &stream, LaunchRequest &request);

} // namespace coffer
