#pragma once

#include "core/formats/package/protocol.h"
#include "core/io/inputfile.h"

namespace coffer::package {

struct PackageType {
    Container container;
    Codec wrapping = Codec::None; ///< Around a tar.
    const char *name = "";
};

/// By the first bytes. Fails with NotAnArchive, whose cause names a package that Coffer does not open.
Result<PackageType> recognise(const InputFile &file);

/// A package's directory as the helper gives it. Each file's block exists.
struct Listing {
    std::vector<Block> blocks{};
    std::vector<Member> members{};
    Problem damage = Problem::None; ///< What ended the list early.
};

Result<Listing> listPackage(const InputFile &file, const PackageType &type, const JobContext &context);

} // namespace coffer::package
