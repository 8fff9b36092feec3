#pragma once

#include "app/package-helper/sevenzipfields.h"

#include <optional>
#include <vector>

/// The part of a 7z header that tells where content lies and how it is packed.
namespace coffer::package::sevenzip {

struct Streams {
    std::vector<Block> blocks{};
    std::vector<Member> members{}; ///< The files that have content, in order, without their names.
};

/// The settings of a Codec::Bcj2 block are the header of an archive that holds it alone.
Streams readStreams(Cursor &cursor);

} // namespace coffer::package::sevenzip
