#include "core/base/tr.h"
#include "core/formats/registry.h"
#include "library/archivereader_p.h"

#include <QIODevice>

using namespace coffer;

namespace Coffer {

namespace {

Result<ArchivePtr> openWithCodePage(const QString &fileName, const QString &codePage)
{
    if (codePage.isEmpty())
        return openArchive(fileName);
    COFFER_LET(page, CodePage::fromName(codePage));
    return openArchive(fileName, {.codePage = page});
}

} // namespace

const Entry *ArchiveReader::Private::find(qsizetype entry) const
{
    return archive && entry >= 0 && entry < std::ssize(archive->entries()) ? &archive->entries()[entry] : nullptr;
}

bool ArchiveReader::Private::stream(qsizetype entry, const ByteSink &sink)
{
    Result<void> done =
        Error{ErrorCode::NotFound, Tr::tr("there is no such entry"), archive ? archive->file().path() : QString()};
    if (find(entry)) {
        JobContext context;
        done = archive->readAndCheck(static_cast<EntryIndex>(entry), sink, context);
    }
    error = done ? QString() : done.error().message();
    return bool(done);
}

ArchiveReader::ArchiveReader()
    : m_private(std::make_unique<Private>())
{
}

ArchiveReader::ArchiveReader(const ArchiveReader &other)
    : m_private(std::make_unique<Private>(*other.m_private))
{
}

ArchiveReader &ArchiveReader::operator=(const ArchiveReader &other)
{
    if (this != &other)
        *m_private = *other.m_private;
    return *this;
}

ArchiveReader::~ArchiveReader() = default;

bool ArchiveReader::open(const QString &fileName, const QString &codePage)
{
    const Result<ArchivePtr> opened = openWithCodePage(fileName, codePage);
    m_private->archive = opened ? *opened : nullptr;
    m_private->error = opened ? QString() : opened.error().message();
    return isOpen();
}

bool ArchiveReader::isOpen() const
{
    return m_private->archive != nullptr;
}

QString ArchiveReader::formatName() const
{
    return isOpen() ? m_private->archive->formatName() : QString();
}

QStringList ArchiveReader::warnings() const
{
    QStringList messages;
    if (isOpen()) {
        for (const Finding &finding : m_private->archive->findings())
            messages << finding.detail.message();
    }
    return messages;
}

qsizetype ArchiveReader::count() const
{
    return isOpen() ? std::ssize(m_private->archive->entries()) : 0;
}

QString ArchiveReader::path(qsizetype entry) const
{
    const Entry *found = m_private->find(entry);
    return found ? found->path : QString();
}

qint64 ArchiveReader::size(qsizetype entry) const
{
    const Entry *found = m_private->find(entry);
    return found ? static_cast<qint64>(std::min<quint64>(found->size, std::numeric_limits<qint64>::max())) : -1;
}

qsizetype ArchiveReader::indexOf(const QString &path) const
{
    const std::optional<EntryIndex> found = isOpen() ? m_private->archive->find(path) : std::nullopt;
    return found ? qsizetype(*found) : -1;
}

std::optional<QByteArray> ArchiveReader::read(qsizetype entry)
{
    QByteArray content;
    const auto collect = [&content](QByteArrayView piece) -> Result<void> {
        content.append(piece);
        return {};
    };
    return m_private->stream(entry, collect) ? std::optional(content) : std::nullopt;
}

bool ArchiveReader::read(qsizetype entry, QIODevice &destination)
{
    return m_private->stream(entry, [&](QByteArrayView piece) -> Result<void> {
        if (destination.write(piece.data(), piece.size()) == piece.size())
            return {};
        return Error{ErrorCode::Io, Tr::tr("the content cannot be written (%1)").arg(destination.errorString()),
                     m_private->archive->file().path(), path(entry)};
    });
}

QString ArchiveReader::errorString() const
{
    return m_private->error;
}

} // namespace Coffer
