#include "widgets/gameview/gamefolderdialog.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/icons.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace coffer {

namespace {

QString loadOrderSummary(const LoadOrder &order)
{
    const auto loaded =
        std::ranges::count_if(order.layers, [](const Layer &layer) { return layer.isLoaded() && !layer.isLoose(); });
    QStringList lines{GameFolderDialog::tr("The game loads %Ln archive(s).", nullptr, int(loaded))};
    constexpr qsizetype mostFilesNamed = 4;
    for (const QString &path : order.filesRead.mid(0, mostFilesNamed))
        lines << GameFolderDialog::tr("Read: %1").arg(printable(QDir::toNativeSeparators(path)));
    for (const QString &assumption : order.assumptions)
        lines << asSentence(assumption);
    return lines.join(u'\n');
}

} // namespace

GameFolderDialog::GameFolderDialog(QWidget *parent, const QString &home)
    : QDialog(parent)
    , m_initial{.gameId = {}, .dataFolder = {}, .home = home}
    , m_form(new QFormLayout)
    , m_installed(new ChoiceList)
    , m_folder(new PathEdit(PathEdit::Kind::Folder))
    , m_games(new QComboBox)
    , m_ini(new PathEdit(PathEdit::Kind::ExistingFile))
    , m_pluginList(new PathEdit(PathEdit::Kind::ExistingFile))
    , m_verdict(makePlainLabel())
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Open a Game's Data Folder"));
    m_games->setPlaceholderText(tr("Choose a game"));
    for (const LoadRules &offered : allLoadRules())
        m_games->addItem(offered.gameName(), offered.gameId);
    m_games->model()->sort(0);
    m_games->setMaxVisibleItems(m_games->count());
    for (const PathEdit *edit : {m_ini, m_pluginList})
        edit->findChild<QLineEdit *>()->setPlaceholderText(tr("Found automatically"));
    m_verdict->setAlignment(Qt::AlignTop);
    m_verdict->setMinimumHeight(5 * fontMetrics().lineSpacing());

    m_form->addRow(tr("&Installed:"), m_installed);
    m_form->addRow(tr("&Data folder:"), m_folder);
    m_form->addRow(tr("&Game:"), m_games);
    m_form->addRow(tr("Ini or &cfg file:"), m_ini);
    m_form->addRow(tr("&Plugins.txt:"), m_pluginList);
    m_form->addRow(QString(), m_verdict);
    m_form->setRowVisible(m_installed, false);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    m_openButton = buttons->button(QDialogButtonBox::Open);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_form);
    layout->addWidget(buttons);
    resize(680, 0);
    m_folder->setFocus();

    connect(m_installed, &ChoiceList::itemSelectionChanged, this, [this] {
        for (const QModelIndex &index : m_installed->selectionModel()->selectedIndexes())
            choose(m_installedGames[index.row()].gameId, m_installedGames[index.row()].dataFolder);
    });
    connect(m_installed, &ChoiceList::itemDoubleClicked, this, &GameFolderDialog::confirm);
    connect(m_folder, &PathEdit::pathChanged, this, &GameFolderDialog::recogniseFolder);
    connect(m_games, &QComboBox::activated, &m_recognising, &BackgroundTask::abandon);
    connect(m_games, &QComboBox::currentIndexChanged, this, &GameFolderDialog::inspect);
    for (const PathEdit *edit : {m_folder, m_ini, m_pluginList})
        connect(edit, &PathEdit::pathChanged, this, &GameFolderDialog::inspect);
    connect(buttons, &QDialogButtonBox::accepted, this, &GameFolderDialog::confirm);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    m_finding.start([home](JobContext &) { return findInstalledGames(home); },
                    [this](std::vector<InstalledGame> games) { offer(std::move(games)); });
    inspect();
}

void GameFolderDialog::setRequest(const GameViewRequest &request)
{
    m_initial = request;
    choose(request.gameId, request.dataFolder);
    m_ini->setPath(request.inis.value(0));
    m_pluginList->setPath(request.pluginList);
}

const LoadRules *GameFolderDialog::rules() const
{
    const Result<const LoadRules *> found = findLoadRules(m_games->currentData().toString());
    return found ? *found : nullptr;
}

GameViewRequest GameFolderDialog::request() const
{
    GameViewRequest made = m_initial;
    made.gameId = rules()->gameId;
    made.dataFolder = m_folder->path();
    made.inis = m_ini->isEnabled() && !m_ini->path().isEmpty() ? QStringList(m_ini->path()) : QStringList();
    made.pluginList = m_pluginList->isEnabled() ? m_pluginList->path() : QString();
    if (made.gameId != m_initial.gameId)
        made.locale.clear();
    return made;
}

void GameFolderDialog::offer(std::vector<InstalledGame> games)
{
    m_installedGames = std::move(games);
    for (const InstalledGame &game : m_installedGames) {
        m_installed->addChoice(namedIcon(u"game-view"_s),
                               game.store.isEmpty() ? game.name : tr("%1 (%2)").arg(game.name, game.store),
                               printable(QDir::toNativeSeparators(game.dataFolder)));
    }
    if (m_installedGames.empty())
        return;
    constexpr int mostRowsInSight = 4;
    m_installed->setFixedHeight(std::min(m_installed->count(), mostRowsInSight) * m_installed->sizeHintForRow(0)
                                + 2 * m_installed->frameWidth());
    m_form->setRowVisible(m_installed, true);
}

void GameFolderDialog::choose(const QString &gameId, const QString &folder)
{
    m_ini->setPath({});
    m_pluginList->setPath({});
    m_folder->setPath(folder);
    m_games->setCurrentIndex(m_games->findData(gameId));
    if (rules())
        m_recognising.abandon();
}

void GameFolderDialog::recogniseFolder()
{
    m_recognising.start([folder = m_folder->path()](JobContext &) { return recogniseGameFolder(folder); },
                        [this](const std::optional<InstalledGame> &game) {
                            if (game)
                                m_games->setCurrentIndex(m_games->findData(game->gameId));
                        });
}

void GameFolderDialog::inspect()
{
    const LoadRules *chosenRules = rules();
    m_ini->setEnabled(chosenRules && !chosenRules->iniNames.isEmpty());
    m_pluginList->setEnabled(chosenRules && chosenRules->scheme == LoadRules::Scheme::Plugins);
    const bool isComplete = chosenRules && !m_folder->path().isEmpty();
    m_openButton->setEnabled(isComplete);
    if (!isComplete) {
        m_inspecting.abandon();
        m_verdict->setText(tr("Choose a folder and its game. Coffer only reads the game's files."));
        return;
    }
    m_inspecting.start([asked = request()](JobContext &) { return findLoadOrder(asked); },
                       [this](const Result<LoadOrder> &order) {
                           m_verdict->setText(order ? loadOrderSummary(*order) : printable(order.error().message()));
                           m_openButton->setEnabled(bool(order));
                       });
}

void GameFolderDialog::confirm()
{
    if (!m_openButton->isEnabled())
        return;
    Q_EMIT chosen(request());
    accept();
}

} // namespace coffer
