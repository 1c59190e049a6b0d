// Attaches an adapter for the sake of a single order, and leaves again.
#pragma once

#include "device/acquisition/attach_options.h"
#include "device/acquisition/order.h"

namespace arcscope::cli {

// The maker is given two functions, of which the order must call one when it is over.
// Throws what the order failed with, and a device Error when the user interrupts it.
using OrderMaker =
    std::function<acquisition::Order(std::function<void()> done, std::function<void(const Error&)> failed)>;
void runOneOrder(const acquisition::AttachOptions& options, const OrderMaker& makeOrder);

} // namespace arcscope::cli
