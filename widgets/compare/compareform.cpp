#include "widgets/compare/compareform.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/filedroptarget.h"
#include "widgets/common/icons.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/noticeline.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace coffer {

CompareForm::CompareForm(OpenArchives openArchives, QWidget *parent)
    : QWidget(parent)
    , m_openArchives(std::move(openArchives))
    , m_old(new PathEdit(PathEdit::Kind::Folder))
    , m_new(new PathEdit(PathEdit::Kind::Folder))
    , m_button(new QPushButton)
    , m_problem(new NoticeLine)
{
    auto *swap = new QPushButton(tr("S&wap"));
    auto *fields = new QWidget;
    auto *grid = new QGridLayout(fields);
    const auto addRow = [&](int row, const QString &caption, PathEdit *side) {
        auto *label = new QLabel(caption);
        label->setBuddy(side);
        grid->addWidget(label, row, 0);
        grid->addWidget(side, row, 1);
    };
    addRow(0, tr("&Old:"), m_old);
    addRow(1, tr("&New:"), m_new);
    grid->addWidget(swap, 0, 2);
    grid->addWidget(m_button, 1, 2);
    grid->setColumnStretch(1, 1);
    stackWidgets(this, {fields, m_problem}, nullptr);
    setUpSide(m_old, tr("The old archive or folder"));
    setUpSide(m_new, tr("The new archive or folder"));

    connect(swap, &QPushButton::clicked, this, [this] {
        setPaths(newPath(), oldPath());
        startIfComplete();
    });
    connect(m_button, &QPushButton::clicked, this,
            [this] { m_isRunning ? Q_EMIT stopRequested() : Q_EMIT startRequested(); });
    setPaths({}, {});
    setRunning(false);
}

QString CompareForm::oldPath() const
{
    return m_old->path();
}

QString CompareForm::newPath() const
{
    return m_new->path();
}

void CompareForm::setPaths(const QString &before, const QString &after)
{
    m_old->setPath(before);
    m_new->setPath(after);
    setFocusProxy(before.isEmpty() ? m_old : m_new);
}

void CompareForm::setRunning(bool isRunning)
{
    m_isRunning = isRunning;
    m_button->setText(isRunning ? tr("&Stop") : tr("&Compare"));
    if (isRunning)
        m_problem->hide();
}

void CompareForm::showProblem(const QString &text)
{
    m_problem->showWarning(printable(text));
}

void CompareForm::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        Q_EMIT startRequested();
    else if (event->key() == Qt::Key_Escape && m_isRunning)
        Q_EMIT stopRequested();
    else
        QWidget::keyPressEvent(event);
}

void CompareForm::setUpSide(PathEdit *side, const QString &name)
{
    auto *field = side->findChild<QLineEdit *>();
    field->setAccessibleName(name);
    field->setPlaceholderText(name);
    connect(new FileDropTarget(field), &FileDropTarget::dropped, this,
            [this, side](const QStringList &paths) { choose(side, paths.first()); });
    auto *menu = new QMenu(side);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, side] { fillBrowseMenu(menu, side); });
    side->setBrowseMenu(menu);
}

void CompareForm::fillBrowseMenu(QMenu *menu, PathEdit *side)
{
    const auto browse = [this, side](QFileDialog::FileMode mode) {
        const QString known = side->path().isEmpty() ? (side == m_old ? m_new : m_old)->path() : side->path();
        chooseExisting(this, tr("Choose What to Compare"), QFileInfo(known).path(), mode,
                       [this, side](const QStringList &paths) { choose(side, paths.first()); });
    };
    menu->clear();
    menu->addAction(namedIcon(u"open"_s), tr("&Archive…"), this, [browse] { browse(QFileDialog::ExistingFile); });
    menu->addAction(namedIcon(u"folder"_s), tr("&Folder…"), this, [browse] { browse(QFileDialog::Directory); });
    menu->addSeparator();
    for (const ArchivePtr &archive : m_openArchives()) {
        const QString path = archive->file().path();
        menu->addAction(namedIcon(u"archive"_s), plainCaption(QFileInfo(path).fileName()), this,
                        [this, side, path] { choose(side, path); });
    }
}

void CompareForm::choose(PathEdit *side, const QString &path)
{
    side->setPath(path);
    startIfComplete();
}

void CompareForm::startIfComplete()
{
    if (!oldPath().isEmpty() && !newPath().isEmpty())
        Q_EMIT startRequested();
}

} // namespace coffer
