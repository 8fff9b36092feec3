#pragma once

#include "core/codecs/codepage.h"

#include <QHash>
#include <QMap>

namespace coffer {

/// The settings of one or more ini files. Sections and keys are matched ignoring case and spaces.
class IniSettings
{
public:
    struct Value {
        QString text;
        QString fileName; ///< Of the file that set it.
    };

    /// The file's values replace those of earlier files. Within a file the first one counts, as on Windows.
    Result<void> read(const QString &path, CodePage codePage = {});

    /// Whether no file was read.
    bool isUnknown() const { return m_isUnknown; }
    std::optional<Value> value(const QString &section, const QString &key) const;
    /// The values of "Archive 0", "Archive 1" and so on, by their numbers.
    QMap<int, Value> numbered(const QString &section, const QString &keyStart) const;

private:
    QHash<QString, Value> m_values;
    bool m_isUnknown = true;
};

} // namespace coffer
