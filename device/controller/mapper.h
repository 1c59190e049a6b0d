// Keeps the map of the ring: sweeps all IDs at the start and after each reconfiguration, and in between
// checks the known nodes again and again, since a node that leaves causes no reconfiguration.
#pragma once

#include "device/controller/token_probe.h"

namespace arcscope::controller {

struct NetworkMap {
    arcnet::NodeSet nodes; // without the adapter
    Duration sweep{};      // how long the sweep took
    std::optional<Rotation> rotation;
    bool asMember = false; // the adapter was on the ring from the start of the sweep
};

class Mapper {
public:
    // The firmware runs in every mode but passive.
    Mapper(Context& context, bool firmwareRuns);

    // The witness is any node that is known to take the token.
    Task<> run(std::optional<arcnet::NodeId> witness);

    // Nothing until the first sweep has ended.
    const std::optional<NetworkMap>& map() const { return m_map; }

    // Who is on the ring just now, which a map from the last sweep may no longer say.
    const arcnet::NodeSet& present() const { return m_present; }

    // Why this adapter cannot map, once that has been found.
    const std::optional<Error>& obstacle() const { return m_obstacle; }

    // Whether the firmware leaves the diagnostic register alone, once that is known.
    std::optional<bool> hasDiagnosticsToItself() const { return m_diagnosticsOurs; }

private:
    enum class Purpose { Sweep, Check };

    Task<> sweep();
    Task<> checkKnownNodes();
    Task<> checkDiagnostics();
    Task<arcnet::NodeSet> findAmong(arcnet::NodeSet ids, Purpose purpose);
    Task<Look> lookAt(arcnet::NodeId id, TokenProbe::Manner manner);
    Task<bool> explainEmptySweep(std::uint64_t reconfigurationsBefore);
    Task<> addSuccessor(arcnet::NodeSet& found);
    Task<std::optional<Rotation>> timeRotation();
    void addPassedOver(arcnet::NodeSet& ids);
    void nodeSeen(arcnet::NodeId id);
    void nodeGone(arcnet::NodeId id);
    void publish(NetworkMap map);
    void giveUp(const char* code, Error (*why)());

    Context& m_context;
    TokenProbe m_probe;
    std::optional<bool> m_diagnosticsOurs;
    std::optional<NetworkMap> m_map;
    std::optional<Error> m_obstacle;
    arcnet::NodeSet m_present;
    arcnet::NodeSet m_departed;
    std::size_t m_departedTried = 0;
    std::optional<arcnet::NodeId> m_witness; // a node that Tentative ID has seen
    std::array<Instant, 256> m_lastSeen{};
    Instant m_checkDue = never;
    Instant m_publishedAt;
    std::uint64_t m_reconfigurationsChecked = 0;
};

} // namespace arcscope::controller
