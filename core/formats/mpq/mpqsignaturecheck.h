#pragma once

#include "core/archive/signature.h"
#include "core/formats/mpq/mpqcatalog.h"

namespace coffer::mpq {

/// Checks both kinds of signature. An archive that has both is valid only if both are.
Result<SignatureVerdict> checkSignatures(const InputFile &file, const Directory &directory, const Catalog &catalog,
                                         const SignatureOptions &options, const JobContext &context);

/// Which kinds the archive carries, valid or not: "weak", "strong".
QStringList signatureKinds(const InputFile &file, const Directory &directory, const Catalog &catalog);

} // namespace coffer::mpq
