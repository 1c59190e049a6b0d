// Asks a running capture to send one packet.
#pragma once

#include "device/acquisition/order.h"
#include "device/controller/sender.h"

namespace arcscope::acquisition {

Order sendOrder(arcnet::NodeId destination, Bytes data,
                std::function<void(const controller::SendOutcome&)> done,
                std::function<void(const Error&)> failed);

} // namespace arcscope::acquisition
