#pragma once

#include "core/archive/source.h"
#include "core/games/gamerules.h"

/// The header of a plugin (.esp, .esm, .esl), from Morrowind to Starfield.
namespace coffer {

struct PluginHeader {
    enum class Layout { Morrowind, Oblivion, Later };

    Layout layout = Layout::Later;
    float version = 0;
    quint16 formVersion = 0;
    quint32 flags = 0; ///< As stored. Bit 0 marks a master in every game.
    QStringList masters{};
};

/// Reads only the first record.
Result<PluginHeader> readPluginHeader(const Source &source, JobContext &context);
Result<PluginHeader> readPluginHeader(const QString &path);

/// The ids of the games that the plugin may be for, the likeliest first.
QStringList gamesOfPlugin(const PluginHeader &header);

QByteArray emptyPlugin(const EmptyPluginRules &rules);

/// Whether the name ends as a plugin of any game does.
bool isPluginName(QStringView fileName);

/// Whether an active plugin of this file name makes the game load an archive of that one.
bool pluginLoadsArchive(const LoadingRules &rules, QStringView plugin, QStringView archive);

} // namespace coffer
