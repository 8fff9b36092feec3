#pragma once

#include "core/base/tr.h"

#include <QMessageBox>

#include <functional>

namespace coffer {

/// Something that only the user can decide. All of it is shown as plain text.
struct Question {
    struct Answer {
        QString caption;
        QMessageBox::ButtonRole role; ///< The first that accepts is the default; without one, Cancel is.
        std::function<void()> chosen;
    };

    QString title;
    QString text;
    QStringList explanations{}; ///< A paragraph each.
    std::vector<Answer> answers{};
    Answer refusal{Tr::tr("Cancel"), QMessageBox::RejectRole, [] {}};
};

/// Returns at once. Exactly one answer is called, unless `parent` is destroyed first.
void ask(QWidget *parent, const Question &question);

} // namespace coffer
