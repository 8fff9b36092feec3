#include "core/jobs/scan.h"

#include "core/archive/entrypath.h"
#include "core/archive/naturalsort.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"

#include <QFileInfo>
#include <QSet>

#include <filesystem>
#include <mutex>
#include <numeric>

namespace coffer {

namespace {

QString below(const QString &folder, const QString &name)
{
    return folder.endsWith(u'/') ? folder + name : folder + u'/' + name;
}

Result<quint64> sizeOfReadableFile(const QString &file)
{
    const QFileInfo info(file);
    if (!info.exists())
        return Error{ErrorCode::Io,
                     info.isSymbolicLink() ? Tr::tr("this link leads nowhere") : Tr::tr("cannot be read")};
    if (!info.isFile())
        return Error{ErrorCode::Io, Tr::tr("this is a device or a pipe, not a file")};
    if (!info.isReadable())
        return Error{ErrorCode::Io, Tr::tr("you have no permission to read this file")};
    return quint64(info.size());
}

class FolderWalker
{
public:
    FolderWalker(FolderScan &scan, JobContext &context)
        : m_scan(scan)
        , m_context(context)
    {
    }

    Result<void> scan(const QString &folder)
    {
        COFFER_TRY(walk(folder, QFileInfo(folder).canonicalFilePath(), {}));
        return measureFiles();
    }

private:
    /// `path` is the folder's path in the archive.
    Result<void> walk(const QString &folder, const QString &canonical, const QString &path)
    {
        if (m_ancestors.contains(canonical))
            return reject(folder, path, Tr::tr("this link leads back to a folder that contains it"));
        if (const Result<void> fits = entrypath::checkLimits(path, 0); !fits)
            return reject(folder, path, fits.error().cause);

        // Unlike QDir, this tells of a folder that it cannot read and of names that it cannot decode.
        std::error_code failure;
        std::filesystem::directory_iterator child(folder.toStdU16String(), failure);
        if (!failure && child == end(child) && !path.isEmpty())
            m_scan.findings.push_back(Finding::advice(
                {ErrorCode::Unsupported, Tr::tr("left out: an archive cannot hold an empty folder"), folder}));

        m_ancestors.append(canonical);
        for (; !failure && child != end(child); child.increment(failure))
            COFFER_TRY(visit(folder, path, *child));
        m_ancestors.removeLast();
        if (failure)
            return reject(folder, path, Tr::tr("cannot be read: %1").arg(QString::fromStdString(failure.message())));
        return {};
    }

    Result<void> visit(const QString &folder, const QString &folderPath, const std::filesystem::directory_entry &child)
    {
        COFFER_TRY(m_context.checkCancelled());
        if (++m_visited > 2 * limits::entryCount)
            return Error{ErrorCode::LimitExceeded,
                         Tr::tr("it holds more than the limit of %L1 files").arg(limits::entryCount)};

        const std::u8string nameOnDisk = child.path().filename().u8string();
        const QByteArrayView nameBytes(reinterpret_cast<const char *>(nameOnDisk.data()), std::ssize(nameOnDisk));
        const QString name = QString::fromUtf8(nameBytes);
        const QString file = below(folder, name);
        const QString path = entrypath::normalized(folderPath + u'/' + name);
        if (!nameBytes.isValidUtf8())
            return reject(file, path, Tr::tr("the name on the disk is not valid UTF-8; rename it"));

        // The listing tells the kind without another call. What it cannot tell fails again in measureFiles().
        if (std::error_code ignored; child.is_directory(ignored)) {
            const bool isLink = child.is_symlink(ignored);
            return walk(file, isLink ? QFileInfo(file).canonicalFilePath() : below(m_ancestors.last(), name), path);
        }
        m_unmeasured.push_back(m_scan.draft.size());
        m_scan.draft.push_back({path, Source::fromFile(file, 0)});
        return {};
    }

    Result<void> measureFiles()
    {
        std::mutex mutex;
        return parallelFor(m_unmeasured.size(), m_context, [&](size_t index) -> Result<void> {
            DraftEntry &entry = m_scan.draft[m_unmeasured[index]];
            const QString file = entry.source.filePath();
            if (const Result<quint64> size = sizeOfReadableFile(file)) {
                entry.source = Source::fromFile(file, *size);
            } else {
                const std::scoped_lock lock(mutex);
                m_scan.findings.push_back(Finding::fault(size.error().inFile(file).inEntry(entry.path)));
            }
            return {};
        });
    }

    Result<void> reject(const QString &file, const QString &path, const QString &cause)
    {
        const Error error{ErrorCode::Io, cause, file, path};
        if (path.isEmpty())
            return error;
        m_scan.draft.push_back({path, Source::fromFile(file, 0)});
        m_scan.findings.push_back(Finding::fault(error));
        return {};
    }

    FolderScan &m_scan;
    JobContext &m_context;
    QStringList m_ancestors; ///< Canonical.
    std::vector<size_t> m_unmeasured; ///< Places in the draft.
    quint64 m_visited = 0;
};

Draft inNaturalOrder(Draft draft)
{
    std::vector<quint32> order(draft.size());
    std::iota(order.begin(), order.end(), 0);
    sortNaturally(order, [&draft](quint32 index) { return QStringView(draft[index].path); });
    Draft sorted;
    sorted.reserve(draft.size());
    for (const quint32 index : order)
        sorted.push_back(std::move(draft[index]));
    return sorted;
}

void overlay(FolderScan &scan, const FolderScan &later)
{
    QSet<QString> replacing;
    for (const DraftEntry &entry : later.draft)
        replacing.insert(entrypath::key(entry.path));

    Findings replaced;
    scan = scan.subset([&](size_t index) {
        const DraftEntry &entry = scan.draft[index];
        if (!replacing.contains(entrypath::key(entry.path)))
            return true;
        const QString cause = Tr::tr("left out: a later folder has a file of the same path");
        replaced.push_back(Finding::advice({ErrorCode::NameCollision, cause, entry.source.filePath()}));
        return false;
    });
    scan.draft.insert(scan.draft.end(), later.draft.begin(), later.draft.end());
    append(scan.findings, replaced);
    append(scan.findings, later.findings);
}

} // namespace

FolderScan FolderScan::subset(const std::function<bool(size_t)> &keep) const
{
    FolderScan kept;
    QSet<QString> droppedFiles;
    for (size_t index = 0; index < draft.size(); ++index) {
        if (keep(index))
            kept.draft.push_back(draft[index]);
        else
            droppedFiles.insert(draft[index].source.filePath());
    }
    std::ranges::copy_if(findings, std::back_inserter(kept.findings),
                         [&](const Finding &finding) { return !droppedFiles.contains(finding.detail.file); });
    return kept;
}

FolderScan FolderScan::withoutDestination(const QString &archivePath) const
{
    const QFileInfo destination(archivePath);
    if (!destination.exists())
        return *this;
    FolderScan kept = subset([&](size_t index) {
        const Source &source = draft[index].source;
        return std::cmp_not_equal(source.size(), destination.size())
            || QFileInfo(source.filePath()).canonicalFilePath() != destination.canonicalFilePath();
    });
    if (kept.draft.size() != draft.size()) {
        const QString cause = Tr::tr("left out: this is the archive that is being written");
        kept.findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, archivePath}));
    }
    return kept;
}

Result<FolderScan> scanFolders(const QStringList &folders, JobContext &context)
{
    FolderScan scan;
    for (const QString &folder : folders) {
        FolderScan one;
        if (const Result<void> walked = FolderWalker(one, context).scan(folder); !walked)
            return walked.error().inFile(folder);
        if (&folder == &folders.first())
            scan = std::move(one);
        else
            overlay(scan, one);
    }
    scan.draft = inNaturalOrder(std::move(scan.draft));
    std::ranges::stable_sort(scan.findings, {}, [](const Finding &finding) { return finding.detail.file; });
    return scan;
}

} // namespace coffer
