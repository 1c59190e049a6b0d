#include "app/gui/adapter/firmware_import.h"

#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "device/usb/firmware_store.h"

#include <QFileInfo>
#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace arcscope::gui {

namespace {

Notice tryImport(const QString& path)
{
    try {
        const usb::FirmwareImage image = usb::importFirmware(path);
        return {
            Tone::Good,
            Tr::tr(
                "Imported the firmware from %1: %2. An adapter without firmware is now loaded with it when "
                "a capture starts.")
                .arg(QFileInfo(path).fileName(), describe(image))};
    } catch (const Error& error) {
        return Notice::of(error);
    }
}

} // namespace

void importFirmware(Session& session, const QString& path)
{
    auto* watcher = new QFutureWatcher<Notice>(&session);
    QObject::connect(watcher, &QFutureWatcherBase::finished, &session, [&session, watcher] {
        watcher->deleteLater();
        session.notify(watcher->result());
    });
    watcher->setFuture(QtConcurrent::run(tryImport, path));
}

} // namespace arcscope::gui
