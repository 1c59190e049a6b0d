// Asks a running capture to read from BACnet devices. What they answer is in the trace too.
#pragma once

#include "device/commands/bacnet_client.h"
#include "device/commands/command.h"

namespace arcscope::commands {

Command bacnetReadCommand(const points::Address& device, const points::PropertyReference& property,
                          std::stop_token stop, std::function<void(const BacnetReply&)> done,
                          std::function<void(const Error&)> failed);

struct ScanProgress {
    std::optional<points::Address> device; // none while it looks for devices
    std::size_t devicesDone = 0;
    std::size_t devices = 0;
    std::size_t objectsDone = 0; // of this device
    std::size_t objects = 0;

    QString text() const;
    int percent() const;
};

struct ScanResult {
    std::size_t devices = 0;
    std::size_t objects = 0;
    QStringList problems; // a sentence for each device that could not be read whole
    QStringList silence;  // on the nodes and networks from which no I-Am came. They may hold no BACnet device
    bool wasStopped = false;
};

struct ScanPlan {
    std::optional<points::Address> device; // without one, all that answer Who-Is
    bool throughRouters = true;
    std::stop_token stop;

    // It is filled on the acquisition thread, and has what was read even if the scan is cut short.
    std::shared_ptr<points::Collector> collector = std::make_shared<points::Collector>();
    std::function<void(const ScanProgress&)> progress;
};

// Reads each device's list of objects, and each object's name, value, units, status and priority array.
Command bacnetScanCommand(ScanPlan plan, std::function<void(const ScanResult&)> done,
                          std::function<void(const Error&)> failed);

} // namespace arcscope::commands
