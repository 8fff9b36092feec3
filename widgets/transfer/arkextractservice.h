#pragma once

#include <QObject>

class QMimeData;

namespace coffer {

/// The protocol of KDE's Ark: instead of copying staged files, a file manager that knows it calls back over D-Bus with
/// the folder of the drop.
class ArkExtractService : public QObject
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.kde.ark.DndExtract")

public:
    using QObject::QObject;

    /// Adds the address to call. Does nothing where there is no session bus.
    void advertise(QMimeData &data);

public Q_SLOTS:
    /// `destination` is a path or a file URL.
    Q_SCRIPTABLE void extractSelectedFilesTo(const QString &destination);

Q_SIGNALS:
    void extractionRequested(const QString &folder);
};

} // namespace coffer
