// Follows the requests that change a device, up to their replies: writes, restarts and communication control.
// It also knows which read an error answers.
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
        std::optional<DeviceEvent> command;
        std::optional<ObjectId> deleted;
        std::uint64_t firstNumber = 0; // in the catalog's list, if it is within the period
    };

    struct Read {
        trace::RecordNumber record = 0;
        PropertyReference target;
    };

    void addRequest(Catalog& catalog, const Message& message);
    static void settleWrites(Catalog& catalog, const Message& reply, Pending& pending);
    static void settleCommand(Catalog& catalog, const Message& reply, Pending& pending);

    std::map<trace::RecordNumber, Pending> m_pending;
    std::vector<Read> m_reads{1024}; // the latest, by their numbers
};

// What a reply says of its request.
Outcome outcomeOf(const decode::BacnetFacts& reply, trace::RecordNumber number);

} // namespace arcscope::points
