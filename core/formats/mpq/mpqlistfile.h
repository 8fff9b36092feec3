#pragma once

#include "core/codecs/codepage.h"
#include "core/formats/mpq/mpqcatalog.h"

/// Lists of names: an archive's own, and those that users keep.
namespace coffer::mpq {

constexpr quint64 largestListfile = 256_MiB;

/// Reads a user's list. A byte-order mark is dropped, and UTF-16 or UTF-32 becomes UTF-8.
Result<QByteArray> loadListfile(const QString &path);

/// The paths of a list, without the blanks and quotes around them.
QStringList listedPaths(QByteArrayView list, CodePage codePage);

/// Offers every name of a list. A hash tells a right guess from a wrong one, so a name that does not fit as it is
/// spelled is tried in the other encodings too.
void offerListedNames(QByteArrayView list, Catalog &catalog);

QByteArray writeListfile(QByteArrayList names);

} // namespace coffer::mpq
