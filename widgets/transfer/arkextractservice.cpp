#include "widgets/transfer/arkextractservice.h"

#include "core/base/tr.h"

#include <QMimeData>
#include <QUrl>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#endif

namespace coffer {

void ArkExtractService::advertise([[maybe_unused]] QMimeData &data)
{
#ifdef QT_DBUS_LIB
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS"))
        return;
    QDBusConnection bus = QDBusConnection::sessionBus();
    const QString path = u"/DndExtract"_s;
    if (bus.objectRegisteredAt(path) != this && !bus.registerObject(path, this, QDBusConnection::ExportScriptableSlots))
        return;
    data.setData(u"application/x-kde-ark-dndextract-service"_s, bus.baseService().toUtf8());
    data.setData(u"application/x-kde-ark-dndextract-path"_s, path.toUtf8());
#endif
}

void ArkExtractService::extractSelectedFilesTo(const QString &destination)
{
    Q_EMIT extractionRequested(destination.startsWith(u"file:") ? QUrl(destination).toLocalFile() : destination);
}

} // namespace coffer
