#include "widgets/editing/saver.h"

#include "core/formats/registry.h"
#include "widgets/browser/archivetab.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/samplesfolder.h"
#include "widgets/editing/savequestion.h"

namespace coffer {

Saver::Saver(ArchiveTab *tab, EditServices services, QObject *parent)
    : QObject(parent)
    , m_tab(tab)
    , m_services(std::move(services))
{
}

bool Saver::keepsBackup() const
{
    return m_keepsBackup.value_or(!m_tab->document().hasBeenSaved());
}

bool Saver::keepsDate() const
{
    return m_keepsDate.value_or(m_tab->document().saveRequest().keepDate);
}

void Saver::save(const Sequel &sequel)
{
    whenIdle([this, sequel] { begin({m_tab->document().path(), false, sequel}); });
}

void Saver::saveAs(const Sequel &sequel)
{
    whenIdle([this, sequel] { choosePath({m_tab->document().path(), false, sequel}); });
}

void Saver::compact()
{
    whenIdle([this] { begin({m_tab->document().path(), true}); });
}

void Saver::whenIdle(const Sequel &sequel)
{
    if (m_isSaving)
        m_waiting = sequel;
    else
        sequel();
}

void Saver::choosePath(const Attempt &attempt)
{
    const QString suggestion = isSample(attempt.path) ? QDir::home().filePath(m_tab->fileName()) : attempt.path;
    chooseNewFile(m_tab, tr("Save As"), suggestion, [this, attempt](const QString &path) {
        if (QFileInfo(path) != QFileInfo(m_tab->document().path()) && m_services.isOpen(path))
            giveUp({ErrorCode::AlreadyExists, tr("is open in another tab; close that, or choose another name"), path});
        else
            begin({path, attempt.compacts, attempt.sequel});
    });
}

void Saver::begin(const Attempt &attempt)
{
    if (isSample(attempt.path)) {
        choosePath(attempt);
        return;
    }
    SaveRequest request = m_tab->document().saveRequest();
    request.path = attempt.path;
    request.compact = attempt.compacts;
    request.keepBackup = keepsBackup();
    request.keepDate = keepsDate();
    setSaving(true);
    const auto check = [request](const JobContext &context) -> Result<Concerns> {
        Concerns concerns = findConcerns(request);
        COFFER_TRY(context.checkCancelled());
        return concerns;
    };
    m_services.jobs->newTask(tr("Checking"), this)
        ->start(check, [this, request, attempt](const Result<Concerns> &concerns) {
            if (concerns)
                askAbout(*concerns, request, attempt);
            else
                giveUp();
        });
}

void Saver::askAbout(Concerns concerns, const SaveRequest &request, const Attempt &attempt)
{
    if (concerns.empty()) {
        write(request, attempt);
        return;
    }
    const Concerns topic = takeGravestTopic(concerns);
    SaveRequest agreed = request;
    agreed.accepted.insert(agreed.accepted.end(), topic.begin(), topic.end());
    const SaveChoices choices{
        .goOn = [this, concerns, agreed, attempt] { askAbout(concerns, agreed, attempt); },
        .merge = [this, attempt] { mergeAndRetry(attempt); },
        .saveElsewhere =
            [this, attempt] {
                giveUp();
                choosePath(attempt);
            },
        .cancel = [this] { giveUp(); },
    };
    ask(m_tab, saveQuestion(topic, m_tab->fileName(), choices));
}

void Saver::mergeAndRetry(const Attempt &attempt)
{
    const auto reopen = [path = m_tab->document().path(), options = m_tab->openOptions()](JobContext &) {
        return openArchive(path, options);
    };
    m_services.jobs->newTask(tr("Opening %1").arg(m_tab->fileName()), this)
        ->start(reopen, [this, attempt](const Result<ArchivePtr> &reopened) {
            const Result<std::vector<Error>> misfits =
                reopened ? m_tab->document().reapply(*reopened) : reopened.error();
            if (!misfits) {
                giveUp(misfits.error());
            } else if (misfits->empty()) {
                begin(attempt);
            } else {
                giveUp();
                Findings findings;
                std::ranges::transform(*misfits, std::back_inserter(findings), &Finding::advice);
                m_services.messages->showOutcome(
                    tr("Not saved yet: %Ln change(s) could not be made to the new file. Look at the rest, then save.",
                       nullptr, static_cast<int>(findings.size())),
                    findings);
            }
        });
}

void Saver::write(const SaveRequest &request, const Attempt &attempt)
{
    using Outcome = std::pair<SavedArchive, Findings>;
    const auto work = [request](JobContext &context) -> Result<Outcome> {
        COFFER_LET(archive, saveArchive(request, context));
        Findings advice;
        for (Error &notice : context.takeNotices())
            advice.push_back(Finding::advice(std::move(notice)));
        return Outcome(archive, advice);
    };
    m_services.jobs->newTask(tr("Saving %1").arg(QFileInfo(request.path).fileName()), this)
        ->start(work, [this, attempt](const Result<Outcome> &outcome) {
            if (!outcome) {
                giveUp(outcome.error());
                return;
            }
            m_tab->document().finishSave(outcome->first);
            setSaving(false);
            report(outcome->first, outcome->second);
            Q_EMIT saved(attempt.path);
            for (const Sequel &sequel : {attempt.sequel, std::exchange(m_waiting, {})}) {
                if (sequel)
                    sequel();
            }
        });
}

void Saver::report(const SavedArchive &archive, const Findings &advice) const
{
    QString text = tr("Saved %1.").arg(m_tab->fileName());
    if (!archive.backupPath.isEmpty())
        text += u' ' + tr("The old file is kept as %1.").arg(QFileInfo(archive.backupPath).fileName());
    m_services.messages->showOutcome(text, advice, QFileInfo(m_tab->document().path()).path());
    connect(
        &m_tab->document(), &Document::changed, m_services.messages,
        [messages = m_services.messages, text] { messages->withdraw(text); }, Qt::SingleShotConnection);
}

void Saver::setSaving(bool saving)
{
    m_isSaving = saving;
    Q_EMIT stateChanged();
}

void Saver::giveUp(const Error &error)
{
    m_waiting = {};
    setSaving(false);
    m_services.messages->showError(error);
}

} // namespace coffer
