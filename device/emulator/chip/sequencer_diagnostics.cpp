// How the sequencer sets the diagnostic bits of table 6.4.
#include "device/emulator/chip/sequencer.h"

#include <algorithm>

namespace arcscope::emulator {

using namespace chip::diagnostic;

// The chip is half duplex, so it misses a frame that began while it was transmitting.
bool Sequencer::canDecode(const Frame& frame) const
{
    return frame.coding == coding() && !m_settings.defects.deaf
        && frame.start + m_line.propagation() >= m_deafUntil;
}

void Sequencer::writeSignature()
{
    if (!std::exchange(m_signatureDue, false))
        return;
    m_buffers.ram(0) = chip::ramSignature;
    m_buffers.ram(1) = m_settings.id.value();
}

// Turns what the line has counted since the last call into RCVACT and TOKEN.
void Sequencer::latchLineBits()
{
    if (!isRunning())
        return;
    if (m_line.isBusy() || m_line.frameCount() != m_framesSeen)
        m_diagnostic |= RCVACT;
    const bool inBurst = m_state == State::Transmitting && m_frameKind == FrameKind::Burst;
    if (m_line.tokenCount(*this, coding()) != m_tokensSeen && !m_settings.defects.deaf && !inBurst)
        m_diagnostic |= TOKEN;
    forgetLineBits();
}

void Sequencer::forgetLineBits()
{
    m_framesSeen = m_line.frameCount();
    m_tokensSeen = m_line.tokenCount(*this, coding());
}

void Sequencer::watchIds()
{
    for (const arcnet::NodeId id : m_watched)
        m_line.unwatch(*this, id);
    m_watched.clear();
    if (!isRunning())
        return;
    for (const arcnet::NodeId id :
         {m_settings.id, m_settings.tentativeId, m_lingeringId, m_lingeringTentativeId}) {
        if (!id.isBroadcast() && std::ranges::find(m_watched, id) == m_watched.end()) {
            m_watched.push_back(id);
            m_line.watch(*this, id);
        }
    }
}

void Sequencer::noteInvitation(arcnet::NodeId invited)
{
    const bool tentativeWorks = m_settings.transmitter || !m_settings.defects.tentativeNeedsRing;
    m_bitsIfAnswered = 0;
    if (invited == m_settings.id || invited == m_lingeringId)
        m_bitsIfAnswered |= DUPID;
    if (tentativeWorks && (invited == m_settings.tentativeId || invited == m_lingeringTentativeId))
        m_bitsIfAnswered |= TENTID;
    if (invited == m_lingeringId)
        m_lingeringId = {};
    if (invited == m_lingeringTentativeId)
        m_lingeringTentativeId = {};
    m_answerDeadline = now() + m_times.response;
    if (invited != m_settings.id || !m_settings.transmitter)
        m_line.awaitActivity(*this);
}

void Sequencer::noteAnswer()
{
    if (now() <= m_answerDeadline)
        m_diagnostic |= m_bitsIfAnswered;
    m_bitsIfAnswered = 0;
}

std::uint8_t Sequencer::readDiagnostic()
{
    latchLineBits();
    return std::exchange(m_diagnostic, m_diagnostic & (EXCNAK | NEW_NEXTID));
}

arcnet::NodeId Sequencer::readNextId()
{
    m_diagnostic &= ~NEW_NEXTID;
    return m_nextId;
}

void Sequencer::clearAll()
{
    m_reconfigured = false;
    m_diagnostic = 0;
    m_nextId = {};
    m_naks = 0;
}

} // namespace arcscope::emulator
