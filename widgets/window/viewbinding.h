#pragma once

namespace coffer {

class Workspace;
struct WindowActions;

/// Joins the View menu to the archives' tabs. Tree or list is one remembered choice for all; thumbnails are a tab's
/// own.
void bindViewModes(const WindowActions &actions, Workspace *workspace);

} // namespace coffer
