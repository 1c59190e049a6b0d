// Finds an ARCNET interface and says whether it can be captured on. Each obstacle has its own remedy.
#pragma once

#include "device/net/net_host.h"
#include "device/source/provider.h"

namespace arcscope::net {

std::vector<Interface> arcnetInterfaces(NetHost& host);

// The interface of that name, or the only ARCNET one when the name is empty. Throws a device Error when it is
// not there, and an input Error when it is not ARCNET or there is a choice.
Interface findInterface(NetHost& host, const QString& name);

// Changes nothing on the interface.
source::SourceInfo examineInterface(NetHost& host, const Interface& card);

// Whether the driver is known to drop some system codes, such as BACnet's, before a capture sees them.
bool dropsSomeProtocols(NetHost& host, const Interface& card);

QString interfaceTitle(const QString& name);
QString protocolModuleRemedy();

} // namespace arcscope::net
