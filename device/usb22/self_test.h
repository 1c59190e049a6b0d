// Tries each thing that the driver assumes about the USB22, as far as the chosen mode allows.
#pragma once

#include "device/source/self_test_report.h"
#include "device/source/source_options.h"
#include "device/usb/usb_host.h"

#include <functional>
#include <stop_token>

namespace arcscope::usb22 {

// Occupies the calling thread, and leaves the adapter off the ring. When stopped, it reports what it has.
// Throws an Error only when the adapter cannot be opened.
source::SelfTestReport runSelfTest(const source::SourceOptions& options, std::shared_ptr<usb::UsbHost> host,
                                   const std::stop_token& stop, std::function<void(const QString&)> progress);

} // namespace arcscope::usb22
