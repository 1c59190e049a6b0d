#include "app/gui/adapter/firmware_import.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "device/usb22/firmware_store.h"

#include <QFileInfo>

namespace arcscope::gui {

void importFirmware(Session& session, const QString& path)
{
    session.jobs().start(
        &session.notices(), [path] { return describe(usb22::importFirmware(path)); },
        [&session, path](const QString& image) {
            session.notices().post(
                {Tone::Good,
                 Tr::tr("Imported the firmware from %1: %2. An adapter without firmware is now "
                        "loaded with it when a capture starts.")
                     .arg(QFileInfo(path).fileName(), image)});
        },
        session.notices().reporter());
}

} // namespace arcscope::gui
