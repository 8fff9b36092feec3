#include "tests/support/testing.h"
#include "tests/widgets/access/audit.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QStyleOptionComboBox>

namespace coffer::testing {

namespace {

bool isScrolled(const QWidget &part)
{
    const auto *area = qobject_cast<QAbstractScrollArea *>(part.parentWidget()->parentWidget());
    return area && area->viewport() == part.parentWidget();
}

bool labelFits(const QLabel &label)
{
    if (label.text().isEmpty())
        return true;
    if (!label.wordWrap())
        return label.fontMetrics().size(Qt::TextShowMnemonic, label.text()).width() <= label.width();
    return label.heightForWidth(label.width()) <= label.height();
}

bool choiceFits(const QComboBox &box)
{
    QStyleOptionComboBox option;
    option.initFrom(&box);
    const QRect field = box.style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, &box);
    return box.fontMetrics().horizontalAdvance(box.currentText()) <= field.width();
}

bool titlesFit(const QHeaderView &header)
{
    for (int section = 0; section < header.count(); ++section) {
        const QString title = header.model()->headerData(section, header.orientation()).toString();
        const int margins = 2 * header.style()->pixelMetric(QStyle::PM_HeaderMargin);
        if (!header.isSectionHidden(section)
            && header.fontMetrics().horizontalAdvance(title) + margins > header.sectionSize(section))
            return false;
    }
    return true;
}

bool textFits(const QWidget &part)
{
    if (const auto *label = qobject_cast<const QLabel *>(&part))
        return labelFits(*label);
    if (const auto *button = qobject_cast<const QAbstractButton *>(&part))
        return button->text().isEmpty() || button->sizeHint().width() <= button->width();
    if (const auto *box = qobject_cast<const QComboBox *>(&part))
        return choiceFits(*box);
    if (const auto *edit = qobject_cast<const QLineEdit *>(&part))
        return edit->fontMetrics().horizontalAdvance(edit->placeholderText()) <= edit->width();
    if (const auto *header = qobject_cast<const QHeaderView *>(&part))
        return header->orientation() == Qt::Vertical || titlesFit(*header);
    if (const auto *area = qobject_cast<const QScrollArea *>(&part))
        return !area->widget() || area->widget()->width() <= area->viewport()->width();
    return true;
}

} // namespace

QList<QWidget *> shownParts(const QWidget &window)
{
    QList<QWidget *> parts = window.findChildren<QWidget *>();
    parts.removeIf([&window](const QWidget *part) { return !part->isVisible() || part->window() != &window; });
    return parts;
}

QString describePart(const QWidget &part)
{
    const QWidget *owner = part.parentWidget();
    while (owner->parentWidget() && !QLatin1StringView(owner->metaObject()->className()).startsWith(u"coffer"))
        owner = owner->parentWidget();
    const QString text = part.property("text").toString();
    return u"%1 \"%2\" in %3"_s.arg(QLatin1StringView(part.metaObject()->className()),
                                    text.isEmpty() ? part.accessibleName() : text,
                                    QLatin1StringView(owner->metaObject()->className()));
}

QStringList clippedParts(const QWidget &window)
{
    QStringList faults;
    if (window.size().boundedTo(smallestWindow) != window.size())
        faults << u"the window needs %1 x %2"_s.arg(window.width()).arg(window.height());
    for (const QWidget *part : shownParts(window)) {
        if (part->objectName() == u"qt_toolbar_ext_button")
            faults << u"a tool bar has no room for all of its buttons"_s;
        else if (!textFits(*part))
            faults << describePart(*part) + u" has no room for its text"_s;
        else if (!part->size().isEmpty() && !isScrolled(*part)
                 && !part->parentWidget()->rect().contains(part->geometry()))
            faults << describePart(*part) + u" sticks out"_s;
    }
    return faults;
}

} // namespace coffer::testing
