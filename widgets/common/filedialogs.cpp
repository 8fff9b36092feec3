#include "widgets/common/filedialogs.h"

namespace coffer {

QFileDialog *chooseExisting(QWidget *parent, const QString &title, const QString &folder, QFileDialog::FileMode mode,
                            const std::function<void(const QStringList &)> &chosen, const QString &filters)
{
    auto *dialog = new QFileDialog(parent, title, folder, filters);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, chosen);
    dialog->open();
    return dialog;
}

QFileDialog *chooseNewFile(QWidget *parent, const QString &title, const QString &suggestedPath,
                           const std::function<void(const QString &)> &chosen)
{
    const QFileInfo suggestion(suggestedPath);
    auto *dialog = new QFileDialog(parent, title, suggestion.path());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suggestion.suffix());
    dialog->selectFile(suggestion.fileName());
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
    return dialog;
}

} // namespace coffer
