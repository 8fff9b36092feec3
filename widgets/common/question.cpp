#include "widgets/common/question.h"

#include "core/base/wording.h"
#include "widgets/common/icons.h"

#include <QPushButton>

namespace coffer {

void ask(QWidget *parent, const Question &question)
{
    // QMessageBox would look for markup in its informative text, so all goes into the one that can be made plain.
    QStringList paragraphs = QStringList{question.text} + question.explanations;
    std::ranges::transform(paragraphs, paragraphs.begin(), printable);

    auto *box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(question.title);
    box->setIconPixmap(namedIcon(QStringLiteral("warning")).pixmap(40));
    box->setTextFormat(Qt::PlainText);
    box->setText(paragraphs.join(u"\n\n"));

    QHash<const QAbstractButton *, std::function<void()>> effects;
    for (const Question::Answer &answer : question.answers) {
        QPushButton *button = box->addButton(answer.caption, answer.role);
        effects.insert(button, answer.chosen);
        if (answer.role == QMessageBox::AcceptRole && !box->defaultButton())
            box->setDefaultButton(button);
    }
    QPushButton *refusal = box->addButton(question.refusal.caption, question.refusal.role);
    box->setEscapeButton(refusal);
    if (!box->defaultButton())
        box->setDefaultButton(refusal);

    QObject::connect(box, &QDialog::finished, parent, [box, effects, refused = question.refusal.chosen] {
        effects.value(box->clickedButton(), refused)();
    });
    box->open();
}

} // namespace coffer
