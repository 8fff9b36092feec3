#include "widgets/common/jobmonitor.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace coffer {

using namespace std::chrono_literals;

void followProgress(QProgressBar *bar, const BackgroundTask *task)
{
    auto *timer = new QTimer(bar);
    QObject::connect(timer, &QTimer::timeout, task, [bar, task] {
        if (!task->isRunning())
            return;
        const std::optional<int> percent = task->percentDone();
        bar->setRange(0, percent ? 100 : 0);
        bar->setValue(percent.value_or(0));
    });
    timer->start(100ms);
}

JobMonitor::JobMonitor(QWidget *parent)
    : QWidget(parent)
{
    (new QHBoxLayout(this))->setContentsMargins({});
}

BackgroundTask *JobMonitor::newTask(const QString &activity, const QObject *owner)
{
    auto *row = new QWidget(this);
    auto *task = new BackgroundTask(row);
    auto *label = makePlainLabel(printable(activity));
    label->setWordWrap(false);
    auto *bar = new QProgressBar;
    bar->setFixedSize(150, fontMetrics().height());
    bar->setAccessibleName(activity);
    auto *cancelButton = new QToolButton;
    cancelButton->setIcon(namedIcon(u"close"_s));
    cancelButton->setText(tr("Cancel"));
    cancelButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    cancelButton->setAutoRaise(true);
    cancelButton->setFixedHeight(fontMetrics().height() + 2);

    auto *rowLayout = new QHBoxLayout(row);
    rowLayout->setContentsMargins({});
    rowLayout->addWidget(label);
    rowLayout->addWidget(bar);
    rowLayout->addWidget(cancelButton);
    row->hide();
    layout()->addWidget(row);

    followProgress(bar, task);
    QTimer::singleShot(200ms, row, [row, task] { row->setVisible(task->isRunning()); });
    connect(cancelButton, &QToolButton::clicked, task, &BackgroundTask::cancel);
    connect(task, &BackgroundTask::finished, row, &QWidget::hide);
    connect(task, &BackgroundTask::finished, row, &QObject::deleteLater);
    if (owner) {
        connect(owner, &QObject::destroyed, task, &BackgroundTask::abandon);
        connect(owner, &QObject::destroyed, row, &QObject::deleteLater);
    }
    return task;
}

bool JobMonitor::isBusy() const
{
    return std::ranges::any_of(findChildren<BackgroundTask *>(), &BackgroundTask::isRunning);
}

} // namespace coffer
