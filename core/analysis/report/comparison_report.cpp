// The report on two visits.

#include "core/analysis/comparison/comparison_texts.h"
#include "core/analysis/report/html_parts.h"
#include "core/analysis/report/html_report.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

namespace {

QString markupOfTable(const ComparisonTable& table)
{
    std::vector<html::Heading> headings;
    for (qsizetype i = 0; i < table.headings.size(); ++i)
        headings.push_back({table.headings[i], table.isFigure(i)});
    std::vector<QStringList> rows;
    for (const auto& cells : table.rows) {
        QStringList& row = rows.emplace_back();
        for (const auto& [text, change] : cells)
            row << (isClear(change) ? html::coloured(inkOf(change), text) : html::escaped(text));
    }
    return html::tableOfMarkup(headings, rows);
}

} // namespace

QString reportHeading(const Comparison& comparison)
{
    return comparison.visits[0].emulated || comparison.visits[1].emulated
        ? Tr::tr("Comparison of two visits (emulated network)")
        : Tr::tr("Comparison of two visits");
}

QString htmlReport(const Comparison& comparison, const ReportDetails& details, bool isForBrowser)
{
    const QString heading = reportHeading(comparison);
    QString body = html::letterhead(heading, details)
        + html::panel(inkOf(comparison.overall()), Tr::tr("Result"), comparison.headline(), "12pt", {})
        + html::element("h2", Tr::tr("The network")) + markupOfTable(networkTable(comparison));
    for (const auto& [title, lines] : changeLists(comparison))
        body += html::element("h2", title) + html::bullets(lines);
    if (!details.remarks.trimmed().isEmpty())
        body += html::element("h2", Tr::tr("What is recommended")) + html::paragraphs(details.remarks);
    if (!comparison.nodes.empty()) {
        body += html::element("h2", Tr::tr("Nodes")) + html::muted(explainNodeTable())
            + markupOfTable(nodeTable(comparison));
    }
    body += html::factTable({{Tr::tr("Earlier visit"), printable(comparison.visits[0].title)},
                             {Tr::tr("Later visit"), printable(comparison.visits[1].title)}});
    return html::document(heading, details, body, isForBrowser);
}

} // namespace arcscope::analysis
