#include "widgets/editing/openwithdialog.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/plaintext.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QSettings>

namespace coffer {

OpenWithDialog::OpenWithDialog(const QString &entryPath, QWidget *parent)
    : QDialog(parent)
    , m_program(new QLineEdit)
{
    setWindowTitle(tr("Open With"));
    const QString key = u"openWith/."_s + entrypath::extension(entryPath).toString().toLower();
    m_program->setText(QSettings().value(key).toString());
    m_program->setAccessibleName(tr("Program"));
    m_program->setPlaceholderText(tr("The desktop's usual program, or type one: gimp"));
    m_program->setClearButtonEnabled(true);
    auto *browseButton = new QPushButton(tr("Browse…"));
    browseButton->setAutoDefault(false);
    QLabel *help =
        makePlainLabel(tr("The program gets a copy. When it saves that, Coffer offers to take the change back."));
    help->setForegroundRole(QPalette::PlaceholderText);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);

    auto *layout = new QGridLayout(this);
    layout->addWidget(makePlainLabel(tr("Open %1 with:").arg(printable(entryPath))), 0, 0, 1, 2);
    layout->addWidget(m_program, 1, 0);
    layout->addWidget(browseButton, 1, 1);
    layout->addWidget(help, 2, 0, 1, 2);
    layout->addWidget(buttons, 3, 0, 1, 2);
    setMinimumWidth(520);

    connect(browseButton, &QPushButton::clicked, this, [this] {
        chooseExisting(this, tr("Program"), {}, QFileDialog::ExistingFile,
                       [this](const QStringList &paths) { m_program->setText(paths.first()); });
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this, key] { QSettings().setValue(key, m_program->text()); });
}

QStringList OpenWithDialog::command() const
{
    // A path that was browsed for may hold spaces, and has no quotes.
    const QString typed = m_program->text().trimmed();
    return QDir::isAbsolutePath(typed) && QFileInfo(typed).isFile() ? QStringList{typed}
                                                                    : QProcess::splitCommand(typed);
}

} // namespace coffer
