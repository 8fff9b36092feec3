#pragma once

#include <QIODevice>

namespace coffer::package {

/// A stretch of the package that Coffer holds open, which may lie within another archive or have no name yet.
class RemoteFile : public QIODevice
{
public:
    /// Open for reading. Coffer ends the request if the stretch is not within the file.
    RemoteFile(quint64 start, quint64 size);
    /// Empty and closed, for writing.
    RemoteFile() = default;

    bool open(OpenMode mode) override { return QIODevice::open(mode | Unbuffered); }
    qint64 size() const override { return m_size; }
    /// All of the range, or fails with EndsEarly. The caller bounds `count`.
    QByteArray bytesAt(quint64 offset, quint64 count);

protected:
    qint64 readData(char *target, qint64 wanted) override;
    qint64 writeData(const char *bytes, qint64 count) override;

private:
    void fetch(qint64 offset);

    qint64 m_start = 0;
    qint64 m_size = 0;
    qint64 m_fetchedAt = 0;
    QByteArray m_fetched;
};

} // namespace coffer::package
