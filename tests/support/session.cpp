#include "tests/support/session.h"

#include "core/formats/registry.h"
#include "widgets/browser/entryview.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/pathedit.h"
#include "widgets/transfer/dragout.h"
#include "widgets/transfer/extractdialog.h"

#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>

namespace coffer::testing {

Files modContent()
{
    return {{u"docs/a.txt"_s, "First words"}, {u"docs/b.txt"_s, "Second words"}, {u"meshes/iron.nif"_s, noise(500)}};
}

Session::Session()
{
    show();
    activateWindow();
    std::ignore = QTest::qWaitForWindowActive(this);
}

QString Session::message() const
{
    return findChild<MessageBar *>()->text();
}

QString Session::badgeOf(const QString &path) const
{
    return model().indexOfPath(path).data(ArchiveModel::BadgeRole).toString();
}

Files Session::content() const
{
    return *readEntries(tab()->archive());
}

Files Session::contentOnDisk(const QString &name) const
{
    const Result<ArchivePtr> archive = openArchive(file(name));
    return archive ? *readEntries(*archive) : Files();
}

bool Session::open(const QString &name, const QByteArray &bytes)
{
    writeFile(file(name), bytes);
    openPaths({file(name)});
    return QTest::qWaitFor([&] { return tab() && tab()->archive()->file().path() == file(name); });
}

QPoint Session::placeOf(const QString &path) const
{
    const EntryView *view = tab()->view();
    return path.isEmpty() ? view->viewport()->rect().bottomLeft() + QPoint(50, -50)
                          : view->visualRect(model().indexOfPath(path)).center();
}

void Session::click(const QString &path, Qt::KeyboardModifiers modifiers) const
{
    QTest::mouseClick(tab()->view()->viewport(), Qt::LeftButton, modifiers, placeOf(path));
}

void Session::press(Qt::Key key, Qt::KeyboardModifiers modifiers) const
{
    // Without a window manager, nobody gives the focus back after a dialog.
    window()->activateWindow();
    std::ignore = QTest::qWaitForWindowActive(window());
    QTest::keyClick(focusWidget(), key, modifiers);
}

bool Session::remove(const QString &path) const
{
    click(path);
    press(Qt::Key_Delete);
    return QTest::qWaitFor([&] { return !lists(path); });
}

bool Session::dropFilesOn(const QString &path, const QStringList &names) const
{
    QStringList paths;
    for (const QString &name : names)
        paths << file(name);
    return dropFiles(*tab()->view()->viewport(), paths, placeOf(path));
}

bool Session::dropSelectionOn(const QString &path, ArchiveTab *origin) const
{
    EntryMimeData dragged;
    dragged.setOrigin(origin);
    return dropData(*tab()->view()->viewport(), dragged, placeOf(path));
}

bool Session::save() const
{
    findChild<MessageBar *>()->dismiss();
    windowActions().save->trigger();
    return QTest::qWaitFor([this] { return !message().isEmpty(); }) && message().startsWith(u"Saved");
}

bool Session::extractInto(QAction *action, const QString &name) const
{
    action->trigger();
    const auto *dialog = visibleChild<ExtractDialog>(*this);
    dialog->findChild<PathEdit *>()->setPath(file(name));
    return clickButton(*dialog, u"Extract"_s);
}

bool Session::chooseInFileDialog(const QString &name) const
{
    if (!QTest::qWaitFor([this] { return visibleChild<QFileDialog>(*this) != nullptr; }))
        return false;
    // Typing would drop the selection, which otherwise wins over the name.
    visibleChild<QFileDialog>(*this)->findChild<QAbstractItemView *>(u"listView"_s)->clearSelection();
    auto *edit = visibleChild<QLineEdit>(*visibleChild<QFileDialog>(*this));
    edit->setText(file(name));
    QTest::keyClick(edit, Qt::Key_Return);
    return true;
}

bool Session::answer(const QString &text, const QString &button) const
{
    const auto isAsked = [&] {
        const auto *box = visibleChild<QMessageBox>(*this);
        return box && box->text().contains(text);
    };
    return QTest::qWaitFor(isAsked) && clickButton(*visibleChild<QMessageBox>(*this), button);
}

} // namespace coffer::testing
