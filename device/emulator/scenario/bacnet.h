// Reads what a scenario says of BACnet devices, routers and traffic.
#pragma once

#include "core/text/toml_file.h"
#include "device/emulator/scenario/scenario.h"

namespace arcscope::emulator {

// The keys that these read, in a [[node]] and in a [[traffic]].
QStringList bacnetNodeKeys();
QStringList bacnetTrafficKeys();

void readBacnetNode(const TomlTable& table, NodeSpec& node);
void readBacnetTraffic(const TomlTable& table, TrafficSpec& traffic); // once its kind is known

} // namespace arcscope::emulator
