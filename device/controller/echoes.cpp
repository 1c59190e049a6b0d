#include "device/controller/echoes.h"

#include <algorithm>

namespace arcscope::controller {

namespace {

constexpr Duration longestEcho = 2s;

} // namespace

void Echoes::beginSending(const arcnet::Packet& packet, Instant now)
{
    endSending(false, now); // a send that was cancelled
    forgetOld(now);
    m_recent.push_back({packet});
}

void Echoes::endSending(bool wentOut, Instant now)
{
    if (!m_recent.empty() && m_recent.back().until == never) {
        m_recent.back().until = now + longestEcho;
        m_recent.back().wentOut = wentOut;
    }
}

void Echoes::forgetOld(Instant now)
{
    for (; !m_recent.empty() && m_recent.front().until < now; m_recent.pop_front()) {
        if (m_recent.front().wentOut && !m_firmwareEchoes)
            m_firmwareEchoes = false;
    }
}

bool Echoes::explain(arcnet::NodeId destination, ByteView data, Instant now)
{
    forgetOld(now);
    const auto same = std::ranges::find_if(m_recent, [&](const Sent& sent) {
        return sent.packet.destination == destination && std::ranges::equal(sent.packet.data, data);
    });
    if (same == m_recent.end() || m_firmwareEchoes == false)
        return false;
    m_firmwareEchoes = true;
    m_recent.erase(same);
    return true;
}

} // namespace arcscope::controller
