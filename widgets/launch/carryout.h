#pragma once

#include "widgets/launch/launchrequest.h"

#include <memory>

namespace coffer {

class MainWindow;

/// Starts the work, and brings the window forward. Progress, questions and errors show there as for any other job.
void carryOut(const LaunchRequest &request, MainWindow &window);

/// Makes the first window and carries out the request in it.
std::unique_ptr<MainWindow> launch(const LaunchRequest &request);

} // namespace coffer
