#include "widgets/gameview/gameviewbar.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/noticeline.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace coffer {

GameViewBar::GameViewBar(QWidget *parent)
    : QWidget(parent)
    , m_scope(new QComboBox)
    , m_locale(new QComboBox)
    , m_warnings(new QPushButton)
    , m_setup(new QPushButton(tr("Game and Folder…")))
    , m_notice(new NoticeLine(this))
{
    m_scope->addItems({tr("All files"), tr("Conflicts"), tr("Conflicts whose content differs")});
    m_scope->setAccessibleName(tr("Files to show"));
    auto *scopeLabel = new QLabel(tr("Sh&ow:"));
    scopeLabel->setBuddy(m_scope);
    m_locale->setAccessibleName(tr("The game's language"));
    m_locale->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    QWidget *row = makeBar({scopeLabel, m_scope, m_locale, nullptr, m_warnings, m_setup});
    stackWidgets(this, {row, m_notice}, nullptr);
    m_locale->hide();
    m_warnings->hide();

    connect(m_scope, &QComboBox::currentIndexChanged, this, &GameViewBar::scopeChanged);
    connect(m_locale, &QComboBox::activated, this, [this] { Q_EMIT localeChosen(m_locale->currentData().toString()); });
    connect(m_setup, &QPushButton::clicked, this, &GameViewBar::setupRequested);
    connect(m_warnings, &QPushButton::clicked, this,
            [this] { FindingsView::showInDialog(tr("Warnings"), m_folder->findings, this); });
}

GameQuery::Scope GameViewBar::scope() const
{
    return GameQuery::Scope(m_scope->currentIndex());
}

void GameViewBar::setScope(GameQuery::Scope scope)
{
    m_scope->setCurrentIndex(int(scope));
}

void GameViewBar::describe(const GameFolderPtr &folder, bool isArrangedByHand)
{
    m_folder = folder;
    m_locale->clear();
    m_locale->addItem(tr("Neutral language"), QString());
    for (const QString &offered : folder->locales)
        m_locale->addItem(tr("Language %1").arg(offered), offered);
    m_locale->setCurrentIndex(std::max(m_locale->findData(folder->order.locale), 0));
    m_locale->setVisible(!folder->locales.isEmpty());

    m_warnings->setText(tr("%Ln Warning(s)…", nullptr, int(folder->findings.size())));
    m_warnings->setIcon(namedIcon(hasFault(folder->findings) ? u"error"_s : u"warning"_s));
    m_warnings->setVisible(!folder->findings.empty());
    m_setup->setToolTip(plainToolTip((QStringList(folder->order.dataFolder) + folder->order.filesRead).join(u", ")));

    QStringList notes;
    if (isArrangedByHand)
        notes << tr("This is your order, not the game's. Nothing on the disk has changed.");
    for (const QString &assumption : folder->order.assumptions)
        notes << asSentence(assumption);
    if (notes.isEmpty())
        m_notice->hide();
    else
        m_notice->showInformation(notes.join(u' '));
}

} // namespace coffer
