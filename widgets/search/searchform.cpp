#include "widgets/search/searchform.h"

#include "core/base/tr.h"
#include "widgets/common/filedroptarget.h"
#include "widgets/common/icons.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/noticeline.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace coffer {

namespace {

constexpr auto searchFolderKey = "search/folder";
constexpr int openTabsScope = 0;
constexpr int folderScope = 1;

} // namespace

SearchForm::SearchForm(bool hasOpenArchives, QWidget *parent)
    : QWidget(parent)
    , m_target(new QComboBox)
    , m_text(new QLineEdit)
    , m_regex(new QCheckBox(tr("&Regular expression")))
    , m_matchCase(new QCheckBox(tr("Match &case")))
    , m_button(new QPushButton)
    , m_scope(new QComboBox)
    , m_folder(new PathEdit(PathEdit::Kind::Folder))
    , m_loose(new QCheckBox(tr("&Loose files too")))
    , m_nested(new QCheckBox(tr("Neste&d archives too")))
    , m_onlyIn(new QLineEdit)
    , m_codePage(new QComboBox)
    , m_problem(new NoticeLine)
{
    m_target->addItems({tr("Names"), tr("Text in files"), tr("Bytes in files")});
    m_text->setAccessibleName(tr("What to find"));
    m_text->setClearButtonEnabled(true);
    m_scope->addItems({tr("Open tabs"), tr("Folder")});
    m_scope->setCurrentIndex(hasOpenArchives ? openTabsScope : folderScope);
    m_folder->setPath(QSettings().value(searchFolderKey).toString());
    m_loose->setChecked(true);
    m_nested->setChecked(true);
    m_nested->setToolTip(tr("Open archives that lie within archives, such as a BSA in a zip"));
    m_onlyIn->setAccessibleName(tr("Only these files"));
    m_onlyIn->setPlaceholderText(tr("All files, or such as these: *.nif; scripts"));
    m_onlyIn->setToolTip(tr("Globs or folders, with semicolons between them. Other files are passed over."));
    m_codePage->setAccessibleName(tr("Code page"));
    m_codePage->setToolTip(tr("The code page of names and text that are not Unicode"));
    m_codePage->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const CodePage page : CodePage::all())
        m_codePage->addItem(page.isAutomatic() ? tr("Any code page") : page.displayName());
    arrange();
    setFocusProxy(m_text);

    connect(m_target, &QComboBox::currentIndexChanged, this, &SearchForm::updateControls);
    connect(m_scope, &QComboBox::currentIndexChanged, this, &SearchForm::updateControls);
    connect(m_regex, &QCheckBox::toggled, this, &SearchForm::updateControls);
    connect(m_button, &QPushButton::clicked, this, [this] { m_isRunning ? Q_EMIT stopRequested() : start(); });
    auto *folderField = m_folder->findChild<QLineEdit *>();
    connect(new FileDropTarget(folderField), &FileDropTarget::dropped, this,
            [this](const QStringList &paths) { setFolder(paths.first()); });
    updateControls();
}

void SearchForm::arrange()
{
    auto *fields = new QWidget;
    auto *grid = new QGridLayout(fields);
    // A null widens the widget before it.
    const auto addRow = [&](int row, const QString &caption, QWidget *buddy, const QWidgetList &widgets) {
        auto *label = new QLabel(caption);
        label->setBuddy(buddy);
        grid->addWidget(label, row, 0);
        for (int column = 0; column < widgets.size(); ++column) {
            if (widgets[column])
                grid->addWidget(widgets[column], row, column + 1, 1, widgets.value(column + 1, label) ? 1 : 2);
        }
    };
    addRow(0, tr("Fi&nd:"), m_text, {m_target, m_text, m_matchCase, m_regex, m_button});
    addRow(1, tr("&In:"), m_scope, {m_scope, m_folder, m_loose, m_nested});
    addRow(2, tr("&Only:"), m_onlyIn, {m_onlyIn, nullptr, m_codePage, nullptr});
    m_target->setAccessibleName(tr("Where to look in a file"));
    m_codePage->setMinimumContentsLength(10);
    grid->setColumnStretch(2, 1);
    stackWidgets(this, {fields, m_problem}, nullptr);
}

SearchQuery::Target SearchForm::target() const
{
    return static_cast<SearchQuery::Target>(m_target->currentIndex());
}

SearchQuery SearchForm::query() const
{
    QStringList globs = m_onlyIn->text().split(u';');
    for (QString &glob : globs)
        glob = glob.trimmed();
    globs.removeAll(QString());
    return {.text = m_text->text(),
            .target = target(),
            .isRegex = m_regex->isEnabled() && m_regex->isChecked(),
            .matchesCase = m_matchCase->isEnabled() && m_matchCase->isChecked(),
            .onlyIn = globs,
            .includesLooseFiles = m_loose->isChecked(),
            .includesNestedArchives = m_nested->isChecked(),
            .codePage = CodePage::all().at(m_codePage->currentIndex())};
}

std::optional<QString> SearchForm::folder() const
{
    return m_scope->currentIndex() == folderScope ? std::optional(m_folder->path()) : std::nullopt;
}

void SearchForm::setFolder(const QString &folder)
{
    m_scope->setCurrentIndex(folderScope);
    m_folder->setPath(folder);
}

void SearchForm::setRunning(bool isRunning)
{
    m_isRunning = isRunning;
    if (isRunning)
        m_problem->hide();
    updateControls();
}

void SearchForm::showProblem(const QString &cause)
{
    m_problem->showWarning(asSentence(cause));
}

void SearchForm::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        start();
    else if (event->key() == Qt::Key_Escape && m_isRunning)
        Q_EMIT stopRequested();
    else
        QWidget::keyPressEvent(event);
}

void SearchForm::updateControls()
{
    using Target = SearchQuery::Target;
    m_regex->setEnabled(target() != Target::Bytes);
    const bool isRegex = query().isRegex;
    m_matchCase->setEnabled(target() == Target::Text || isRegex);
    const QStringList hints{tr("A part of a path, or a glob such as *.dds"), tr("Text, in any encoding"),
                            tr("Hex digits, such as 44 44 53 20")};
    m_text->setPlaceholderText(isRegex ? tr("A regular expression, such as iron.*(sword|axe)")
                                       : hints.at(m_target->currentIndex()));
    m_folder->setEnabled(folder().has_value());
    m_loose->setEnabled(folder().has_value());
    m_button->setText(m_isRunning ? tr("&Stop") : tr("&Search"));
    m_button->setIcon(namedIcon(m_isRunning ? u"close"_s : u"search"_s));
}

void SearchForm::start()
{
    QSettings().setValue(searchFolderKey, m_folder->path());
    Q_EMIT startRequested();
}

} // namespace coffer
