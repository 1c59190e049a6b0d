#include "device/controller/free_id.h"

#include "core/base/tr.h"

namespace arcscope::controller {

using arcnet::NodeId;
using namespace chip::diagnostic;

namespace {

constexpr int rotationsNeeded = 3;

// An ID is free once the token has gone round without an answer to it. Any other node can witness a
// rotation, through Tentative ID. With no witness, we wait as long as a rotation could possibly take.
class IdCheck {
public:
    explicit IdCheck(Context& context)
        : m_context(context)
        , m_chip(context.chip)
    {
    }

    std::optional<NodeId> witness() const { return m_witness; }

    Task<bool> isFree(NodeId id)
    {
        m_context.ring.id = id;
        co_await m_chip.write(chip::Sub::NodeId, id.value());
        const Diagnostics::Mark start = co_await m_chip.freshMark();
        const Instant began = m_context.now();
        const Duration timeout =
            m_context.timing().lostTokenTimeout() + m_context.timing().longestReconfiguration();

        for (int sightings = 0; sightings <= rotationsNeeded && m_context.now() < began + timeout;) {
            m_context.journal.activity(Tr::tr("Checking that node ID %1 is free").arg(id.toString()),
                                       int(100 * (m_context.now() - began) / timeout));
            if (m_witness) {
                co_await m_context.scheduler.sleep(m_context.timing().tokenPass());
                const std::uint8_t bits = co_await m_chip.read(chip::Address::Diagnostic);
                if (bits & MYRECON) // the chip is deaf during its unsent burst
                    sightings = 0;
                else if (bits & TENTID)
                    ++sightings;
            } else {
                co_await tryNextWitness();
            }
            if (m_chip.diagnostics().since(start) & DUPID)
                co_return false;
        }
        co_return true;
    }

private:
    // A short look at each ID soon catches some node on an idle ring. A busy one needs longer looks.
    Task<> tryNextWitness()
    {
        m_candidate = m_candidate.next();
        if (m_candidate == NodeId(1))
            m_passesPerLook = std::min(2 * m_passesPerLook, 64);
        co_await m_chip.write(chip::Sub::TentativeId, m_candidate.value());
        const Diagnostics::Mark mark = co_await m_chip.freshMark();
        co_await m_context.scheduler.sleep(m_passesPerLook * m_context.timing().tokenPass());
        const std::uint8_t bits = co_await m_chip.seenSince(mark);
        if (bits & TENTID)
            m_witness = m_candidate;
    }

    Context& m_context;
    Controller& m_chip;
    NodeId m_candidate;
    int m_passesPerLook = 4;
    std::optional<NodeId> m_witness;
};

} // namespace

Task<IdSearch> findFreeId(Context& context, std::optional<NodeId> wanted, std::optional<NodeId> preferred,
                          arcnet::NodeSet avoided)
{
    IdCheck check(context);
    IdSearch search;
    if (preferred && !wanted) {
        const bool isFree = co_await check.isFree(*preferred);
        if (isFree && check.witness()) // a node that is alone cannot be detected, and may well be that one
            search.freeId = preferred;
    }
    NodeId id = wanted.value_or(firstChoiceOfId);
    for (int left = wanted ? 1 : 255; left > 0 && !search.freeId; --left, id = id.next()) {
        if (!wanted && avoided.contains(id))
            continue;
        const bool isFree = co_await check.isFree(id);
        if (isFree)
            search.freeId = id;
    }
    search.witness = check.witness();
    co_return search;
}

} // namespace arcscope::controller
