// Writes settings in the INI form that QSettings reads.
#pragma once

#include <QVariantMap>

namespace arcscope::gui {

QByteArray toIniText(const QVariantMap& settings);

} // namespace arcscope::gui
