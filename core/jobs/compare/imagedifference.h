#pragma once

#include "core/content/image/imagefile.h"

namespace coffer {

/// The first picture of each of two image files, and where the two differ.
struct ImageDifference {
    struct Side {
        ImageInfo info;
        QImage picture;
    };

    Side before;
    Side after;
    /// Black where the pixels agree; elsewhere from blue over red to yellow, the brighter the larger the step.
    /// Pictures of two sizes are compared at the size of the smaller.
    QImage map{};
    quint64 differingPixels = 0;
    int largestStep = 0; ///< In any one channel, alpha too, of 255.
};

/// Nothing unless both are images that Coffer reads.
Result<std::optional<ImageDifference>> diffImages(const Source &before, const Source &after, JobContext &context);

} // namespace coffer
