#pragma once

#include "core/base/jobcontext.h"

namespace coffer {

/// Keeps a file that is about to be replaced as "NAME.bak", or "NAME.2.bak" and so on, and returns that path. An
/// earlier backup is never overwritten. Where it can, it only gives the file a second name, so remove the backup again
/// if the file is not replaced after all.
Result<QString> keepBackup(const QString &path, JobContext &context);

} // namespace coffer
