#pragma once

#include <QString>

#include <memory>

namespace coffer::package {

/// Writes a package, one member after another.
class Packer
{
public:
    Packer() = default;
    Q_DISABLE_COPY_MOVE(Packer)
    virtual ~Packer() = default;

    /// `modified` is in seconds since 1970.
    virtual void startMember(const QString &path, qint64 size, qint64 modified, bool compress) = 0;
    virtual void write(const QByteArray &piece) = 0;
    virtual void finish() = 0;
};

std::unique_ptr<Packer> makeZipPacker();
/// Not K7Zip: version 5.103 spoils names outside ASCII and content that comes in pieces, and writes no checksums.
std::unique_ptr<Packer> makeSevenZipPacker();

} // namespace coffer::package
