#include "widgets/previews/findbar.h"

#include "core/base/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace coffer {

FindBar::FindBar(QWidget *view, QWidget *option)
    : QWidget(view)
    , m_field(new QLineEdit(this))
    , m_status(makePlainLabel({}, this))
    , m_openAction(addViewAction(view, u"search"_s, tr("&Find"), QKeySequence::keyBindings(QKeySequence::Find)))
    , m_matchCase(addViewAction(this, u"match-case"_s, tr("Match Case")))
{
    m_field->setAccessibleName(tr("Find"));
    m_field->setPlaceholderText(tr("Find"));
    m_status->setContentsMargins(barMargins().left(), 0, barMargins().right(), barMargins().bottom());
    m_status->hide();
    m_matchCase->setCheckable(true);

    QAction *previous = addViewAction(view, u"go-up"_s, tr("Find Previous"),
                                      {Qt::SHIFT | Qt::Key_F3, Qt::SHIFT | Qt::Key_Return, Qt::SHIFT | Qt::Key_Enter});
    QAction *next = addViewAction(view, u"go-down"_s, tr("Find Next"), {Qt::Key_F3});
    QAction *submit = addViewAction(this, {}, tr("Find Next"), {Qt::Key_Return, Qt::Key_Enter});
    QAction *close = addViewAction(view, u"close"_s, tr("Close"), {Qt::Key_Escape});
    close->setEnabled(false);
    connect(previous, &QAction::triggered, this, [this] { request(SearchDirection::Backward); });
    connect(next, &QAction::triggered, this, [this] { request(SearchDirection::Forward); });
    connect(submit, &QAction::triggered, next, &QAction::trigger);
    connect(close, &QAction::triggered, this, &FindBar::dismiss);
    connect(this, &FindBar::opened, close, [close] { close->setEnabled(true); });
    connect(this, &FindBar::closed, close, [close] { close->setEnabled(false); });
    connect(m_field, &QLineEdit::textEdited, this, [this] {
        setStatus({});
        Q_EMIT textEdited();
    });

    QList<QWidget *> controls{m_field, makeButton(m_matchCase), makeButton(previous), makeButton(next),
                              makeButton(close)};
    if (option)
        controls.prepend(option);
    stackWidgets(this, {makeBar(controls, m_field), m_status}, nullptr);
    hide();
}

void FindBar::open()
{
    show();
    m_field->setFocus(Qt::ShortcutFocusReason);
    m_field->selectAll();
    Q_EMIT opened();
}

QString FindBar::text() const
{
    return m_field->text();
}

void FindBar::setText(const QString &text)
{
    m_field->setText(text);
}

Qt::CaseSensitivity FindBar::caseSensitivity() const
{
    return m_matchCase->isChecked() ? Qt::CaseSensitive : Qt::CaseInsensitive;
}

void FindBar::setCaseApplies(bool applies)
{
    m_matchCase->setEnabled(applies);
}

void FindBar::setStatus(const QString &status)
{
    m_status->setText(status);
    m_status->setVisible(!status.isEmpty());
}

void FindBar::showFound(SearchDirection direction, bool hasWrapped)
{
    if (!hasWrapped)
        setStatus({});
    else
        setStatus(direction == SearchDirection::Forward ? tr("Continued from the start.")
                                                        : tr("Continued from the end."));
}

void FindBar::showNotFound()
{
    setStatus(tr("Not found."));
}

void FindBar::request(SearchDirection direction)
{
    if (isHidden() || text().isEmpty())
        open();
    if (!text().isEmpty())
        Q_EMIT findRequested(direction);
}

void FindBar::dismiss()
{
    // Said first, so that the view can take the focus before hiding passes it to a neighbour.
    Q_EMIT closed();
    setStatus({});
    hide();
}

} // namespace coffer
