#pragma once

#include "core/jobs/search/searchquery.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QPushButton;

namespace coffer {

class NoticeLine;
class PathEdit;

/// Asks what to look for, and where.
class SearchForm : public QWidget
{
    Q_OBJECT

public:
    /// Without open archives, it starts with a folder as the place.
    explicit SearchForm(bool hasOpenArchives, QWidget *parent = nullptr);

    SearchQuery query() const;
    /// Nothing if the open tabs are to be searched.
    std::optional<QString> folder() const;
    void setFolder(const QString &folder);

    /// The button then stops instead of starting.
    void setRunning(bool isRunning);
    /// Stays until the next start.
    void showProblem(const QString &cause);

Q_SIGNALS:
    void startRequested();
    void stopRequested();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    SearchQuery::Target target() const;
    void arrange();
    void updateControls();
    void start();

    QComboBox *m_target;
    QLineEdit *m_text;
    QCheckBox *m_regex;
    QCheckBox *m_matchCase;
    QPushButton *m_button;
    QComboBox *m_scope;
    PathEdit *m_folder;
    QCheckBox *m_loose;
    QCheckBox *m_nested;
    QLineEdit *m_onlyIn;
    QComboBox *m_codePage;
    NoticeLine *m_problem;
    bool m_isRunning = false;
};

} // namespace coffer
