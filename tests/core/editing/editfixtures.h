#pragma once

#include "core/editing/document.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer::testing {

/// An archive in a folder of its own, open as a document. Aborts if the bytes do not open.
struct EditedArchive {
    explicit EditedArchive(const QByteArray &bytes);
    EditedArchive(const QString &gameId, const Files &files, const PackOptions &options = {});

    Result<std::vector<Error>> add(const Files &files);
    /// Agrees to every concern.
    Result<void> save(bool compact = false);

    QTemporaryDir folder;
    QString path;
    Document document;
};

Result<std::vector<Error>> addTo(Document &document, const Draft &draft);
Result<void> saveDocument(Document &document, const SaveRequest &request);

/// The entries other than the special ones; an entry that cannot be read gives the reason.
Files contentsOf(const ArchivePtr &archive);
Files contentsOnDisk(const QString &path);
QByteArray storedBytesOf(const Archive &archive, const QString &path);
/// What verifying finds wrong, a line each.
QString faultsOnDisk(const QString &path);

} // namespace coffer::testing
