#include "widgets/common/pathedit.h"

#include <QDir>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace coffer {

PathEdit::PathEdit(Kind kind, QWidget *parent)
    : QWidget(parent)
    , m_kind(kind)
    , m_edit(new QLineEdit)
    , m_button(new QPushButton(tr("Browse…")))
{
    m_button->setAutoDefault(false);
    m_edit->setAccessibleName(kind == Kind::Folder ? tr("Folder") : tr("File"));
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_edit);
    layout->addWidget(m_button);
    setFocusProxy(m_edit);
    connect(m_edit, &QLineEdit::textChanged, this, &PathEdit::pathChanged);
    connect(m_button, &QPushButton::clicked, this, &PathEdit::browse);
}

QString PathEdit::path() const
{
    QString typed = QDir::fromNativeSeparators(m_edit->text().trimmed());
    if (typed.size() >= 2 && typed.startsWith(u'"') && typed.endsWith(u'"'))
        typed = typed.sliced(1, typed.size() - 2);
    if (typed == u"~" || typed.startsWith(u"~/"))
        typed.replace(0, 1, QDir::homePath());
    return typed.isEmpty() ? typed : QDir::cleanPath(QDir().absoluteFilePath(typed));
}

void PathEdit::setPath(const QString &path)
{
    m_edit->setText(QDir::toNativeSeparators(path));
}

void PathEdit::setBrowseMenu(QMenu *menu)
{
    m_button->setMenu(menu);
}

void PathEdit::browse()
{
    QString chosen;
    if (m_kind == Kind::Folder)
        chosen = QFileDialog::getExistingDirectory(this, {}, path());
    else if (m_kind == Kind::NewFile)
        chosen = QFileDialog::getSaveFileName(this, {}, path(), {}, nullptr, QFileDialog::DontConfirmOverwrite);
    else
        chosen = QFileDialog::getOpenFileName(this, {}, path());
    if (!chosen.isEmpty())
        setPath(chosen);
}

} // namespace coffer
