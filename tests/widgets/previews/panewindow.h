#pragma once

#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"
#include "widgets/previews/noticeline.h"
#include "widgets/previews/previewpane.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QLabel>
#include <QListWidget>
#include <QTabBar>

namespace coffer::testing {

/// A narrow pane in an active window, beside a list that has the focus and shortcuts that compete with the pane's.
class PaneWindow : public QWidget
{
public:
    PaneWindow()
    {
        auto *layout = new QHBoxLayout(this);
        layout->addWidget(list);
        layout->addWidget(pane);
        pane->setFixedSize(420, 400);
        for (const auto key : {QKeySequence::Copy, QKeySequence::SelectAll, QKeySequence::Find})
            addAction(QString(), key, this, [] { QFAIL("The window took one of the pane's keys"); });
        show();
        activateWindow();
        list->setFocus();
        if (!QTest::qWaitForWindowActive(this))
            qFatal("The window did not become active");
    }

    [[nodiscard]] bool open(const Source &source) const
    {
        pane->showEntry(source, u"entry"_s, {{u"path"_s, u"Path"_s, u"entry"_s}});
        return settle();
    }

    [[nodiscard]] bool open(const QByteArray &content) const { return open(Source::fromBytes(content)); }

    [[nodiscard]] bool settle() const
    {
        return QTest::qWaitFor([this] { return !pane->isLoading(); }, 60'000);
    }

    /// The visible widget of this type and, if one is given, this accessible name.
    template<typename Widget = QWidget>
    Widget *shown(QStringView name = {}) const
    {
        for (Widget *widget : pane->findChildren<Widget *>()) {
            if (widget->isVisible() && (name.isNull() || widget->accessibleName() == name))
                return widget;
        }
        return nullptr;
    }

    void click(QStringView buttonName) const { QTest::mouseClick(shown<QAbstractButton>(buttonName), Qt::LeftButton); }

    void clickTab(int index) const
    {
        QTest::mouseClick(shown<QTabBar>(), Qt::LeftButton, {}, shown<QTabBar>()->tabRect(index).center());
    }

    /// "[Image] Hex Details", with the current one in brackets.
    QString tabs() const
    {
        QStringList titles;
        const auto *bar = shown<QTabBar>();
        for (int index = 0; bar && index < bar->count(); ++index)
            titles << (index == bar->currentIndex() ? u'[' + bar->tabText(index) + u']' : bar->tabText(index));
        return titles.join(u' ');
    }

    bool says(QStringView text) const
    {
        return std::ranges::any_of(pane->findChildren<QLabel *>(), [text](const QLabel *label) {
            return label->isVisible() && label->text().contains(text);
        });
    }

    QListWidget *list = new QListWidget(this);
    PreviewPane *pane = new PreviewPane(this);
};

inline void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
{
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

inline void type(const QString &text)
{
    QTest::keyClicks(QApplication::focusWidget(), text);
}

inline QString clipboardText()
{
    return QGuiApplication::clipboard()->text();
}

} // namespace coffer::testing
