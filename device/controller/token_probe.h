// Asks whether a node takes the token, through Tentative ID (COM20051I datasheet, "Generating Network Maps").
// A yes is one bit. A no needs proof that the token has been all the way round meanwhile: on the ring
// DUPID gives that, and off the ring it is calculated from the line's time.
#pragma once

#include "device/controller/context.h"

namespace arcscope::controller {

// One spell of watching an ID.
struct Look {
    arcnet::NodeId id;
    Instant from;
    Instant to;
    bool answered = false;
    bool wentRound = false; // the token came to us twice
    Duration running{};     // how much of it the ring ran and the chip could hear
    Duration quiet{};       // and how much of that was free of packets
};

struct Rotation {
    Duration time{};
    bool measured = false; // false when it is quicker than we can read a register
};

class TokenProbe {
public:
    explicit TokenProbe(Context& context)
        : m_context(context)
        , m_chip(context.chip)
    {
    }

    // A packet is known only when it has ended. A hasty look does not wait for that, and may prove nothing.
    enum class Manner { Hasty, Patient };
    Task<Look> look(arcnet::NodeId id, Manner manner);

    // Fills in how the look's time was spent. Gives false while that cannot be known yet.
    bool account(Look& look) const;
    bool provesAbsence(const Look& look) const;

    // What is known of the ring's size sets how long a look must be. Both only ever lengthen it.
    void expectNodes(int count) { m_nodes = std::max(m_nodes, count); }
    void expectEmptyRing();
    void forgetRing();

    // Times the token's return to us, or off the ring to a node that is known to be there.
    Task<std::optional<Rotation>> timeRotation(arcnet::NodeId witness, Duration atLeast);

    // False when the firmware reads the diagnostic register too, which clears the bits that we wait for.
    // Nothing when the witness does not show.
    Task<std::optional<bool>> hasDiagnosticsToItself(arcnet::NodeId witness);

private:
    Instant accountedUntil() const;
    void accountUntil(Look& look, Instant end) const;
    Duration idleRotation() const;
    Duration quietNeeded() const { return 2 * idleRotation(); }
    Task<std::optional<Duration>> sightTwice(arcnet::NodeId witness);
    Task<bool> staysLatched(arcnet::NodeId witness, Duration exposure, Duration delay);

    Context& m_context;
    Controller& m_chip;
    int m_nodes = 0;
    Duration m_idleRotation{}; // the longest measured, less its packets
    Duration m_rotation{};     // the longest measured
};

} // namespace arcscope::controller
