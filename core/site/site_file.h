// The text of site.toml. People may edit it, so it is read as leniently as the other TOML files.
#pragma once

#include "core/site/site.h"

namespace arcscope::site {

// Leaves the folder empty. Throws an input Error that names the file and the line.
Site parseSite(const QByteArray& text, const QString& fileName = "site.toml");

// The comments go to the top.
QByteArray toToml(const Site& site);

} // namespace arcscope::site
