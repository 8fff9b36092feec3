#pragma once

#include "core/formats/mpq/mpqstoredfile.h"
#include "core/io/outputfile.h"

/// A file's key depends on its name, and may on its place. This changes the key without unpacking anything.
namespace coffer::mpq {

/// The parts of a stored file that the cipher covers, or would. All are counted from StoredFile::position.
struct CipherRuns {
    quint64 tableSize = 0;
    std::vector<quint32> sectorBounds{}; ///< One more than there are sectors, or none.
    quint64 end = 0; ///< Of all that is stored, the plain checksums included.
};

/// Fails if the key is not known, or the sectors do not follow their table in order.
Result<CipherRuns> findCipherRuns(const InputFile &file, const StoredFile &stored);

/// The key that a file with the key `key` in block `from` has in block `to`, under the same name.
quint32 movedKey(quint32 key, const BlockEntry &from, const BlockEntry &to);

/// Overwrites a copy of the file, which lies at `position` of `copy`. No key stands for no encryption.
Result<void> rekey(const InputFile &file, const StoredFile &stored, std::optional<quint32> newKey, OutputFile &copy,
                   quint64 position, const JobContext &context);

} // namespace coffer::mpq
