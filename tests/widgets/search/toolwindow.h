#pragma once

#include "tests/support/fixtures.h"
#include "tests/support/widgetdriving.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/search/filelistview.h"

#include <QAbstractItemModelTester>
#include <QTemporaryDir>
#include <QVBoxLayout>

namespace coffer::testing {

/// A shown FileListTab with what the window lends it, and a folder for its files.
template<typename Tab>
class ToolWindow : public QWidget
{
public:
    explicit ToolWindow(const std::vector<ArchivePtr> &open = {})
        : tab(new Tab([open] { return open; }, jobs, messages))
    {
        auto *layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(messages);
        layout->addWidget(tab, 1);
        layout->addWidget(jobs);
        new QAbstractItemModelTester(view()->model(), this);
        resize(1200, 680);
        show();
        activateWindow();
    }

    FileListView *view() const { return static_cast<FileListView *>(tab->fileView()); }
    bool shows(const QString &text) const { return visibleText(*this).contains(text); }

    bool finishes() const
    {
        return QTest::qWaitFor([this] { return !tab->isRunning(); }, 60'000);
    }

    QStringList column(int number) const
    {
        QStringList texts;
        for (int row = 0; row < view()->model()->rowCount(); ++row)
            texts << view()->model()->index(row, number).data().toString();
        return texts;
    }

    void select(const QString &path) const
    {
        const QModelIndex row = view()->model()->index(column(0).indexOf(path), 0);
        QTest::mouseClick(view()->viewport(), Qt::LeftButton, {}, view()->visualRect(row).center());
    }

    /// Null if there is none.
    template<typename Widget>
    Widget *control(const QString &nameStart) const
    {
        const QList<Widget *> all = findChildren<Widget *>();
        const auto found =
            std::ranges::find_if(all, [&](const Widget *one) { return one->accessibleName().startsWith(nameStart); });
        return found == all.end() ? nullptr : *found;
    }

    QTemporaryDir folder;
    JobMonitor *jobs = new JobMonitor;
    MessageBar *messages = new MessageBar;
    Tab *tab;
};

} // namespace coffer::testing
