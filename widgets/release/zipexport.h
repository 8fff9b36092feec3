#pragma once

#include "core/jobs/extract.h"

class QWidget;

namespace coffer {

class JobMonitor;
class MessageBar;

/// "Export as Zip": asks for a file, writes it in the background and reports in the message bar.
/// The suggested name is that of the items' one folder or file, or else that of `archivePath`.
void exportAsZip(std::vector<ExtractItem> items, const QString &archivePath, JobMonitor *jobs, MessageBar *messages,
                 QWidget *window);

} // namespace coffer
