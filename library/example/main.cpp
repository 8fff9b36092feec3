#include <QApplication>
#include <QTreeView>

#include <Coffer/archiveitemmodel.h>

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    Coffer::ArchiveReader reader;
    if (!reader.open(QApplication::arguments().value(1))) {
        qCritical("%s", qUtf8Printable(reader.errorString()));
        return 1;
    }
    Coffer::ArchiveItemModel model;
    model.setArchive(reader);

    QTreeView view;
    view.setModel(&model);
    view.setWindowTitle(reader.formatName());
    view.show();
    return QApplication::exec();
}
