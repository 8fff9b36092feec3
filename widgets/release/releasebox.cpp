#include "widgets/release/releasebox.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/question.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>

namespace coffer {

namespace {

constexpr QLatin1StringView releaseFormatKey("release/format");

QString extensionOf(const QString &path)
{
    return QFileInfo(path).suffix().toLower();
}

} // namespace

ReleaseBox::ReleaseBox(QWidget *parent)
    : QGroupBox(tr("Release package"), parent)
    , m_contents(makePlainLabel())
    , m_path(new PathEdit(PathEdit::Kind::NewFile))
    , m_format(new QComboBox)
    , m_button(new QPushButton)
    , m_progress(new QProgressBar)
    , m_messages(new MessageBar)
    , m_task(new BackgroundTask(this))
{
    m_format->addItems({u"zip"_s, u"7z"_s});
    m_format->setCurrentText(QSettings().value(releaseFormatKey).toString());
    m_format->setAccessibleName(tr("Package format"));
    m_format->setToolTip(tr("A zip opens anywhere. A 7z is smaller, and takes longer to write."));
    m_progress->setAccessibleName(tr("Progress of the package"));
    m_button->setAutoDefault(false);
    auto *label = new QLabel(tr("Pac&kage:"));
    label->setBuddy(m_path);

    auto *row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(m_path, 1);
    row->addWidget(m_format);
    row->addWidget(m_button);
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_contents);
    column->addLayout(row);
    column->addWidget(m_progress);
    column->addWidget(m_messages);

    followProgress(m_progress, m_task);
    connect(m_format, &QComboBox::currentIndexChanged, this, &ReleaseBox::followFormat);
    connect(m_path, &PathEdit::pathChanged, this, &ReleaseBox::followPath);
    connect(m_button, &QPushButton::clicked, this, &ReleaseBox::startOrCancel);
    setBusy(false);
}

void ReleaseBox::setFiles(Draft files, const QString &archivePath)
{
    m_task->abandon();
    m_files = std::move(files);
    m_contents->setText(tr("Wraps the archives, plugins and loose files for upload: %1, %2.")
                            .arg(fileCountText(m_files.size()), sizeText(contentSize(m_files))));
    const QFileInfo archive(archivePath);
    m_path->setPath(archive.dir().filePath(archive.completeBaseName() + u'.' + m_format->currentText()));
    m_messages->dismiss();
    setBusy(false);
}

void ReleaseBox::followFormat()
{
    QString path = m_path->path();
    const QString extension = extensionOf(path);
    if (path.isEmpty() || extension == m_format->currentText())
        return;
    // In "MyMod 1.2", what follows the dot is part of the name.
    if (m_format->findText(extension) >= 0)
        path.chop(extension.size() + 1);
    m_path->setPath(path + u'.' + m_format->currentText());
}

void ReleaseBox::followPath()
{
    m_format->setCurrentText(extensionOf(m_path->path()));
    m_button->setEnabled(m_isBusy || !m_path->path().isEmpty());
}

void ReleaseBox::startOrCancel()
{
    if (m_isBusy) {
        m_task->cancel();
        return;
    }
    followFormat();
    write(m_path->path(), IfExists::Refuse);
}

void ReleaseBox::write(const QString &path, IfExists ifExists)
{
    QSettings().setValue(releaseFormatKey, m_format->currentText());
    m_messages->dismiss();
    m_task->start(
        [files = m_files, path, ifExists](JobContext &context) { return writeRelease(files, path, ifExists, context); },
        [this, path](const Result<PackageSummary> &summary) { showResult(summary, path); });
    setBusy(true);
}

void ReleaseBox::showResult(const Result<PackageSummary> &summary, const QString &path)
{
    setBusy(false);
    const QFileInfo file(path);
    if (summary) {
        m_messages->showOutcome(tr("Wrote %1 (%2).").arg(file.fileName(), sizeText(summary->packageSize)),
                                summary->findings, file.path());
    } else if (summary.error().code == ErrorCode::AlreadyExists) {
        const auto replace = [this, path] { write(path, IfExists::Replace); };
        ask(this,
            {.title = title(),
             .text = tr("%1 exists already.").arg(QDir::toNativeSeparators(path)),
             .answers = {{tr("&Replace"), QMessageBox::DestructiveRole, replace}}});
    } else {
        m_messages->showError(summary.error());
    }
}

void ReleaseBox::setBusy(bool busy)
{
    const bool wasBusy = std::exchange(m_isBusy, busy);
    m_button->setText(busy ? tr("Sto&p") : tr("Write &Package"));
    m_path->setEnabled(!busy);
    m_format->setEnabled(!busy);
    m_progress->setVisible(busy);
    followPath();
    if (busy != wasBusy)
        Q_EMIT busyChanged();
}

} // namespace coffer
