#pragma once

#include "core/content/sheet/table.h"

#include <QImage>

namespace coffer {

/// A picture in which each colour stands for something.
struct Diagram {
    struct Meaning {
        QRgb colour = 0;
        QString label;
    };

    QString title;
    QImage picture;
    std::vector<Meaning> legend{};
};

/// A record laid out for people, with no trace of its bytes.
struct Sheet {
    QString title;
    QStringList facts{};
    QStringList warnings{}; ///< Causes, as in an Error: what could not be read or found.
    std::vector<Diagram> diagrams{};
    std::vector<Table> tables{}; ///< The main one first.
};

} // namespace coffer
