#pragma once

#include "widgets/previews/preview.h"

namespace coffer {

struct PreviewKind {
    const char *untranslatedTitle;
    bool (*accepts)(ContentFormat);
    Preview *(*create)(QWidget *parent);
    bool plays = false;

    QString title() const;
};

/// The preview that suits a format; null if only its bytes can be shown.
const PreviewKind *findPreviewKind(ContentFormat format);

/// The preview that shows an archive as a whole; null for most.
const PreviewKind *findOverviewKind(const Archive &archive);

/// The one that suits everything.
const PreviewKind *hexPreviewKind();

} // namespace coffer
