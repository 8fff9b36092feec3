#include "widgets/wizard/sourcespage.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/packing/recipefile.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/filedroptarget.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace coffer {

using namespace packing;

namespace {

struct ReadSources {
    std::shared_ptr<const Gathered> gathered;
    GameGuess guess;
};

QIcon sourceIcon(GatheredSource::Kind kind)
{
    if (kind == GatheredSource::Kind::Folder)
        return namedIcon(u"folder"_s);
    return namedIcon(kind == GatheredSource::Kind::Archive ? u"archive"_s : u"file"_s);
}

} // namespace

SourcesPage::SourcesPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_list(new ChoiceList)
    , m_removeButton(new QPushButton(tr("&Remove")))
    , m_upButton(new QPushButton(tr("Move &Up")))
    , m_downButton(new QPushButton(tr("Move &Down")))
    , m_into(new QLineEdit)
    , m_error(makePlainLabel())
{
    setTitle(tr("Sources"));
    setSubTitle(tr("Add or drop your mod's folder. More folders, single files and existing archives can join it."));
    m_list->setAccessibleName(tr("Sources to pack"));
    m_into->setPlaceholderText(tr("Found from its content"));
    auto *folderButton = new QPushButton(tr("&Add Folder…"));
    auto *filesButton = new QPushButton(tr("Add Fi&les…"));
    auto *recipeButton = new QPushButton(tr("&Open Recipe…"));
    auto *buttons = new QVBoxLayout;
    for (QPushButton *button : {folderButton, filesButton, m_removeButton, m_upButton, m_downButton})
        buttons->addWidget(button);
    buttons->addStretch();
    buttons->addWidget(recipeButton);
    auto *form = new QFormLayout;
    form->addRow(tr("&Its folder in the archive:"), m_into);
    QLabel *hint = makePlainLabel(tr("Where two sources hold the same file, the lower one wins."));
    hint->setForegroundRole(QPalette::PlaceholderText);

    auto *layout = new QGridLayout(this);
    layout->addWidget(m_list, 0, 0);
    layout->addLayout(buttons, 0, 1);
    layout->addLayout(form, 1, 0);
    layout->addWidget(m_error, 2, 0, 1, 2);
    layout->addWidget(hint, 3, 0, 1, 2);
    m_error->hide();

    connect(folderButton, &QPushButton::clicked, this, [this] { browse(true); });
    connect(filesButton, &QPushButton::clicked, this, [this] { browse(false); });
    connect(recipeButton, &QPushButton::clicked, this, &SourcesPage::browseForRecipe);
    connect(m_removeButton, &QPushButton::clicked, this, &SourcesPage::removeCurrent);
    connect(m_upButton, &QPushButton::clicked, this, [this] { moveCurrent(-1); });
    connect(m_downButton, &QPushButton::clicked, this, [this] { moveCurrent(1); });
    connect(m_into, &QLineEdit::textEdited, this, &SourcesPage::changeInto);
    connect(m_list, &QListWidget::currentRowChanged, this, &SourcesPage::updateControls);
    connect(new FileDropTarget(this), &FileDropTarget::dropped, this, &SourcesPage::addSources);
    updateControls();
}

void SourcesPage::addSources(const QStringList &paths)
{
    QList<SourceChoice> &sources = m_state.recipe.sources;
    for (const QString &path : paths) {
        if (isNamedAsRecipe(path)) {
            openRecipe(path);
            return;
        }
        const SourceChoice source{QDir::cleanPath(QFileInfo(path).absoluteFilePath())};
        if (!sources.contains(source))
            sources << source;
    }
    read(static_cast<int>(sources.size()) - 1);
}

void SourcesPage::openRecipe(const QString &path)
{
    const auto load = [path](JobContext &) { return loadRecipe(path); };
    m_task.start(load, [this](const Result<Recipe> &recipe) {
        if (!recipe) {
            read(m_list->currentRow());
            showError(recipe.error());
            return;
        }
        m_state = {.recipe = *recipe};
        read(0, true);
    });
    Q_EMIT completeChanged();
}

QString SourcesPage::startFolder() const
{
    const QList<SourceChoice> &sources = m_state.recipe.sources;
    return sources.isEmpty() ? QDir::homePath() : QFileInfo(sources.last().path).path();
}

void SourcesPage::browse(bool forFolder)
{
    chooseExisting(this, forFolder ? tr("Add Folder") : tr("Add Files or Archives"), startFolder(),
                   forFolder ? QFileDialog::Directory : QFileDialog::ExistingFiles,
                   [this](const QStringList &paths) { addSources(paths); });
}

void SourcesPage::browseForRecipe()
{
    chooseExisting(
        this, tr("Open Recipe"), startFolder(), QFileDialog::ExistingFile,
        [this](const QStringList &paths) { openRecipe(paths.first()); }, tr("Recipes (*.json);;All files (*)"));
}

void SourcesPage::moveCurrent(int step)
{
    const int row = m_list->currentRow();
    m_state.recipe.sources.move(row, row + step);
    read(row + step);
}

void SourcesPage::removeCurrent()
{
    const int row = m_list->currentRow();
    m_state.recipe.sources.removeAt(row);
    read(std::min(row, static_cast<int>(m_state.recipe.sources.size()) - 1));
}

void SourcesPage::changeInto(const QString &folder)
{
    m_state.recipe.sources[m_list->currentRow()].into = entrypath::normalized(folder.trimmed());
    read(m_list->currentRow());
}

void SourcesPage::read(int currentRow, bool isForRecipe)
{
    m_state.gathered.reset();
    m_error->hide();
    const auto work = [recipe = m_state.recipe](JobContext &context) -> Result<ReadSources> {
        COFFER_LET(gathered, gather(recipe.sources, recipe.options.codePage, context));
        const GameGuess guess = guessGame(gathered, context);
        return ReadSources{std::make_shared<const Gathered>(std::move(gathered)), guess};
    };
    m_task.start(work, [this, isForRecipe](const Result<ReadSources> &sources) {
        if (sources) {
            m_state.gathered = sources->gathered;
            m_state.guess = sources->guess;
        } else {
            showError(sources.error());
        }
        showSources(m_list->currentRow());
        if (sources && isForRecipe)
            Q_EMIT recipeReady();
    });
    showSources(currentRow);
}

void SourcesPage::showSources(int currentRow)
{
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    for (const SourceChoice &choice : std::as_const(m_state.recipe.sources)) {
        const QString name = QFileInfo(choice.path).fileName();
        const QString place = QDir::toNativeSeparators(choice.path);
        if (!m_state.gathered) {
            m_list->addChoice(namedIcon(u"folder"_s), m_task.isRunning() ? tr("%1 (reading…)").arg(name) : name, place);
            continue;
        }
        const GatheredSource &source = m_state.gathered->at(m_list->count());
        const Draft &draft = source.scan.draft;
        m_list->addChoice(sourceIcon(source.kind),
                          tr("%1 (%2, %3)").arg(name, fileCountText(draft.size()), sizeText(contentSize(draft))),
                          place);
    }
    m_list->setCurrentRow(currentRow);
    updateControls();
    Q_EMIT completeChanged();
}

void SourcesPage::showError(const Error &error)
{
    m_error->setText(tr("Error: %1").arg(printable(error.message())));
    m_error->show();
}

void SourcesPage::updateControls()
{
    const int row = m_list->currentRow();
    m_removeButton->setEnabled(row >= 0);
    m_upButton->setEnabled(row > 0);
    m_downButton->setEnabled(row >= 0 && row < m_list->count() - 1);
    m_into->setEnabled(row >= 0);
    // What is being typed stays as it is typed.
    if (const QString into = m_state.recipe.sources.value(row).into;
        into != entrypath::normalized(m_into->text().trimmed()))
        m_into->setText(into);
}

bool SourcesPage::isComplete() const
{
    return !m_task.isRunning() && m_state.gathered && !m_state.gathered->empty();
}

} // namespace coffer
