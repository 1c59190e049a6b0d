// Collects recorded packets, and makes a plan that sends them again with their timing.
#pragma once

#include "core/arcnet/packet.h"
#include "core/trace/record.h"
#include "device/bench/plan.h"

namespace arcscope::bench {

// "2", "0,5", "10x". Throws an input Error.
double parseSpeed(const QString& text);

class Replay {
public:
    static constexpr std::size_t maxPackets = 1'000'000;

    struct Choice {
        std::optional<arcnet::NodeId> sender; // without one, all
        double speed = 1;
    };

    // Takes records in their order, and passes over events. Throws an input Error past the limit.
    void add(const trace::Record& record);

    const arcnet::NodeSet& senders() const { return m_senders; } // of the packets that can be sent
    std::uint64_t unusable() const { return m_unusable; }

    // Both throw an input Error when it would take too long.
    Plan plan(const Choice& choice) const;
    QStringList announcement(const Choice& choice) const; // what will go on the line, and what will not

private:
    struct Entry {
        Timestamp time;
        arcnet::Packet packet;
    };

    void forEach(const Choice& choice,
                 const std::function<void(Duration, const arcnet::Packet&)>& take) const;

    std::vector<Entry> m_entries;
    arcnet::NodeSet m_senders;
    std::uint64_t m_unusable = 0;
};

} // namespace arcscope::bench
