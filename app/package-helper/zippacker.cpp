#include "app/package-helper/failure.h"
#include "app/package-helper/packer.h"
#include "app/package-helper/remotefile.h"
#include "app/package-helper/zipdirectory.h"

#include <QDateTime>

#include <KZip>
#include <optional>

namespace coffer::package {

namespace {

class ZipPacker : public Packer
{
public:
    ZipPacker()
    {
        // Zip's own dates have no time zone, and the older games order their plugins by date.
        m_archive.setExtraField(KZip::ModificationTime);
        check(m_archive.open(QIODevice::WriteOnly));
    }

    void startMember(const QString &path, qint64 size, qint64 modified, bool compress) override
    {
        finishMember();
        m_archive.setCompression(compress ? KZip::DeflateCompression : KZip::NoCompression);
        const QDateTime date = QDateTime::fromSecsSinceEpoch(modified);
        check(m_archive.prepareWriting(path, {}, {}, size, 0100644, date, date, date));
        m_memberSize = size;
    }

    void write(const QByteArray &piece) override { check(m_archive.writeData(piece.constData(), piece.size())); }

    void finish() override
    {
        finishMember();
        check(m_archive.close());
        zip::markNamesAsUtf8(m_file.size());
    }

private:
    void finishMember()
    {
        if (m_memberSize)
            check(m_archive.finishWriting(*m_memberSize));
        m_memberSize.reset();
    }

    void check(bool succeeded) const
    {
        if (!succeeded)
            throw Failure(Problem::Library, m_archive.errorString());
    }

    RemoteFile m_file;
    KZip m_archive{&m_file};
    std::optional<qint64> m_memberSize;
};

} // namespace

std::unique_ptr<Packer> makeZipPacker()
{
    return std::make_unique<ZipPacker>();
}

} // namespace coffer::package
