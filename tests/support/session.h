#pragma once

#include "tests/support/fixtures.h"
#include "tests/support/widgetdriving.h"
#include "widgets/browser/archivetab.h"
#include "widgets/window/mainwindow.h"

#include <QTemporaryDir>

namespace coffer::testing {

/// Two texts in "docs", and a mesh in "meshes".
Files modContent();

/// A shown window, and a folder for its archives. Names of files on disk are relative to that folder.
class Session : public MainWindow
{
public:
    Session();

    QString file(const QString &name) const { return m_folder.filePath(name); }
    ArchiveTab *tab() const { return visibleChild<ArchiveTab>(*this); }
    const ArchiveModel &model() const { return *tab()->findChild<ArchiveModel *>(); }
    QString message() const;
    bool shows(const QString &text) const { return visibleText(*this).contains(text); }
    bool lists(const QString &path) const { return model().indexOfPath(path).isValid(); }
    QString badgeOf(const QString &path) const;
    /// What the tree shows, with its pending changes.
    Files content() const;
    Files contentOnDisk(const QString &name = u"mod.bsa"_s) const;

    bool open(const QString &name, const QByteArray &bytes);
    /// modContent() as "mod.bsa".
    bool openMod() { return open(u"mod.bsa"_s, *packBytes(u"oblivion"_s, modContent())); }

    void click(const QString &path, Qt::KeyboardModifiers modifiers = {}) const;
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
    /// Selects the entry, presses Delete, and waits until the tree has followed.
    bool remove(const QString &path) const;
    /// These drop on the row of `path`, or below all rows if that is empty.
    bool dropFilesOn(const QString &path, const QStringList &names) const;
    bool dropSelectionOn(const QString &path, ArchiveTab *origin) const;
    /// Saves, and waits for the outcome.
    bool save() const;

    bool extractInto(QAction *action, const QString &name) const;
    bool chooseInFileDialog(const QString &name) const;
    /// Waits for a question that contains `text`, and clicks a button of it.
    bool answer(const QString &text, const QString &button) const;

private:
    QPoint placeOf(const QString &path) const;

    QTemporaryDir m_folder;
};

} // namespace coffer::testing
