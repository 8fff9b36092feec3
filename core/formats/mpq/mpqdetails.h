#pragma once

#include "core/formats/mpq/mpqattributes.h"
#include "core/formats/mpq/mpqlisting.h"

/// An archive and its files in words.
namespace coffer::mpq {

Properties describeArchive(const InputFile &file, const Directory &directory, const Catalog &catalog,
                           const std::optional<Attributes> &attributes);
Properties describeFile(const Directory &directory, const ListedFile &listed, const FileAttributes &attributes);

/// What is bent in the header and the tables, though the games accept it.
Properties describeOddities(const Directory &directory, const Catalog &catalog, std::span<const ListedFile> files);

} // namespace coffer::mpq
