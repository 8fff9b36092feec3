#include "core/io/outputfolder.h"

#include "core/base/tr.h"
#include "core/io/nativefile.h"

#include <QFile>
#include <QRandomGenerator>

#include <filesystem>

namespace coffer {

OutputFolder::OutputFolder(QString root)
    : m_root(std::move(root))
{
}

Result<void> OutputFolder::create()
{
    return makeFolder(m_root);
}

Result<void> OutputFolder::write(const QString &place, const std::function<Result<void>(const ByteSink &)> &fill)
{
    const QString target = m_root + u'/' + place;
    const QString folder = target.first(target.lastIndexOf(u'/'));
    COFFER_TRY(makeFolder(folder));

    const QString temporary = folder + u"/.coffer-%1.part"_s.arg(QRandomGenerator::global()->generate64(), 0, 36);
    Result<NativeFile> file = NativeFile::createNew(temporary);
    if (!file)
        return file.error().inFile(target);

    Result<void> outcome = fill([&](ByteView piece) { return file->append(piece); });
    const Result<void> closed = file->close();
    if (outcome)
        outcome = closed ? NativeFile::renameOver(temporary, target) : closed;
    if (outcome)
        return {};
    QFile::remove(temporary);
    return outcome.error().inFile(target);
}

Result<void> OutputFolder::makeFolder(const QString &folder)
{
    const std::scoped_lock lock(m_mutex);
    if (m_madeFolders.contains(folder))
        return {};
    // Unlike QDir, this tells why it failed.
    std::error_code failure;
    std::filesystem::create_directories(folder.toStdU16String(), failure);
    if (failure) {
        const QString cause = Tr::tr("the folder cannot be created: %1").arg(QString::fromStdString(failure.message()));
        return Error{ErrorCode::Io, cause, folder};
    }
    m_madeFolders.insert(folder);
    return {};
}

} // namespace coffer
