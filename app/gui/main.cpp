#include "core/base/englishplurals.h"
#include "core/base/tr.h"
#include "core/io/platform.h"
#include "widgets/window/mainwindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QUrl>

using namespace coffer;

int main(int argc, char **argv)
{
    useUtf8IfLocaleIsBare();
    surviveFileSizeLimit();
    allowManyOpenFiles();
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName(u"Coffer"_s);
    QCoreApplication::setApplicationName(u"Coffer"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(COFFER_VERSION));
    EnglishPlurals plurals;
    QCoreApplication::installTranslator(&plurals);

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Browse, preview, extract and build game archives."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(u"FILE"_s, Tr::tr("Archives to open, or folders to pack."), u"[FILE...]"_s);
    parser.process(application);

    QStringList paths;
    for (const QString &argument : parser.positionalArguments())
        paths << (argument.startsWith(u"file://") ? QUrl(argument).toLocalFile() : argument);

    MainWindow window;
    // First, so that archives are read while the window appears.
    window.openPaths(paths);
    window.show();
    return QApplication::exec();
}
