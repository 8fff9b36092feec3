#pragma once

#include "core/jobs/gameview/gameview.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer::testing {

/// A game's folder that a test fills. Names are relative to its data folder, and dates are in days.
class DataFolder
{
public:
    /// The file that most tests quarrel over.
    static constexpr QLatin1StringView contested{"meshes/a.nif"};

    explicit DataFolder(const QString &gameId);

    QString path(const QString &name = {}) const;
    void write(const QString &name, const QByteArray &content, int day = 0) const;
    void pack(const QString &name, const Files &files, int day = 0) const;
    /// Archives that each hold `contested`, with their own name as its content.
    void packRivals(const QStringList &names, int day = 0) const;
    void addPlugin(const QString &name, int day = 0, quint32 flags = 0, const QString &master = {}) const;

    /// Aborts if the folder cannot be read.
    GameView view(const QStringList &preferred = {}, const QStringList &without = {}) const;
    /// "B.bsa later-plugin > A.bsa": the winner, its reason and what it hides, then "| C.bsa not-loaded" for the rest.
    QString verdict(const QString &file = contested, const QStringList &preferred = {},
                    const QStringList &without = {}) const;
    QString explanation(const QString &file = contested) const;
    Result<QByteArray> content(const QString &file = contested) const;
    /// A line each, without the path of the data folder.
    QString warnings() const;

    GameViewRequest request;

private:
    QTemporaryDir m_root;
};

/// Empty if there is no such file.
Ranking rankingOf(const GameView &view, const QString &file);

} // namespace coffer::testing
