#pragma once

#include <QMap>
#include <QString>

namespace coffer {

/// The values in one of Steam's .vdf or .acf files, by their keys' path in lower case: "appstate/installdir".
QMap<QString, QString> parseValveText(const QString &text);

} // namespace coffer
