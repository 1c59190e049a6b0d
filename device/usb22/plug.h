// Waits for an adapter to be on the bus with its firmware running.
#pragma once

#include "device/controller/journal.h"
#include "device/scheduler/scheduler.h"
#include "device/usb/usb_host.h"

namespace arcscope::usb22 {

// Gives the adapter if it is running. Otherwise loads its firmware, and waits for it to come back.
Task<usb::DeviceInfo> awaitRunning(scheduler::Scheduler& scheduler, usb::UsbHost& host,
                                   controller::Journal& journal, usb::DeviceInfo device);

// Waits without end for an adapter to be plugged in at the port. With `anyPort`, one that appears at another
// will do. One that is there already is on some other network.
Task<usb::DeviceInfo> awaitReplug(scheduler::Scheduler& scheduler, usb::UsbHost& host, QString port,
                                  bool anyPort);

} // namespace arcscope::usb22
