#include "widgets/wizard/gamepage.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/plaintext.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSettings>

namespace coffer {

namespace {

constexpr QLatin1StringView lastGameKey("wizard/game");

QString describeGuess(const packing::GameGuess &guess)
{
    QStringList names;
    std::ranges::transform(guess.games, std::back_inserter(names), &Game::name);
    const QString text = names.size() == 1 ? GamePage::tr("Going by %1, this mod is for %2.")
                                           : GamePage::tr("Going by %1, this mod is for one of these: %2.");
    return text.arg(printable(guess.evidence), names.join(u", "));
}

} // namespace

GamePage::GamePage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_games(new ChoiceList)
    , m_guess(makePlainLabel())
    , m_form(new QFormLayout)
    , m_codePage(new QComboBox)
    , m_naming(new QComboBox)
{
    setTitle(tr("Game"));
    setSubTitle(tr("Which game is the archive for? This decides its format and the rules that it must keep."));
    m_games->setAccessibleName(tr("Games"));
    m_games->setColumnCount(2);
    for (const Game &game : games())
        m_games->addChoice({}, game.name, game.formatName);
    for (const CodePage page : CodePage::all())
        m_codePage->addItem(page.isAutomatic() ? tr("The game's usual one") : page.displayName());
    m_naming->addItems({tr("Names, as in MAPS.BSA or BLOCKS.BSA"), tr("Ids, as in ARCH3D.BSA or DAGGER.SND")});

    m_form->addRow(tr("&Code page of names:"), m_codePage);
    m_form->addRow(tr("&Records have:"), m_naming);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_guess);
    layout->addWidget(m_games);
    layout->addLayout(m_form);

    connect(m_games, &QListWidget::itemSelectionChanged, this, &GamePage::updateChoices);
    connect(m_games, &QListWidget::doubleClicked, this, [this] { wizard()->next(); });
    updateChoices();
}

void GamePage::initializePage()
{
    const packing::Recipe &recipe = m_state.recipe;
    const QList<const Game *> &guessed = m_state.guess.games;
    m_guess->setText(describeGuess(m_state.guess));
    m_guess->setVisible(!guessed.isEmpty());

    const Result<const Game *> lastGame = findGame(QSettings().value(lastGameKey).toString());
    const Game *game = lastGame ? *lastGame : nullptr;
    if (!guessed.isEmpty() && !guessed.contains(game))
        game = guessed.first();
    // A choice that the user has made stands.
    if (recipe.game)
        game = recipe.game;
    m_games->setCurrentRow(game ? static_cast<int>(game - games().data()) : -1);
    m_codePage->setCurrentIndex(static_cast<int>(CodePage::all().indexOf(recipe.options.codePage)));
    m_naming->setCurrentIndex(recipe.options.numbered ? 1 : 0);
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
    packing::Recipe &recipe = m_state.recipe;
    if (std::exchange(recipe.game, chosenGame()) != chosenGame()) {
        recipe.archive.clear();
        recipe.options = {};
        recipe.separateTextures = false;
    }
    recipe.options.codePage = CodePage::all().at(m_codePage->currentIndex());
    recipe.options.numbered = recipe.game->offersNumbering && m_naming->currentIndex() == 1;
    QSettings().setValue(lastGameKey, recipe.game->id);
    return true;
}

} // namespace coffer
