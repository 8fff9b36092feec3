#pragma once

#include <QObject>

namespace coffer {

/// The archives opened last, the newest first. They live in the settings, which all windows share.
class RecentFiles : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    QStringList paths() const;
    void add(const QString &path);
    void remove(const QString &path);
    void clear();

Q_SIGNALS:
    void changed();

private:
    void store(const QStringList &paths);
};

} // namespace coffer
