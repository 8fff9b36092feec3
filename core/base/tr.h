#pragma once

#include <QCoreApplication>

namespace coffer {

using namespace Qt::StringLiterals;

/// The translation context of code that is not a QObject: `Tr::tr("...")`.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Coffer)
};

} // namespace coffer
