#include "app/package-helper/packer.h"

#include "app/package-helper/failure.h"
#include "app/package-helper/zipdirectory.h"

#include <QDateTime>

#include <K7Zip>
#include <KZip>

namespace coffer::package {

Packer::Packer(Container container)
    : m_container(container)
{
    if (container == Container::Zip) {
        auto archive = std::make_unique<KZip>(&m_file);
        // Zip's own dates have no time zone, and the older games order their plugins by date.
        archive->setExtraField(KZip::ModificationTime);
        m_archive = std::move(archive);
    } else {
        m_archive = std::make_unique<K7Zip>(&m_file);
    }
    check(m_archive->open(QIODevice::WriteOnly));
}

void Packer::startMember(const QString &path, qint64 size, qint64 modified, bool compress)
{
    finishMember();
    if (auto *archive = dynamic_cast<KZip *>(m_archive.get()))
        archive->setCompression(compress ? KZip::DeflateCompression : KZip::NoCompression);
    const QDateTime date = QDateTime::fromSecsSinceEpoch(modified);
    check(m_archive->prepareWriting(path, {}, {}, size, 0100644, date, date, date));
    m_memberSize = size;
}

void Packer::write(const QByteArray &piece)
{
    check(m_archive->writeData(piece.constData(), piece.size()));
}

void Packer::finish()
{
    finishMember();
    check(m_archive->close());
    if (m_container == Container::Zip)
        zip::markNamesAsUtf8(m_file.size());
}

void Packer::finishMember()
{
    if (m_memberSize)
        check(m_archive->finishWriting(*m_memberSize));
    m_memberSize.reset();
}

void Packer::check(bool succeeded) const
{
    if (!succeeded)
        throw Failure(Problem::Library, m_archive->errorString());
}

} // namespace coffer::package
