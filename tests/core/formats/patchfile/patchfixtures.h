#pragma once

#include <QByteArray>
#include <QString>

namespace coffer::testing {

QByteArray copyPatch(const QByteArray &before, const QByteArray &after);
/// A run-length coded BSD0 patch that uses addends, extra bytes and a jump backwards. `after` has 3 bytes or more.
QByteArray differencePatch(const QByteArray &before, const QByteArray &after);
/// An archive whose one file is that patch. `name` has no folder.
QByteArray mpqWithPatch(const QString &name, const QByteArray &patch);

} // namespace coffer::testing
