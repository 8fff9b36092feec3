#pragma once

#include "core/formats/mpq/mpqlayout.h"

namespace coffer::mpq {

/// The Windows language ids that Blizzard's games use, the neutral one first.
QList<quint16> knownLocales();
/// "neutral", "de-DE"; "0x1234" for one that is not known.
QString localeId(quint16 locale);
std::optional<quint16> localeFromId(const QString &id);
/// "German (de-DE)".
QString localeName(quint16 locale);

/// Where several variants share a name, all but one are shown in a folder of their own: "(locale de-DE)/units.txt".
/// Packing such a path stores that variant again.
QString variantPath(Variant variant, const QString &path);

struct VariantPath {
    std::optional<Variant> variant;
    QString path;
};

VariantPath splitVariantPath(const QString &path);

} // namespace coffer::mpq
