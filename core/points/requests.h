// Follows the requests that change a device, up to their replies: writes, restarts and communication control.
#pragma once

#include "core/points/message.h"

namespace arcscope::points {

class Requests {
public:
    // `request` is the packet that this one answers, or 0.
    void add(Catalog& catalog, const Message& message, trace::RecordNumber request);

private:
    struct Pending {
        Phase phase{};
        std::vector<Write> writes;
        std::optional<DeviceEvent> order;
        std::uint64_t firstNumber = 0; // in the catalog's list, if it is within the period
    };

    void addRequest(Catalog& catalog, const Message& message);
    static void settleWrites(Catalog& catalog, const Message& reply, Pending& pending);
    static void settleOrder(Catalog& catalog, const Message& reply, Pending& pending);

    std::map<trace::RecordNumber, Pending> m_pending;
};

// What a reply says of its request.
Outcome outcomeOf(const decode::BacnetFacts& reply, trace::RecordNumber number);

} // namespace arcscope::points
