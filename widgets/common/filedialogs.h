#pragma once

#include <QFileDialog>

#include <functional>

/// File dialogs that return at once. `chosen` is called only if the user accepts, and never once `parent` is gone.
namespace coffer {

QFileDialog *chooseExisting(QWidget *parent, const QString &title, const QString &folder, QFileDialog::FileMode mode,
                            const std::function<void(const QStringList &)> &chosen, const QString &filters = {});

/// Asks before it names a file that exists. A name without an extension gets that of `suggestedPath`.
QFileDialog *chooseNewFile(QWidget *parent, const QString &title, const QString &suggestedPath,
                           const std::function<void(const QString &)> &chosen);

} // namespace coffer
