#pragma once

#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer::testing {

/// Empty, small and large files, names in several scripts, and a DLL that makes 7-Zip choose its filter for code.
Files modFiles();

/// A folder in which the real zip, 7z and tar work. `files` are in its subfolder "in".
class Workshop
{
public:
    explicit Workshop(const Files &files = {});

    QString path(const QString &name) const { return m_folder.filePath(name); }
    /// Runs a line of shell in "in". Fails with its output unless it succeeds.
    Result<QByteArray> run(const QString &line) const;
    /// Runs a line that writes "../p.pkg", and opens that.
    Result<ArchivePtr> pack(const QString &line, const OpenOptions &options = {}) const;
    Result<QByteArray> packedBytes(const QString &line) const;

private:
    QTemporaryDir m_folder;
};

/// While it lives, a shell script stands in for the helper. One that sleeps counts as stalled after a second.
/// In it, `greet` says hello as the real one does, and $real is that one.
class MockHelper
{
public:
    explicit MockHelper(const QByteArray &script);
    Q_DISABLE_COPY_MOVE(MockHelper)
    ~MockHelper();

    QString program() const { return m_folder.filePath(u"helper"_s); }
    /// Of each run so far.
    QList<int> processIds() const;

private:
    QTemporaryDir m_folder;
};

QString messagesOf(const Findings &findings);
bool havePackageTools();

} // namespace coffer::testing

#define REQUIRE_PACKAGE_TOOLS()                                                              \
    do {                                                                                     \
        if (!coffer::testing::havePackageTools())                                            \
            SKIP_VISIBLY("One of zip, unzip, 7z, tar, bzip2, xz and zstd is not installed"); \
    } while (false)
