#include "core/jobs/scan.h"

#include "core/archive/entrypath.h"
#include "core/archive/naturalsort.h"
#include "core/base/limits.h"
#include "core/base/tr.h"

#include <QFileInfo>
#include <QSet>

#include <filesystem>
#include <numeric>

namespace coffer {

namespace {

class FolderWalker
{
public:
    FolderWalker(FolderScan &scan, const JobContext &context)
        : m_scan(scan)
        , m_context(context)
    {
    }

    /// `path` is the folder's path in the archive.
    Result<void> walk(const QString &folder, const QString &path)
    {
        const QString canonical = QFileInfo(folder).canonicalFilePath();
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
        for (; !failure && child != end(child); child.increment(failure)) {
            const std::u8string name = child->path().filename().u8string();
            COFFER_TRY(
                visit(folder, path, QByteArrayView(reinterpret_cast<const char *>(name.data()), std::ssize(name))));
        }
        m_ancestors.removeLast();
        if (failure)
            return reject(folder, path, Tr::tr("cannot be read: %1").arg(QString::fromStdString(failure.message())));
        return {};
    }

private:
    Result<void> visit(const QString &folder, const QString &folderPath, QByteArrayView nameBytes)
    {
        COFFER_TRY(m_context.checkCancelled());
        if (++m_visited > 2 * limits::entryCount)
            return Error{ErrorCode::LimitExceeded,
                         Tr::tr("it holds more than the limit of %L1 files").arg(limits::entryCount)};

        const QString name = QString::fromUtf8(nameBytes);
        const QFileInfo info(folder.endsWith(u'/') ? folder + name : folder + u'/' + name);
        const QString file = info.filePath();
        const QString path = entrypath::normalized(folderPath + u'/' + name);
        if (!nameBytes.isValidUtf8())
            return reject(file, path, Tr::tr("the name on the disk is not valid UTF-8; rename it"));
        if (info.isDir())
            return walk(file, path);
        if (!info.exists())
            return reject(file, path,
                          info.isSymbolicLink() ? Tr::tr("this link leads nowhere") : Tr::tr("cannot be read"));
        if (!info.isFile())
            return reject(file, path, Tr::tr("this is a device or a pipe, not a file"));
        if (!info.isReadable())
            return reject(file, path, Tr::tr("you have no permission to read this file"));
        m_scan.draft.push_back({path, Source::fromFile(file, info.size())});
        return {};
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
    const JobContext &m_context;
    QStringList m_ancestors;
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

Result<FolderScan> scanFolders(const QStringList &folders, const JobContext &context)
{
    FolderScan scan;
    for (const QString &folder : folders) {
        FolderScan one;
        if (const Result<void> walked = FolderWalker(one, context).walk(folder, {}); !walked)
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
