#include "widgets/launch/carryout.h"

#include "core/base/tr.h"
#include "core/formats/registry.h"
#include "core/jobs/packing/recipefile.h"
#include "widgets/browser/archivetab.h"
#include "widgets/common/filedialogs.h"
#include "widgets/transfer/transfers.h"
#include "widgets/window/mainwindow.h"
#include "widgets/window/workspace.h"

#include <future>

namespace coffer {

namespace {

/// A folder of its own: in a game's data folder, loose files would override those of every mod.
QString folderBeside(const QString &archivePath)
{
    const QFileInfo archive(archivePath);
    const QDir parent = archive.dir();
    const QString name = archive.completeBaseName();
    const QFileInfo plain(parent.filePath(name));
    const bool isUsable = name.count(u'.') < name.size() && !plain.isSymLink() && (!plain.exists() || plain.isDir());
    return parent.filePath(isUsable ? name : Tr::tr("%1 files").arg(archive.fileName()));
}

void extractHere(const QStringList &paths, MainWindow &window)
{
    auto *transfers = window.findChild<Transfers *>();
    for (const QString &path : paths) {
        window.findChild<Workspace *>()->visit(
            path, [path](JobContext &) { return openArchive(path); },
            [path, transfers](ArchiveTab &tab) { transfers->extractTo(tab.allItems(), {folderBeside(path)}); });
    }
}

} // namespace

void carryOut(const LaunchRequest &request, MainWindow &window)
{
    // First, so that archives are read while the window appears.
    if (request.action == LaunchRequest::Action::Open)
        window.openPaths(request.paths);
    else if (request.action == LaunchRequest::Action::ExtractHere)
        extractHere(request.paths, window);

    window.setWindowState(window.windowState() & ~Qt::WindowMinimized);
    window.show();
    window.raise();
    window.activateWindow();

    if (request.action == LaunchRequest::Action::Build) {
        window.startWizard(request.paths);
    } else if (request.action == LaunchRequest::Action::ExtractHere && request.paths.isEmpty()) {
        // An application menu offers the desktop entry's actions too, and has no files to give.
        chooseExisting(&window, Tr::tr("Extract Here"), {}, QFileDialog::ExistingFiles,
                       [&window](const QStringList &paths) { extractHere(paths, window); });
    }
}

std::unique_ptr<MainWindow> launch(const LaunchRequest &request)
{
    // The window takes a while to make, and the first archive can be read meanwhile.
    const QString first = request.paths.value(0);
    std::shared_future<Result<ArchivePtr>> reading;
    if (request.action == LaunchRequest::Action::Open && QFileInfo(first).isFile() && !packing::isNamedAsRecipe(first))
        reading = std::async(std::launch::async, [first] { return openArchive(first); });

    auto window = std::make_unique<MainWindow>();
    if (reading.valid())
        window->findChild<Workspace *>()->offer(first, [reading](JobContext &) { return reading.get(); });
    carryOut(request, *window);
    return window;
}

} // namespace coffer
