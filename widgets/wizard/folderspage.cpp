#include "widgets/wizard/folderspage.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/filedroptarget.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace coffer {

FoldersPage::FoldersPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_list(new ChoiceList)
    , m_removeButton(new QPushButton(tr("&Remove")))
    , m_upButton(new QPushButton(tr("Move &Up")))
    , m_downButton(new QPushButton(tr("Move &Down")))
    , m_refusal(makePlainLabel())
{
    setTitle(tr("Folders"));
    setSubTitle(tr("Add or drop the folder that holds \"meshes\", \"textures\" and the like. What is inside it becomes "
                   "the top of the archive."));
    m_list->setAccessibleName(tr("Folders to pack"));
    auto *addButton = new QPushButton(tr("&Add Folder…"));
    auto *buttons = new QVBoxLayout;
    for (QPushButton *button : {addButton, m_removeButton, m_upButton, m_downButton})
        buttons->addWidget(button);
    buttons->addStretch();
    QLabel *hint = makePlainLabel(tr("Where two folders hold the same file, the lower one wins."));
    hint->setForegroundRole(QPalette::PlaceholderText);

    auto *layout = new QGridLayout(this);
    layout->addWidget(m_list, 0, 0);
    layout->addLayout(buttons, 0, 1);
    layout->addWidget(m_refusal, 1, 0, 1, 2);
    layout->addWidget(hint, 2, 0, 1, 2);

    connect(addButton, &QPushButton::clicked, this, &FoldersPage::browse);
    connect(m_removeButton, &QPushButton::clicked, this, &FoldersPage::removeCurrent);
    connect(m_upButton, &QPushButton::clicked, this, [this] { moveCurrent(-1); });
    connect(m_downButton, &QPushButton::clicked, this, [this] { moveCurrent(1); });
    connect(m_list, &QListWidget::currentRowChanged, this, &FoldersPage::updateButtons);
    connect(new FileDropTarget(this), &FileDropTarget::dropped, this, &FoldersPage::addFolders);
}

void FoldersPage::addFolders(const QStringList &paths)
{
    QStringList refused;
    for (const QString &path : paths) {
        if (QFileInfo(path).isDir())
            m_state.folders << QDir(path).absolutePath();
        else
            refused << QFileInfo(path).fileName();
    }
    m_state.folders.removeDuplicates();
    m_refusal->setText(tr("Not added, since only folders can be: %1").arg(printable(refused.join(u", "))));
    m_refusal->setVisible(!refused.isEmpty());
    refresh(static_cast<int>(m_state.folders.size()) - 1);
}

void FoldersPage::browse()
{
    const QString start = m_state.folders.isEmpty() ? QDir::homePath() : QFileInfo(m_state.folders.last()).path();
    if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Add Folder"), start); !folder.isEmpty())
        addFolders({folder});
}

void FoldersPage::moveCurrent(int step)
{
    const int row = m_list->currentRow();
    m_state.folders.move(row, row + step);
    refresh(row + step);
}

void FoldersPage::removeCurrent()
{
    const int row = m_list->currentRow();
    m_state.folders.removeAt(row);
    refresh(std::min(row, static_cast<int>(m_state.folders.size()) - 1));
}

void FoldersPage::refresh(int currentRow)
{
    m_list->clear();
    for (const QString &folder : std::as_const(m_state.folders))
        m_list->addChoice(namedIcon(u"folder"_s), QDir(folder).dirName(), QDir::toNativeSeparators(folder));
    m_list->setCurrentRow(currentRow);
    updateButtons();
    Q_EMIT completeChanged();
}

void FoldersPage::updateButtons()
{
    const int row = m_list->currentRow();
    m_removeButton->setEnabled(row >= 0);
    m_upButton->setEnabled(row > 0);
    m_downButton->setEnabled(row >= 0 && row < m_list->count() - 1);
}

bool FoldersPage::isComplete() const
{
    return !m_state.folders.isEmpty();
}

} // namespace coffer
