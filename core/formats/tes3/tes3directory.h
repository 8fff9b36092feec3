#pragma once

#include "core/archive/finding.h"
#include "core/formats/tes3/tes3hash.h"

#include <QByteArray>

#include <span>

/// What building and editing share.
namespace coffer::tes3 {

struct Record {
    Hash hash;
    QByteArray name;
    size_t item; ///< The index of its entry in the draft or the revision.
    quint64 size;
    quint64 offset = 0; ///< From the end of the directory.
};

quint64 directorySize(std::span<const Record> records);
/// `records` are in the order of their hashes.
QByteArray writeDirectory(std::span<const Record> records);

/// Adds advice if tools disagree on the record's hash.
void adviseOnName(const Record &record, const QString &path, Findings &findings);

} // namespace coffer::tes3
