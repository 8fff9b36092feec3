#include "core/base/tr.h"
#include "core/io/platform.h"
#include "core/language/translation.h"
#include "widgets/launch/carryout.h"
#include "widgets/launch/singleinstance.h"
#include "widgets/settings/settingsdialog.h"
#include "widgets/window/mainwindow.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace coffer;

namespace {

/// Ends the process after --help, --version or wrong usage.
LaunchRequest parseArguments(const QCoreApplication &application)
{
    const QCommandLineOption extractHere(u"extract-here"_s, Tr::tr("Extract each archive into a folder beside it."));
    const QCommandLineOption build(u"build"_s, Tr::tr("Begin a new archive of the folders and files."));

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Browse, preview, extract and build game archives."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions({extractHere, build});
    parser.addPositionalArgument(u"FILE"_s, Tr::tr("Archives to open, or folders to pack."), u"[FILE...]"_s);
    parser.process(application);
    if (parser.isSet(extractHere) && parser.isSet(build))
        parser.showHelp(2);

    using enum LaunchRequest::Action;
    const LaunchRequest::Action otherwise = parser.isSet(build) ? Build : Open;
    return LaunchRequest::fromArguments(parser.isSet(extractHere) ? ExtractHere : otherwise,
                                        parser.positionalArguments());
}

} // namespace

int main(int argc, char **argv)
{
    useUtf8IfLocaleIsBare();
    surviveFileSizeLimit();
    allowManyOpenFiles();
    tuneAllocator();
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName(u"Coffer"_s);
    QCoreApplication::setApplicationName(u"Coffer"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(COFFER_VERSION));
    QGuiApplication::setDesktopFileName(u"org.example.coffer"_s);
    const Translation translation = Translation::chosen(languageSetting());

    const LaunchRequest request = parseArguments(application);
    SingleInstance instance(SingleInstance::desktopAddress());
    // Whoever starts Coffer with nothing to do wants another window.
    if (request == LaunchRequest())
        instance.claim();
    else if (instance.handOver(request))
        return 0;

    const std::unique_ptr<MainWindow> window = launch(request);
    QObject::connect(&instance, &SingleInstance::requested, window.get(),
                     [&window](const LaunchRequest &later) { carryOut(later, *window); });
    return QApplication::exec();
}
