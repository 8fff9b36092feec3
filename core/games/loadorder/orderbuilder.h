#pragma once

#include "core/games/loadorder/folderlisting.h"
#include "core/games/loadorder/inifile.h"
#include "core/games/loadorder/loadorder.h"

#include <QSet>

namespace coffer {

/// In seconds since 1970, which is as fine as the games and their tools keep it.
qint64 modificationTime(const QString &path);

/// Collects layers in the order in which the game loads them, and what the user should hear about them.
class OrderBuilder
{
public:
    explicit OrderBuilder(const LoadRequest &request);

    const LoadRequest &request() const { return m_request; }
    const LoadRules &rules() const { return m_request.rules; }
    /// The folder that the user has named.
    const FolderListing &data() const { return m_data; }

    Result<IniSettings> readInis();
    void noteRead(const QString &path) { m_order.filesRead << path; }
    void noteLocale(const QString &locale) { m_order.locales << locale; }
    void assume(const QString &assumption) { m_order.assumptions << assumption; }
    void report(const Finding &finding) { m_order.findings.push_back(finding); }
    void warn(ErrorCode code, const QString &cause, const QString &file);
    void warnOfMissing(const QString &name, const QString &listName);

    void addDataFolder(const QString &folder);
    void turnLooseFilesOff() { m_order.areLooseFilesOff = true; }

    /// An archive that is already loaded, or left out, stays as it is.
    void load(const QString &path, Layer::Origin origin, const QString &namedBy = {});
    /// Loads the archive of that name in data(), or warns that it is missing.
    void loadListed(const QString &name, Layer::Origin origin, const QString &listName);
    void leaveOut(const QString &path, const QString &why);

    /// The archives of a folder that are neither loaded nor left out yet, by name.
    QStringList undecided(const FolderListing &folder) const;
    /// Those of `paths` that come with the game, in its order.
    QStringList stockAmong(const QStringList &paths) const;

    LoadOrder finish();

private:
    Layer archiveLayer(const QString &path, Layer::Origin origin, const QString &namedBy) const;
    void putStrongestArchiveFirst();

    const LoadRequest &m_request;
    FolderListing m_data;
    LoadOrder m_order;
    std::vector<Layer> m_folders;
    std::vector<Layer> m_loaded;
    std::vector<Layer> m_leftOut;
    QSet<QString> m_decided;
};

} // namespace coffer
