// Asks the kernel about network interfaces. Unlike /sys/class/net, netlink always answers for the network
// namespace that the program runs in.
#pragma once

#include "device/net/net_host.h"

namespace arcscope::net {

// The interface of that name if there is one, or all of them for an empty name. Throws a device Error.
std::vector<Interface> queryInterfaces(const QString& name);

} // namespace arcscope::net
