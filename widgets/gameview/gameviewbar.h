#pragma once

#include "core/models/gameview/gamerows.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace coffer {

class NoticeLine;

/// Above a game's files: what to show, and what the user should know about how they were read.
class GameViewBar : public QWidget
{
    Q_OBJECT

public:
    explicit GameViewBar(QWidget *parent = nullptr);

    GameQuery::Scope scope() const;
    void setScope(GameQuery::Scope scope);

    void describe(const GameFolderPtr &folder, bool isArrangedByHand);

Q_SIGNALS:
    void scopeChanged();
    void localeChosen(const QString &locale);
    void setupRequested();

private:
    QComboBox *m_scope;
    QComboBox *m_locale;
    QPushButton *m_warnings;
    QPushButton *m_setup;
    NoticeLine *m_notice;
    GameFolderPtr m_folder;
};

} // namespace coffer
