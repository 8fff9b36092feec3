#pragma once

#include "app/package-helper/remotefile.h"
#include "core/formats/package/protocol.h"

#include <KArchive>
#include <memory>
#include <optional>

namespace coffer::package {

/// Writes a zip or a 7z, one member after another.
class Packer
{
public:
    explicit Packer(Container container);

    void startMember(const QString &path, qint64 size, qint64 modified, bool compress);
    void write(const QByteArray &piece);
    void finish();

private:
    void finishMember();
    void check(bool succeeded) const;

    Container m_container;
    RemoteFile m_file;
    std::unique_ptr<KArchive> m_archive;
    std::optional<qint64> m_memberSize;
};

} // namespace coffer::package
