// Takes the adapter's firmware from a file of the user's. A USB recording can be long, so a pool thread reads
// it.
#pragma once

#include <QString>

namespace arcscope::gui {

class Session;

// Returns at once. The outcome comes as a notice.
void importFirmware(Session& session, const QString& path);

} // namespace arcscope::gui
