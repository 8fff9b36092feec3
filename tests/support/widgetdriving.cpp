#include "tests/support/widgetdriving.h"

#include <QAbstractButton>
#include <QLabel>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTest>
#include <QTextEdit>

namespace coffer::testing {

bool clickButton(const QWidget &parent, const QString &text)
{
    QAbstractButton *wanted = nullptr;
    const auto find = [&] {
        for (QAbstractButton *button : parent.findChildren<QAbstractButton *>()) {
            if (button->isVisible() && button->isEnabled() && button->text().remove(u'&').startsWith(text))
                wanted = button;
        }
        return wanted != nullptr;
    };
    if (!QTest::qWaitFor(find))
        return false;
    wanted->click();
    return true;
}

QString visibleText(const QWidget &parent)
{
    QStringList texts;
    for (const QWidget *child : parent.findChildren<QWidget *>()) {
        if (!child->isVisible())
            continue;
        if (const auto *label = qobject_cast<const QLabel *>(child))
            texts << label->text();
        else if (const auto *plain = qobject_cast<const QPlainTextEdit *>(child))
            texts << plain->toPlainText();
        else if (const auto *rich = qobject_cast<const QTextEdit *>(child))
            texts << rich->toPlainText();
    }
    return texts.join(u'\n');
}

bool dropFiles(QWidget &target, const QStringList &paths, QPoint place)
{
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
    QMimeData data;
    data.setUrls(urls);
    return dropData(target, data, place);
}

bool dropData(QWidget &target, const QMimeData &dragged, QPoint place)
{
    QDragEnterEvent enter(place, Qt::MoveAction | Qt::CopyAction, &dragged, Qt::LeftButton, Qt::ShiftModifier);
    QCoreApplication::sendEvent(&target, &enter);
    QDropEvent drop(place, Qt::MoveAction | Qt::CopyAction, &dragged, Qt::LeftButton, Qt::ShiftModifier);
    QCoreApplication::sendEvent(&target, &drop);
    return drop.isAccepted() && drop.dropAction() == Qt::CopyAction;
}

} // namespace coffer::testing
