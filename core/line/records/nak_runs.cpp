#include "core/line/records/nak_runs.h"

namespace arcscope::line {

namespace {

// Any node gives a NAK or two while its processor fetches the last packet. Those are only counted.
constexpr qint64 shortestRunTold = 4;

} // namespace

bool NakRuns::add(const Frame& reply)
{
    Run& run = m_runs[reply.sender.value()];
    if (reply.kind == FrameKind::Ack) {
        if (run.told > 0)
            tell(reply.sender, true);
        run = {};
        return false;
    }
    run.last = reply.start;
    if (++run.count == 1)
        run.first = reply.start;
    return run.count == 1;
}

void NakRuns::write(const arcnet::NodeSet& members)
{
    for (const arcnet::NodeId id : arcnet::NodeId::all()) {
        Run& run = m_runs[id.value()];

        // One that was only passed over still answers enquiries.
        const bool isGone = !members.contains(id) && m_writer.now() > run.last + 30s;
        if (run.count >= shortestRunTold && (run.count > run.told || isGone))
            tell(id, isGone);
        if (isGone)
            run = {};
    }
}

void NakRuns::tell(arcnet::NodeId id, bool isOver)
{
    Run& run = m_runs[id.value()];
    run.told = run.count;
    m_writer.write(trace::event::Naks{id, run.count, microsecondsOf(m_writer.now() - run.first),
                                      microsecondsOf(m_writer.now() - run.last), isOver});
}

} // namespace arcscope::line
