#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QLabel;
class QLineEdit;
class QPushButton;

namespace coffer {

class ChoiceList;

/// Gathers the folders, files and archives to pack, and reads them for a guess at the game.
class SourcesPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit SourcesPage(BuildState &state, QWidget *parent = nullptr);

    /// A recipe among them is opened instead.
    void addSources(const QStringList &paths);
    /// Takes over all of the recipe's choices.
    void openRecipe(const QString &path);

    bool isComplete() const override;

Q_SIGNALS:
    /// A recipe has been opened, and its sources have been read.
    void recipeReady();

private:
    void browse(bool forFolder);
    void browseForRecipe();
    QString startFolder() const;
    void moveCurrent(int step);
    void removeCurrent();
    void changeInto(const QString &folder);
    void read(int currentRow, bool isForRecipe = false);
    void showSources(int currentRow);
    void showError(const Error &error);
    void updateControls();

    BuildState &m_state;
    ChoiceList *m_list;
    QPushButton *m_removeButton;
    QPushButton *m_upButton;
    QPushButton *m_downButton;
    QLineEdit *m_into;
    QLabel *m_error;
    BackgroundTask m_task;
};

} // namespace coffer
