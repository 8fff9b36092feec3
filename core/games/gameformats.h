#pragma once

#include "core/games/game.h"

#include <QJsonObject>

namespace coffer {

/// A game with all that follows from the "format" of its entry in the table: writer, codecs and extras.
Result<Game> gameWithFormat(const QString &id, const QJsonObject &format);

} // namespace coffer
