#pragma once

#include <QString>

namespace coffer::daggerfall {

/// How a location refers to an RMB record of BLOCKS.BSA.
struct OutdoorBlockCode {
    quint8 prefix = 0;
    quint8 number = 0;
    quint8 character = 0;

    /// "TVRNAL06.RMB".
    QString name(char townLetter) const;
};

/// How a dungeon refers to an RDB record, and where it puts it.
struct DungeonBlockCode {
    qint8 x = 0;
    qint8 z = 0;
    quint16 bits = 0;

    /// "S0000999.RDB".
    QString name() const;
    bool isStart() const { return (bits & 0x400U) != 0; }
};

/// "Tavern" for "TVRNAL06.RMB"; empty for a name that is no block's.
QString explainBlockName(QStringView path);

} // namespace coffer::daggerfall
