#include "core/base/error.h"

#include "core/base/tr.h"

#include <QDir>
#include <QHash>

namespace coffer {

Error Error::cancelled()
{
    return {ErrorCode::Cancelled, Tr::tr("cancelled")};
}

Error Error::inFile(const QString &path) const
{
    return {code, cause, file.isEmpty() ? path : file, entry};
}

Error Error::inEntry(const QString &path) const
{
    return {code, cause, file, entry.isEmpty() ? path : entry};
}

QString Error::message() const
{
    QStringList parts{QDir::toNativeSeparators(file), entry, cause};
    parts.removeAll(QString());
    return parts.join(u": ");
}

std::vector<ErrorGroup> groupByCause(const std::vector<Error> &errors)
{
    std::vector<ErrorGroup> groups;
    QHash<std::pair<QString, QString>, size_t> positions;
    for (const Error &error : errors) {
        const bool isOfEntry = !error.entry.isEmpty();
        const std::pair key(error.cause, isOfEntry ? error.file : QString());
        const size_t position = positions.value(key, groups.size());
        if (position == groups.size()) {
            positions.insert(key, position);
            groups.push_back({error});
        } else {
            groups[position].shared = {error.code, error.cause, key.second};
        }
        groups[position].places << (isOfEntry ? error.entry : QDir::toNativeSeparators(error.file));
    }
    for (ErrorGroup &group : groups) {
        if (group.places.size() == 1)
            group.places.clear();
    }
    return groups;
}

} // namespace coffer
