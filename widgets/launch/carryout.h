#pragma once

#include "widgets/launch/launchrequest.h"

namespace coffer {

class MainWindow;

/// Starts the work, and brings the window forward. Progress, questions and errors show there as for any other job.
void carryOut(const LaunchRequest &request, MainWindow &window);

} // namespace coffer
