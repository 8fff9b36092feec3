#pragma once

#include "core/games/game.h"
#include "tests/support/testing.h"

#include <QMap>

namespace coffer::testing {

/// Content by path.
using Files = QMap<QString, QByteArray>;

/// Bytes that do not compress, the same for the same seed.
QByteArray noise(qsizetype size, quint32 seed = 1);
/// Words that compress to about a quarter, the same for the same seed.
QByteArray prose(qsizetype size, quint32 seed = 1);

/// These abort on failure, as a test cannot go on without its files. Writing creates missing folders.
QByteArray readFile(const QString &path);
void writeFile(const QString &path, const QByteArray &content);
void writeFolder(const QString &folder, const Files &files);
/// Every file below the folder, hidden ones too.
Files readFolder(const QString &folder);

Draft draftOf(const Files &files, Compression compression = Compression::None);
/// Opens bytes as "test.bsa".
Result<ArchivePtr> openBytes(const QByteArray &bytes, const OpenOptions &options = {});
Result<QByteArray> writeBytes(const ArchiveWriter &writer, const Draft &draft, int threads = 0);
/// What `create` would write for the game.
Result<QByteArray> packBytes(const QString &gameId, const Files &files, const PackOptions &options = {},
                             int threads = 0);
/// An archive of these files in Morrowind's format. Aborts on failure.
ArchivePtr archiveOf(const Files &files);
QStringList pathsOf(const Archive &archive);

Result<QByteArray> readEntry(const ArchivePtr &archive, const QString &path, ByteRange range = {});
Result<Files> readEntries(const ArchivePtr &archive);

/// One of the programs of this build.
QString programPath(const QString &name);

/// A path in the real samples: those in $COFFER_SAMPLES, or else in ../shared/samples beside the project.
QString samplePath(const QString &name);
bool haveSamples();

} // namespace coffer::testing

#define REQUIRE_SAMPLES()                                                                       \
    do {                                                                                        \
        if (!coffer::testing::haveSamples())                                                    \
            SKIP_VISIBLY("The real samples are not there; set COFFER_SAMPLES to their folder"); \
    } while (false)
