#pragma once

#include <QStringList>

#include <Coffer/export.h>

#include <memory>
#include <optional>

class QIODevice;

namespace Coffer {

/// Opens an archive of any format that Coffer knows, lists it and reads from it.
/// Use a reader on one thread at a time. A copy is cheap, shares the open file, and can go to another thread.
class COFFER_EXPORT ArchiveReader
{
public:
    ArchiveReader();
    ArchiveReader(const ArchiveReader &other);
    ArchiveReader &operator=(const ArchiveReader &other);
    ~ArchiveReader();

    /// Recognises the file by its content and reads its directory. `codePage` is that of the names, such as "1251";
    /// the default is the game's. After a failure nothing is open.
    [[nodiscard]] bool open(const QString &fileName, const QString &codePage = {});
    bool isOpen() const;
    /// For people: "Oblivion BSA".
    QString formatName() const;
    /// What opening found to be damaged or odd, though the directory could be read.
    QStringList warnings() const;

    /// Entries are numbered from 0, in the order of the archive's directory.
    qsizetype count() const;
    /// With "/". It comes from the file and may hold "..", so never use it on the disk unchecked.
    /// Empty if there is no such entry.
    QString path(qsizetype entry) const;
    /// Unpacked, as the archive claims it; -1 if there is no such entry.
    qint64 size(qsizetype entry) const;
    /// Ignores case and the kind of slash; -1 if there is no such entry. Takes time in proportion to count().
    qsizetype indexOf(const QString &path) const;

    /// The whole content in memory. Check size() first if the archive is a stranger's.
    [[nodiscard]] std::optional<QByteArray> read(qsizetype entry);
    /// Writes the content to an open device, piece by piece.
    [[nodiscard]] bool read(qsizetype entry, QIODevice &destination);

    /// Why the last open() or read() failed, naming the file and the entry. Plain text.
    QString errorString() const;

private:
    friend class ArchiveItemModel;
    struct Private;
    std::unique_ptr<Private> m_private;
};

} // namespace Coffer
