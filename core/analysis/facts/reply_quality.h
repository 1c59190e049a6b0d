// How good the replies of one BACnet device are: how long they take, and which requests it refuses.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/decode/bacnet_facts.h"

#include <map>

namespace arcscope::analysis {

// Counts times in steps of about a fifth, which is enough for a median.
class ReplyTimes {
public:
    void add(Duration time);

    std::uint64_t count() const { return m_count; }
    Duration median() const; // the mean of the step that holds it

private:
    struct Step {
        std::uint64_t count = 0;
        double seconds = 0; // in all
    };

    std::array<Step, 96> m_steps{};
    std::uint64_t m_count = 0;
};

struct Refusal {
    decode::bacnet::ConfirmedService service{};
    QString reason;
    Sightings seen;
    arcnet::NodeSet askers;
};

class Refusals {
public:
    // Takes each reply. It leaves out the refusals by which a client learns what a device has and can do.
    void add(Moment moment, decode::bacnet::ConfirmedService service, arcnet::NodeId asker,
             const decode::BacnetFacts& reply);

    const Sightings& all() const { return m_all; }
    std::vector<Refusal> commonest() const; // first
    std::uint64_t repliesTo(decode::bacnet::ConfirmedService service) const
    {
        return m_replies[indexOf(service)];
    }

private:
    static constexpr std::size_t serviceCount = 40; // the last stands for the unknown ones

    static std::size_t indexOf(decode::bacnet::ConfirmedService service)
    {
        return std::min(std::size_t(service), serviceCount - 1);
    }

    Sightings m_all;
    std::map<std::tuple<decode::bacnet::ConfirmedService, decode::bacnet::PduType, std::uint32_t>, Refusal>
        m_kinds;
    std::array<std::uint64_t, serviceCount> m_replies{};
};

} // namespace arcscope::analysis
