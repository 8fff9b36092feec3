#pragma once

namespace coffer {

class Workspace;
struct WindowActions;

/// Makes the one filter box, with its keys, serve whichever tab is current.
void bindFilter(const WindowActions &actions, Workspace *workspace);

} // namespace coffer
