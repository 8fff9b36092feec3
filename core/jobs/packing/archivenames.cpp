#include "core/jobs/packing/archivenames.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace coffer::packing {

namespace {

/// Not translated, as a recipe gives the same files in every language.
constexpr QStringView partWord = u" - Part";

} // namespace

ArchiveNames::ArchiveNames(const QString &path, const Game &game)
    : m_game(&game)
{
    const QFileInfo info(path);
    m_folder = path.chopped(info.fileName().size());
    m_stem = info.completeBaseName();
    // Blizzard's games have many extensions for one format.
    const bool isFree = game.loading.method == LoadingRules::Method::Unknown && !info.suffix().isEmpty();
    const bool isRight = info.suffix().compare(game.extension, Qt::CaseInsensitive) == 0;
    m_extension = isFree || isRight ? info.suffix() : game.extension;
    for (const QString &suffix : {game.loading.mainSuffix, game.loading.textureSuffix}) {
        if (!suffix.isEmpty() && m_stem.endsWith(suffix, Qt::CaseInsensitive)) {
            m_stem.chop(suffix.size());
            break;
        }
    }
}

QString ArchiveNames::stemOf(int part) const
{
    return part == 0 ? m_stem : u"%1%2%3"_s.arg(m_stem, partWord, QString::number(part + 1));
}

QString ArchiveNames::pathOf(int part, bool holdsTextures) const
{
    const QString &suffix = holdsTextures ? m_game->loading.textureSuffix : m_game->loading.mainSuffix;
    return beside(stemOf(part) + suffix + u'.' + m_extension);
}

bool ArchiveNames::covers(QStringView fileName) const
{
    if (!fileName.startsWith(m_stem))
        return false;
    QStringView rest = fileName.sliced(m_stem.size());
    if (rest.startsWith(partWord)) {
        rest = rest.sliced(partWord.size());
        while (!rest.isEmpty() && rest.front().isDigit())
            rest = rest.sliced(1);
    }
    const auto is = [&](const QString &suffix) { return rest == QString(suffix + u'.' + m_extension); };
    return is(m_game->loading.mainSuffix) || is(m_game->loading.textureSuffix);
}

} // namespace coffer::packing
