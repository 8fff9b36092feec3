#include "widgets/browser/verifydialog.h"

#include "core/base/wording.h"
#include "widgets/common/buttonorder.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/icons.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/plaintext.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace coffer {

VerifyDialog::VerifyDialog(ArchivePtr archive, QWidget *parent)
    : QDialog(parent)
    , m_archive(std::move(archive))
    , m_icon(new QLabel)
    , m_verdict(makeHeadingLabel({}))
    , m_facts(makePlainLabel())
    , m_progress(new QProgressBar)
    , m_findings(new FindingsView)
    , m_keyButton(new QPushButton(tr("Try a Public &Key…")))
{
    setWindowTitle(tr("Verify %1").arg(plainTitle(QFileInfo(m_archive->file().path()).fileName())));
    m_facts->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_progress->setAccessibleName(tr("Progress"));
    followProgress(m_progress, &m_task);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_keyButton, QDialogButtonBox::ActionRole);
    restoreTabOrder(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_keyButton, &QPushButton::clicked, this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Public Key")); !path.isEmpty())
            addKey(path);
    });

    auto *layout = new QGridLayout(this);
    layout->setSpacing(10);
    layout->addWidget(m_icon, 0, 0, 2, 1, Qt::AlignTop);
    layout->addWidget(m_verdict, 0, 1);
    layout->addWidget(m_facts, 1, 1);
    layout->addWidget(m_progress, 2, 0, 1, 2);
    layout->addWidget(m_findings, 3, 0, 1, 2);
    layout->addWidget(buttons, 4, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(3, 1);
    setMinimumWidth(600);
    start();
}

void VerifyDialog::addKey(const QString &path)
{
    m_options.signature.keyFiles = QStringList{path};
    start();
}

void VerifyDialog::start()
{
    m_icon->setPixmap(namedIcon(u"info"_s).pixmap(40));
    m_verdict->setText(tr("Verifying…"));
    m_facts->setText(tr("Reading %1.").arg(fileCountText(m_archive->entries().size())));
    m_progress->show();
    m_findings->hide();
    m_keyButton->hide();
    m_task.start([archive = m_archive,
                  options = m_options](JobContext &context) { return verifyArchive(archive, options, context); },
                 [this](const Result<VerifyReport> &report) { showReport(report); });
}

void VerifyDialog::showReport(const Result<VerifyReport> &report)
{
    const Findings findings = report ? report->findings : Findings{Finding::fault(report.error())};
    const auto faults = static_cast<int>(std::ranges::count_if(findings, &Finding::isFault));
    m_icon->setPixmap(namedIcon(faults > 0 ? u"error"_s : u"success"_s).pixmap(40));
    if (report) {
        m_verdict->setText(faults > 0 ? tr("%Ln fault(s) found.", nullptr, faults) : tr("No faults found."));
        m_facts->setText(tr("%1 checked, %L2 damaged.\nSignature: %3.")
                             .arg(fileCountText(report->fileCount - report->uncheckedCount))
                             .arg(report->damagedCount)
                             .arg(printable(report->signature.text)));
    } else {
        m_verdict->setText(tr("The archive was not verified."));
        m_facts->clear();
    }
    m_progress->hide();
    m_findings->setFindings(findings);
    m_findings->setVisible(!findings.empty());
    m_keyButton->setVisible(!report || report->signature.state == SignatureVerdict::State::Invalid);
    adjustSize();
}

} // namespace coffer
