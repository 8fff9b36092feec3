#include "widgets/wizard/gamepage.h"

#include "widgets/common/choicelist.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSettings>

namespace coffer {

namespace {

constexpr QLatin1StringView lastGameKey("wizard/game");

} // namespace

GamePage::GamePage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_games(new ChoiceList)
    , m_form(new QFormLayout)
    , m_codePage(new QComboBox)
    , m_naming(new QComboBox)
{
    setTitle(tr("Game"));
    setSubTitle(tr("Which game is the archive for? This decides its format."));
    m_games->setAccessibleName(tr("Games"));
    m_games->setColumnCount(2);
    const QString lastGame = QSettings().value(lastGameKey).toString();
    for (const Game &game : games()) {
        m_games->addChoice({}, game.name, game.formatName);
        if (game.id == lastGame)
            m_games->setCurrentRow(m_games->count() - 1);
    }
    for (const CodePage page : CodePage::all())
        m_codePage->addItem(page.isAutomatic() ? tr("The game's usual one") : page.displayName());
    m_naming->addItems({tr("Names, as in MAPS.BSA or BLOCKS.BSA"), tr("Ids, as in ARCH3D.BSA or DAGGER.SND")});

    m_form->addRow(tr("&Code page of names:"), m_codePage);
    m_form->addRow(tr("&Records have:"), m_naming);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_games);
    layout->addLayout(m_form);

    connect(m_games, &QListWidget::itemSelectionChanged, this, &GamePage::updateChoices);
    connect(m_games, &QListWidget::doubleClicked, this, [this] { wizard()->next(); });
    updateChoices();
}

const Game *GamePage::chosenGame() const
{
    const QList<QListWidgetItem *> selected = m_games->selectedItems();
    return selected.isEmpty() ? nullptr : &games().at(m_games->row(selected.first()));
}

void GamePage::updateChoices()
{
    const bool offersNumbering = chosenGame() && chosenGame()->offersNumbering;
    m_form->setRowVisible(m_naming, offersNumbering);
    m_form->setRowVisible(m_codePage, !offersNumbering);
    Q_EMIT completeChanged();
}

bool GamePage::isComplete() const
{
    return chosenGame() != nullptr;
}

bool GamePage::validatePage()
{
    if (!isComplete())
        return false;
    if (std::exchange(m_state.game, chosenGame()) != chosenGame())
        m_state.options = {};
    m_state.options.codePage = CodePage::all().at(m_codePage->currentIndex());
    m_state.options.numbered = m_state.game->offersNumbering && m_naming->currentIndex() == 1;
    QSettings().setValue(lastGameKey, m_state.game->id);
    return true;
}

} // namespace coffer
