#pragma once

#include "widgets/transfer/stagedfiles.h"

#include <QMimeData>

namespace coffer {

/// Offers files that may still be on their way to the disk. Asking twice gives the same URLs and extracts nothing
/// again.
class StagedMimeData : public QMimeData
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

/// Runs the gesture, which never waits for the files; the drop does. Takes ownership of `data`.
void dragOut(StagedFiles &files, QMimeData *data, QWidget *source, const QIcon &icon);

} // namespace coffer
