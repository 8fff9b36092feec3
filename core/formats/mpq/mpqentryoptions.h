#pragma once

#include "core/archive/entryoption.h"
#include "core/formats/mpq/mpqwriter.h"

/// The options that an MPQ has for each file, besides its compression.
namespace coffer::mpq {

constexpr QStringView localeKey = u"locale";
constexpr QStringView encryptionKey = u"encryption";

EntryOption localeOption(quint16 present);
EntryOption encryptionOption(Encryption present);

std::optional<quint16> chosenLocale(const QVariantMap &options);
std::optional<Encryption> chosenEncryption(const QVariantMap &options);

} // namespace coffer::mpq
