#include "core/line/records/frame_keeper.h"

namespace arcscope::line {

namespace {

constexpr std::size_t framesInRecord = 128;

// A piece of a reconfiguration is of little use, so keeping begins only with room for a whole one.
constexpr double roomToBegin = 600;

} // namespace

bool FrameKeeper::addWithCare(const Frame& frame, Interest interest)
{
    const Duration now = m_writer.now();
    const bool isUnusual = interest >= Interest::Refusal;
    Allowances& allowances = interest == Interest::Trouble ? m_forTrouble : m_forRefusals;
    const bool isPacket = !frame.characters.empty();
    const bool isRecorded =
        isUnusual && (isPacket || frame.kind == FrameKind::Burst || allowances.unusual.take(1, now));

    if (isRecorded && allowances.around.has(roomToBegin, now)) {
        const std::size_t count = std::min(m_remembered, framesAround);
        for (std::size_t i = m_remembered - count; i < m_remembered; ++i)
            m_kept.push_back(m_recent[i % framesAround]);
        m_remembered = 0;
        allowances.around.take(double(count), now);
        m_paying = interest == Interest::Trouble || m_toKeep == 0 ? &allowances.around : m_paying;
        m_toKeep = framesAround + 1;
    } else if (interest == Interest::Sequel && m_toKeep > 0) {
        m_toKeep = framesAround + 1;
    }

    if (isRecorded && !isPacket)
        writeUnusual(frame);
    else if (m_toKeep == 0)
        remember(frame);
    else if (!isPacket && frame.isIntact())
        m_kept.push_back(listed(frame));

    if (m_toKeep > 0)
        m_toKeep = m_paying->take(1, now) ? m_toKeep - 1 : 0;
    if (m_toKeep == 0 || m_kept.size() >= framesInRecord)
        flush();
    return isRecorded || !isUnusual;
}

void FrameKeeper::writeUnusual(const Frame& frame)
{
    const auto ifKnown = [](arcnet::NodeId id) {
        return id.isBroadcast() ? std::nullopt : std::optional(id);
    };
    m_writer.write(trace::event::Frame{
        frame.kind, frame.status, ifKnown(frame.sender), ifKnown(frame.destination), frame.end - frame.start,
        frame.isIntact() && frame.answered == Answered::No && frame.role != Role::Claims,
        frame.cut != Cut::No});
}

void FrameKeeper::flush()
{
    if (m_kept.empty())
        return;
    for (trace::event::ListedFrame& frame : m_kept)
        frame.since = m_writer.now() - frame.since;
    m_writer.write(trace::event::Frames{std::exchange(m_kept, {})});
}

} // namespace arcscope::line
