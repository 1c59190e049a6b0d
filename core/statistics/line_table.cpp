#include "core/statistics/line_table.h"

#include "core/base/tr.h"

#include <cmath>

namespace arcscope::statistics {

void LineTable::add(const trace::Event& event)
{
    if (const auto* counts = event.as<trace::event::NodeCounts>()) {
        for (const auto& [id, count] : counts->entries())
            m_counts[id] += count;
    }
}

Table LineTable::table(const trace::NodeNames& names) const
{
    Table table{"line_nodes",
                Tr::tr("Nodes on the line"),
                {{"id", Tr::tr("Node"), Unit::Identifier},
                 {"name", Tr::tr("Name"), Unit::Text},
                 {"tokens", Tr::tr("Tokens")},
                 {"naks", Tr::tr("NAKs")},
                 {"unanswered", Tr::tr("Unanswered")},
                 {"damaged", Tr::tr("Damaged")},
                 {"turnaround_us", Tr::tr("Turnaround"), Unit::Microseconds},
                 {"clock_ppm", Tr::tr("Clock, ppm")},
                 {"timeouts", Tr::tr("Timeouts ×"), Unit::Identifier}},
                2,
                true};
    table.note = Tr::tr(
        "The counts are the tokens that the node took, the NAKs that it sent, the enquiries and packets that "
        "it did not answer, and the damaged frames that it sent. Its clock is compared with the analyzer's. "
        "Counts are recorded every few seconds, so the counts for a period are approximate.");
    for (const auto& [id, count] : m_counts) {
        const std::optional<double> ppm = count.clockPpm();
        const std::optional<arcnet::Timeouts> timeouts = count.timeouts();
        table.rows.push_back(
            {id.value(),
             {id, names.name(id), count.tokens, count.naks, count.unanswered, count.damaged,
              count.meanTurnaround(), ppm ? Cell(std::llround(*ppm)) : Cell(),
              timeouts ? Cell(int(*timeouts)) : Cell()},
             names.describe(id),
             QString("arcnet.addr == %1 || line.sender == %1 || line.dst == %1").arg(id.toString())});
    }
    return table;
}

} // namespace arcscope::statistics
