#pragma once

#include <QRgb>
#include <QString>

/// What the game's numbers stand for. A number that has no name is given as it is.
namespace coffer::daggerfall {

QString regionName(size_t number);
QString locationTypeName(size_t type);
QRgb locationTypeColour(size_t type);
QString dungeonTypeName(size_t type);
QString buildingTypeName(size_t type);
QString skillName(size_t skill);

} // namespace coffer::daggerfall
