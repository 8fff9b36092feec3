#pragma once

#include "core/formats/mpq/mpqattributes.h"
#include "core/formats/mpq/mpqdirectory.h"
#include "core/formats/mpq/mpqwriter.h"
#include "core/jobs/verify.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer::testing {

/// Empty, tiny, of exactly one sector and of many; some that compress and some that do not.
Files mixedFiles();
/// A 16-bit PCM WAVE file with a chunk after its samples.
QByteArray waveFile(int channels, qsizetype sampleBytes, const QByteArray &trailingText = {});

Result<void> saveMpq(const QString &path, const Draft &draft, const mpq::WriteOptions &options = {}, int threads = 0);
/// Aborts on failure.
QByteArray mpqBytes(const Draft &draft, const mpq::WriteOptions &options = {}, int threads = 0);
Result<ArchivePtr> openMpq(const QByteArray &bytes, const OpenOptions &options = {});

/// The entries other than the special ones.
Result<Files> readPackedFiles(const QByteArray &bytes, const OpenOptions &options = {});
QStringList packedPaths(const Archive &archive);

Result<VerifyReport> verifyMpq(const QByteArray &bytes, const VerifyOptions &options = {});
/// The messages of the faults, a line each; or why the archive could not be verified.
QString faultsOf(const QByteArray &bytes);
QString valueOf(const Properties &rows, const QString &key);

QByteArray withByteFlipped(QByteArray bytes, quint64 position);
QByteArray withWord(QByteArray bytes, quint64 position, quint32 word);

/// Takes apart an archive of version 0 or 1 that we wrote, so that a test can bend its tables.
struct BentArchive : mpq::Directory {
    explicit BentArchive(const QByteArray &archive);

    mpq::HashEntry &slotOf(QByteArrayView name);
    mpq::BlockEntry &blockOf(QByteArrayView name) { return blocks.at(slotOf(name).block); }
    /// With the tables written anew after `data`.
    QByteArray bytes();

    QByteArray data;
};

} // namespace coffer::testing
