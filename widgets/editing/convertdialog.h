#pragma once

#include "core/editing/convert.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/editing/editservices.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QProgressBar;
class QPushButton;
class QScrollArea;

namespace coffer {

class FindingsView;
class PathEdit;

/// Writes an archive anew in another game's format, after listing what cannot carry over. Closing it stops the work.
class ConvertDialog : public QDialog
{
    Q_OBJECT

public:
    /// `path` inspires the new name, and `codePage` is that of the archive's names.
    ConvertDialog(ArchivePtr archive, QString path, CodePage codePage, EditServices services, QWidget *parent);

Q_SIGNALS:
    void converted(const QString &path, const coffer::OpenOptions &options);

private:
    const Game &game() const;
    IfExists ifExists() const;
    void chooseGame();
    void plan();
    void showPlan(Result<ConversionPlan> planned);
    void updateButton();
    void convert();

    ArchivePtr m_archive;
    QString m_sourcePath;
    EditServices m_services;
    PackOptions m_options;
    std::shared_ptr<const ConversionPlan> m_plan;
    QString m_suggestion;

    QWidget *m_choices;
    QFormLayout *m_form;
    QComboBox *m_games;
    QCheckBox *m_numbered;
    PathEdit *m_path;
    QCheckBox *m_replace;
    QScrollArea *m_extras;
    QLabel *m_verdict;
    FindingsView *m_findings;
    QProgressBar *m_progress;
    QPushButton *m_convertButton = nullptr;
    BackgroundTask m_task;
};

} // namespace coffer
