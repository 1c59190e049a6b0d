// Reads a scenario's [tap] table.
#pragma once

#include "core/text/toml_file.h"
#include "device/emulator/scenario/scenario.h"

namespace arcscope::emulator {

// "150", "-150 ppm". Both functions throw an input Error.
double parsePpm(const QString& text);

TapSpec readTap(const TomlTable& table);

} // namespace arcscope::emulator
