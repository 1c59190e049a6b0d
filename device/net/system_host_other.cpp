#include "device/net/net_host.h"

namespace arcscope::net {

std::unique_ptr<NetHost> makeSystemHost()
{
    return nullptr;
}

} // namespace arcscope::net
