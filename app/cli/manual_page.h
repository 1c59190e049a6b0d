// The manual page of arcscope-cli, made from what the commands declare, so that it cannot fall behind them.
#pragma once

#include <QString>

namespace arcscope::cli {

QString manualPage(const QString& description, const QString& exitStatuses); // as roff

} // namespace arcscope::cli
