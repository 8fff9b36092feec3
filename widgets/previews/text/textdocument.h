#pragma once

#include "core/content/text/decodedtext.h"
#include "core/content/text/syntax/language.h"
#include "core/content/text/textrows.h"

#include <memory>

class QTextDocument;

namespace coffer {

/// Text that is ready for a TextView.
struct TextDocument {
    TextRows rows;
    std::shared_ptr<QTextDocument> document;
    Tokens tokens{};

    /// Filling a QTextDocument takes long enough to be felt, so call this on a worker. The result belongs to the GUI
    /// thread, wherever its last copy is dropped.
    static Result<TextDocument> build(const QString &text, const Language *language, const JobContext &context);
};

} // namespace coffer
