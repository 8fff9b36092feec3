#include "widgets/window/startpage.h"

#include "core/base/tr.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>

namespace coffer {

StartPage::StartPage(QWidget *parent)
    : QWidget(parent)
    , m_recentList(new ChoiceList)
    , m_gameList(new ChoiceList)
{
    auto *sampleList = new ChoiceList;
    const std::vector<SampleArchive> samples = sampleArchives();
    for (const SampleArchive &sample : samples)
        sampleList->addChoice(namedIcon(u"archive"_s), sample.title, sample.description);
    sampleList->setMinimumHeight(sampleList->count() * sampleList->sizeHintForRow(0) + 2 * sampleList->frameWidth());

    auto *column = new QWidget;
    column->setMaximumWidth(1000);
    auto *columnLayout = new QVBoxLayout(column);
    columnLayout->setSpacing(18);
    columnLayout->addStretch(2);
    columnLayout->addLayout(makeHeading());
    columnLayout->addLayout(makeButtons());
    auto *sections = new QHBoxLayout;
    m_recentSection =
        makeSection(tr("Recent"), m_recentList, [this](int row) { Q_EMIT fileChosen(m_recentPaths.value(row)); });
    sections->addWidget(m_recentSection);
    m_gameSection =
        makeSection(tr("Installed games"), m_gameList, [this](int row) { Q_EMIT gameChosen(m_games.at(row)); });
    sections->addWidget(m_gameSection);
    sections->addWidget(
        makeSection(tr("Samples"), sampleList, [this, samples](int row) { Q_EMIT sampleChosen(samples.at(row)); }));
    columnLayout->addLayout(sections);
    QLabel *hint = makePlainLabel(tr("Drop an archive here to open it, or a folder to pack it."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    columnLayout->addWidget(hint);
    columnLayout->addStretch(3);

    (new QHBoxLayout(this))->addWidget(column);
    setRecentFiles({});
    setInstalledGames({});
}

QLayout *StartPage::makeHeading()
{
    auto *logo = new QLabel;
    logo->setPixmap(namedIcon(u"coffer"_s).pixmap(80));
    auto *layout = new QGridLayout;
    layout->setVerticalSpacing(2);
    layout->addWidget(logo, 0, 0, 2, 1);
    layout->addWidget(makeHeadingLabel(u"Coffer"_s, 2.4), 0, 1, Qt::AlignBottom);
    layout->addWidget(makePlainLabel(tr("Browse, preview, edit and build game archives.")), 1, 1, Qt::AlignTop);
    layout->setColumnStretch(1, 1);
    return layout;
}

QLayout *StartPage::makeButtons() const
{
    auto *layout = new QHBoxLayout;
    layout->setSpacing(10);
    const auto addButton = [&](const QString &iconName, const QString &text, void (StartPage::*signal)()) {
        auto *button = new QPushButton(namedIcon(iconName), text);
        button->setAutoDefault(true);
        button->setMinimumSize(button->sizeHint() + QSize(36, 14));
        connect(button, &QPushButton::clicked, this, signal);
        layout->addWidget(button);
    };
    addButton(u"open"_s, tr("&Open Archive…"), &StartPage::openRequested);
    addButton(u"new-archive"_s, tr("&New Archive…"), &StartPage::newArchiveRequested);
    addButton(u"game-view"_s, tr("&Game's View…"), &StartPage::gameViewRequested);
    layout->addStretch();
    return layout;
}

QWidget *StartPage::makeSection(const QString &title, ChoiceList *list, const std::function<void(int)> &choose)
{
    list->setAccessibleName(title);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    connect(list, &QListWidget::clicked, this, [choose](const QModelIndex &index) { choose(index.row()); });
    // Not `activated`, which a click may send as well.
    auto *enter = new QShortcut(list);
    enter->setKeys({Qt::Key_Return, Qt::Key_Enter, Qt::Key_Space});
    enter->setContext(Qt::WidgetShortcut);
    connect(enter, &QShortcut::activated, this, [list, choose] { choose(std::max(list->currentRow(), 0)); });

    auto *section = new QWidget;
    auto *layout = new QVBoxLayout(section);
    layout->setContentsMargins({});
    layout->addWidget(makeHeadingLabel(title, 1.1));
    layout->addWidget(list);
    return section;
}

void StartPage::setRecentFiles(const QStringList &paths)
{
    m_recentPaths = paths;
    m_recentList->clear();
    for (const QString &path : paths) {
        const QFileInfo file(path);
        m_recentList->addChoice(namedIcon(u"archive"_s), file.fileName(), QDir::toNativeSeparators(file.path()));
    }
    m_recentSection->setVisible(!paths.isEmpty());
}

void StartPage::setInstalledGames(std::vector<InstalledGame> games)
{
    m_games = std::move(games);
    m_gameList->clear();
    for (const InstalledGame &game : m_games)
        m_gameList->addChoice(namedIcon(u"game-view"_s), game.name, QDir::toNativeSeparators(game.dataFolder));
    m_gameSection->setVisible(!m_games.empty());
}

} // namespace coffer
