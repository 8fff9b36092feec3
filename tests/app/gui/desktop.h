#pragma once

#include <QPoint>
#include <QProcess>
#include <QTemporaryDir>

#include <memory>
#include <vector>

namespace coffer::testing {

/// A private X server with a window manager, a session bus and a home folder. All that it starts ends with it.
class Desktop
{
public:
    static QStringList missingPrograms();

    Desktop();
    Q_DISABLE_COPY_MOVE(Desktop)
    ~Desktop();

    bool isRunning() const { return m_isRunning; }
    QString file(const QString &name) const { return m_home.filePath(name); }

    /// Starts a program, waits for its window and puts that at `place`, 700 x 500 large. Returns the window's id.
    QString launch(const QString &program, const QStringList &arguments, const QString &title, QPoint place);
    /// Runs a program to its end, and returns what it printed.
    QString run(const QString &program, const QStringList &arguments) const;
    /// Runs a chain of xdotool commands.
    QString xdotool(const QString &commands) const;

private:
    QProcess &start(const QString &program, const QStringList &arguments);

    QTemporaryDir m_home;
    QProcessEnvironment m_environment;
    std::vector<std::unique_ptr<QProcess>> m_processes;
    bool m_isRunning = false;
};

} // namespace coffer::testing
