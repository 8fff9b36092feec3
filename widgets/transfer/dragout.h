#pragma once

#include "widgets/transfer/stagedfiles.h"

#include <QMimeData>

namespace coffer {

/// A drag of a tab's selection. A drop inside Coffer takes the entries from that tab, and needs no files.
class EntryMimeData : public QMimeData
{
    Q_OBJECT

public:
    void setOrigin(QObject *tab) { m_origin = tab; }
    /// Null once the tab is closed.
    QObject *origin() const { return m_origin; }

private:
    QPointer<QObject> m_origin;
};

/// Offers files that may still be on their way to the disk. Asking twice gives the same URLs and extracts nothing
/// again.
class StagedMimeData : public EntryMimeData
{
    Q_OBJECT

public:
    enum class Answer {
        AtOnce, ///< Something else keeps the receiver from reading too early.
        WhenWhole,
    };

    StagedMimeData(StagedFiles *files, Answer answer);

    QStringList formats() const override;

protected:
    QVariant retrieveData(const QString &mimeType, QMetaType type) const override;

private:
    QPointer<StagedFiles> m_files;
    Answer m_answer;
};

/// When a drag's receiver should get its URLs on this platform.
StagedMimeData::Answer dragAnswer();

/// Runs the gesture, which never waits for the files; a drop on another program does. Takes ownership of `data`.
void dragOut(StagedFiles &files, QMimeData *data, QWidget *source, const QIcon &icon);

} // namespace coffer
