#pragma once

#include "core/games/installs/installedgames.h"
#include "core/jobs/gameview/gamefolder.h"
#include "widgets/common/backgroundtask.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;

namespace coffer {

class ChoiceList;
class PathEdit;

/// Asks for a data folder and its game, and says which settings would be read. It deletes itself when it is closed.
class GameFolderDialog : public QDialog
{
    Q_OBJECT

public:
    /// `home` is where to look for installed games.
    explicit GameFolderDialog(QWidget *parent = nullptr, const QString &home = QDir::homePath());

    void setRequest(const GameViewRequest &request);

Q_SIGNALS:
    void chosen(const coffer::GameViewRequest &request);

private:
    const LoadRules *rules() const;
    GameViewRequest request() const;
    void offer(std::vector<InstalledGame> games);
    void choose(const QString &gameId, const QString &folder);
    void recogniseFolder();
    void inspect();
    void confirm();

    GameViewRequest m_initial;
    std::vector<InstalledGame> m_installedGames;
    QFormLayout *m_form;
    ChoiceList *m_installed;
    PathEdit *m_folder;
    QComboBox *m_games;
    PathEdit *m_ini;
    PathEdit *m_pluginList;
    QLabel *m_verdict;
    QPushButton *m_openButton = nullptr;
    BackgroundTask m_finding;
    BackgroundTask m_recognising;
    BackgroundTask m_inspecting;
};

} // namespace coffer
