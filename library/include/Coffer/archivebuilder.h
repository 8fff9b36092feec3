#pragma once

#include <QStringList>

#include <Coffer/export.h>

#include <memory>

namespace Coffer {

/// Packs folders, files and archives for a game, as "coffer-cli create" does.
class COFFER_EXPORT ArchiveBuilder
{
public:
    /// The ids that the constructor takes: "morrowind", "skyrimse", "warcraft3" and so on.
    static QStringList games();

    explicit ArchiveBuilder(const QString &game);
    Q_DISABLE_COPY_MOVE(ArchiveBuilder)
    ~ArchiveBuilder();

    /// Later sources override earlier ones. Without `folderInArchive`, the place is found from the content.
    void addSource(const QString &path, const QString &folderInArchive = {});
    /// Off by default, so that an existing file is refused.
    void setOverwrite(bool overwrite);

    /// Works on all cores and returns when it is done. After a failure, whatever was on the disk is untouched.
    [[nodiscard]] bool build(const QString &fileName);

    /// The archives of the last build. A game may need several, such as one for textures.
    QStringList archives() const;
    /// The last build's advice, and each file that it left out, with the reason.
    QStringList warnings() const;
    /// Why the last build failed, a line for each fault. Plain text.
    QString errorString() const;

private:
    struct Private;
    std::unique_ptr<Private> m_private;
};

} // namespace Coffer
