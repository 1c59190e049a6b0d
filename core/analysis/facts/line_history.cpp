#include "core/analysis/facts/line_history.h"

#include "core/base/tr.h"
#include "core/chip/registers.h"

namespace arcscope::analysis {

namespace {

constexpr std::size_t maxSpells = 2000;

QString inWords(LineState state)
{
    switch (state) {
    case LineState::Ring: return Tr::tr("A ring is running");
    case LineState::Silent: return Tr::tr("The line is silent");
    case LineState::NoToken: return Tr::tr("The line is active, but has no token");
    case LineState::LoneNode: return Tr::tr("One node is alone on the line");
    case LineState::Alone: break;
    }
    return Tr::tr("No node answers the adapter");
}

// COM20020 revision D datasheet, 6.8.1 and 6.8.2.
QString meaningOf(LineState state, bool activity, bool token, bool transmitterOn)
{
    if (!activity) {
        return transmitterOn ? Tr::tr("The chip transmits, but does not receive its own signal: its "
                                      "transmitter or receiver is faulty.")
                             : Tr::tr("The chip receives nothing, so it is not connected to a live network.");
    }
    if (!token) {
        return Tr::tr("The chip detects activity, but no token from another node. There may be no other "
                      "node, or the cause is damaged data, a faulty line driver, wrong wiring, noise or a "
                      "reconfiguration in progress.");
    }
    if (state == LineState::LoneNode) {
        return transmitterOn
            ? Tr::tr("The chip receives tokens, but from one node only.")
            : Tr::tr("The chip receives tokens, and its own lost-token timer never expires. So it is being "
                     "offered the token, which happens only on a network of one node.");
    }
    return transmitterOn
        ? Tr::tr("The chip detects activity and other nodes' tokens, and takes part in the ring.")
        : Tr::tr("The chip detects activity and tokens. The network runs without the adapter.");
}

} // namespace

void LineHistory::enter(std::optional<LineState> state, Moment moment, const arcnet::NodeSet& nodes)
{
    m_sawRing |= state == LineState::Ring && nodes.size() > 1;
    if (std::exchange(m_state, state) == state)
        return;
    if (!m_spells.empty() && !m_spells.back().to)
        m_spells.back().to = moment.time;
    if (state && state != LineState::Ring)
        m_spells.push_back({*state, moment, {}, m_sawRing, nodes});
    if (m_spells.size() > maxSpells)
        m_spells.pop_front();
}

LineReading readTappedLine(LineState state)
{
    const QString meaning = state == LineState::Silent ? Tr::tr("The analyzer sees no pulses.")
        : state == LineState::NoToken ? Tr::tr("The analyzer sees pulses, but no token among them.")
        : state == LineState::Ring
        ? Tr::tr("The analyzer sees the nodes pass the token.")
        : Tr::tr("The analyzer sees one node offer the token to every ID, and no node answers.");
    return {inWords(state), {}, meaning};
}

LineReading readLine(LineState state, std::uint8_t diagnosticBits, bool transmitterOn)
{
    const bool activity = diagnosticBits & chip::diagnostic::RCVACT;
    const bool token = diagnosticBits & chip::diagnostic::TOKEN;
    return {inWords(state),
            QString("RCVACT=%1, TOKEN=%2, TXEN=%3").arg(activity).arg(token).arg(transmitterOn),
            meaningOf(state, activity, token, transmitterOn)};
}

} // namespace arcscope::analysis
