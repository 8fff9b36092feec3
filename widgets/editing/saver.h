#pragma once

#include "core/editing/save.h"
#include "widgets/editing/editservices.h"

#include <QObject>

namespace coffer {

class ArchiveTab;

/// Saves a tab's document in the background, after asking about whatever the user must be told. Editing may go on.
class Saver : public QObject
{
    Q_OBJECT

public:
    /// Called once the archive is on the disk, and never after a failure or a cancel.
    using Sequel = std::function<void()>;

    Saver(ArchiveTab *tab, EditServices services, QObject *parent);

    /// A sample is saved under another name.
    void save(const Sequel &sequel = {});
    void saveAs(const Sequel &sequel = {});
    void compact();

    bool isSaving() const { return m_isSaving; }
    /// At once, unless a save is running. A save that fails drops it.
    void whenIdle(const Sequel &sequel);

    /// Until the user chooses: a backup of the first save only, and the date where the game goes by it.
    bool keepsBackup() const;
    bool keepsDate() const;
    void setKeepsBackup(bool keeps) { m_keepsBackup = keeps; }
    void setKeepsDate(bool keeps) { m_keepsDate = keeps; }

Q_SIGNALS:
    void stateChanged();
    void saved(const QString &path);

private:
    struct Attempt {
        QString path;
        bool compacts = false;
        Sequel sequel{};
    };

    void choosePath(const Attempt &attempt);
    void begin(const Attempt &attempt);
    void askAbout(Concerns concerns, const SaveRequest &request, const Attempt &attempt);
    void mergeAndRetry(const Attempt &attempt);
    void write(const SaveRequest &request, const Attempt &attempt);
    void report(const SavedArchive &archive, const Findings &advice) const;
    void setSaving(bool saving);
    /// Ends the attempt, and with it whatever waited for it.
    void giveUp(const Error &error = Error::cancelled());

    ArchiveTab *m_tab;
    EditServices m_services;
    std::optional<bool> m_keepsBackup;
    std::optional<bool> m_keepsDate;
    bool m_isSaving = false;
    Sequel m_waiting;
};

} // namespace coffer
