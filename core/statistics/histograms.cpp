#include "core/statistics/histograms.h"

#include "core/base/tr.h"

#include <numeric>

namespace arcscope::statistics {

namespace {

// Each row starts as a label and a count, and ends with its share. Empty bins at either end are dropped.
void finishHistogram(Table& table)
{
    table.mainColumn = 1;
    table.hasOwnOrder = true;
    table.columns.push_back({"percent", Tr::tr("Share"), Unit::Percent});
    const auto countOf = [](const Row& row) { return row.cells[1].number(); };
    while (!table.rows.empty() && countOf(table.rows.back()) == 0)
        table.rows.pop_back();
    table.rows.erase(table.rows.begin(), std::ranges::find_if(table.rows, countOf));

    double total = 0;
    for (const Row& row : table.rows)
        total += countOf(row);
    for (Row& row : table.rows)
        row.cells.emplace_back(100 * countOf(row) / total);
}

// Not translated, because JSON has it too.
QString edgeText(Duration edge)
{
    if (edge >= 1s)
        return QString::number(edge / 1s) + " s";
    return edge >= 1ms ? QString::number(edge / 1ms) + " ms" : QString::number(edge / 1us) + " µs";
}

} // namespace

Table LengthHistogram::table() const
{
    Table table{"lengths",
                Tr::tr("Lengths"),
                {{"range", Tr::tr("Data bytes"), Unit::Text}, {"packets", Tr::tr("Packets")}}};
    for (std::size_t bin = 0; bin < edges.size(); ++bin) {
        Row row{.id = bin,
                .label = QString("≥ %1").arg(edges[bin]),
                .filter = QString("arcnet.len >= %1").arg(edges[bin])};
        if (bin + 1 < edges.size()) {
            row.label = QString("%1–%2").arg(edges[bin]).arg(edges[bin + 1] - 1);
            row.filter += QString(" && arcnet.len < %1").arg(edges[bin + 1]);
        }
        const std::size_t end = bin + 1 < edges.size() ? edges[bin + 1] : m_byLength.size();
        row.cells = {row.label, std::reduce(m_byLength.begin() + edges[bin], m_byLength.begin() + end)};
        table.rows.push_back(row);
    }
    finishHistogram(table);
    return table;
}

void TimeHistogram::add(Duration time, trace::RecordNumber record, bool hasDeafSpell)
{
    Bin& bin = m_bins[std::ranges::upper_bound(edges, std::max(time, 0ns)) - edges.begin() - 1];
    const bool hasSureOne = bin.count > bin.withDeafSpell;
    const bool isBetter = hasDeafSpell == hasSureOne ? !hasDeafSpell : time > bin.longest;
    bin.withDeafSpell += hasDeafSpell ? 1 : 0;
    if (bin.count++ == 0 || isBetter) {
        bin.longest = time;
        bin.recordOfLongest = record;
    }
}

Duration RecentGaps::usual() const
{
    std::array<Duration, 2> longest{};
    std::ranges::partial_sort_copy(m_gaps, longest, std::greater());
    return longest.back();
}

Table TimeHistogram::table(const char* key, const QString& title, const QString& field) const
{
    Table table{key, title, {{"range", Tr::tr("Time"), Unit::Text}, {"packets", Tr::tr("Packets")}}};
    const auto compared = [&](const char* relation, Duration edge) {
        return field + relation + QString::number(toSeconds(edge));
    };
    for (std::size_t bin = 0; bin < edges.size(); ++bin) {
        Row row{.id = bin, .example = m_bins[bin].recordOfLongest};
        if (bin == 0) {
            row.label = "< " + edgeText(edges[1]);
            row.filter = compared(" < ", edges[1]);
        } else if (bin + 1 == edges.size()) {
            row.label = "≥ " + edgeText(edges[bin]);
            row.filter = compared(" >= ", edges[bin]);
        } else {
            row.label = edgeText(edges[bin]) + " – " + edgeText(edges[bin + 1]);
            row.filter = compared(" >= ", edges[bin]) + " && " + compared(" < ", edges[bin + 1]);
        }
        if (field.isEmpty())
            row.filter.clear();
        row.cells = {row.label, m_bins[bin].count};
        table.rows.push_back(row);
    }
    finishHistogram(table);
    if (std::ranges::any_of(m_bins, &Bin::withDeafSpell)) {
        table.columns.push_back({"with_deaf_spell", Tr::tr("May hide a packet")});
        for (Row& row : table.rows)
            row.cells.emplace_back(m_bins[row.id].withDeafSpell);
    }
    return table;
}

} // namespace arcscope::statistics
