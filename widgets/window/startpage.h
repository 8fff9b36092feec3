#pragma once

#include "core/games/installs/installedgames.h"
#include "core/samples/samplearchives.h"

#include <QWidget>

class QLayout;

namespace coffer {

class ChoiceList;

/// What the window shows while no archive is open.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    explicit StartPage(QWidget *parent = nullptr);

    void setRecentFiles(const QStringList &paths);
    void setInstalledGames(std::vector<InstalledGame> games);

Q_SIGNALS:
    void openRequested();
    void newArchiveRequested();
    void gameViewRequested();
    void gameChosen(const coffer::InstalledGame &game);
    void fileChosen(const QString &path);
    void sampleChosen(const coffer::SampleArchive &sample);

private:
    QLayout *makeHeading();
    QLayout *makeButtons() const;
    QWidget *makeSection(const QString &title, ChoiceList *list, const std::function<void(int)> &choose);

    ChoiceList *m_recentList;
    QWidget *m_recentSection = nullptr;
    QStringList m_recentPaths;
    ChoiceList *m_gameList;
    QWidget *m_gameSection = nullptr;
    std::vector<InstalledGame> m_games;
};

} // namespace coffer
