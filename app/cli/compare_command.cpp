// arcscope-cli compare

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/report_options.h"
#include "app/cli/text_table.h"
#include "app/cli/threshold_option.h"
#include "core/analysis/comparison/comparison_texts.h"
#include "core/analysis/report/html_report.h"
#include "core/base/tr.h"

namespace arcscope::cli {

namespace {

void printComparisonTable(const analysis::ComparisonTable& table)
{
    std::vector<QStringList> columns;
    for (qsizetype i = 0; i < table.headings.size(); ++i) {
        QStringList cells{table.headings[i]};
        for (const auto& row : table.rows)
            cells << row[i].text;
        columns.push_back(padded(cells, table.isFigure(i)));
    }
    printLine({});
    for (const QString& line : sideBySide(columns))
        printLine(line);
}

void printComparison(const analysis::Comparison& comparison)
{
    printLine(comparison.headline());
    printComparisonTable(networkTable(comparison));
    for (const auto& [title, lines] : changeLists(comparison)) {
        printLine({});
        printLine(title);
        for (const QString& line : lines)
            printLine("  - " + line);
    }
    if (!comparison.nodes.empty())
        printComparisonTable(nodeTable(comparison));
}

class CompareCommand : public Command {
public:
    const char* name() const override { return "compare"; }
    QString description() const override
    {
        return Tr::tr("Say what got better and worse from one visit to the next");
    }

    void declare(Options& options) override
    {
        options.operand("EARLIER", Tr::tr("The recording of the earlier visit"), m_earlier);
        options.operand("LATER", Tr::tr("The recording of the later visit"), m_later);
        m_site.declare(options, &m_messages);
        options.value("--rate", "RATE", Tr::tr("The data rate, for a recording that does not state it"),
                      [&](const QString& text) { m_rate = arcnet::parseDataRate(text); });
        m_report.declare(options);
        m_thresholds.declare(options);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        if (m_earlier == "-" && m_later == "-")
            throw Error(Error::Kind::Input, Tr::tr("Only one of the two can come from standard input."));
        const trace::InputFiles inputs =
            m_site.inputs().add(m_messages.inputs()).add(QStringList{m_earlier, m_later});
        m_report.check(inputs);
        const analysis::FileSettings settings{
            m_thresholds.over(m_site.site), {m_site.names}, decode::DecodeAs(m_messages.description), m_rate};
        const analysis::FileDiagnosis earlier = diagnoseFile(m_earlier, settings);
        const analysis::FileDiagnosis later = diagnoseFile(m_later, settings);
        const analysis::Comparison comparison = compare(earlier, later);
        for (const QString& damage : {earlier.damage, later.damage}) {
            if (!damage.isEmpty())
                warn(damage);
        }
        if (m_report.isWanted())
            m_report.write(htmlReport(comparison, m_report.details(m_site)), inputs);
        m_json ? printJson(toJson(comparison)) : printComparison(comparison);
        return (earlier.damage + later.damage).isEmpty() ? ExitStatus::Done : ExitStatus::BadNews;
    }

private:
    QString m_earlier;
    QString m_later;
    SiteOptions m_site;
    MessagesOption m_messages;
    std::optional<arcnet::DataRate> m_rate;
    ReportOptions m_report;
    ThresholdOption m_thresholds;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeCompareCommand()
{
    return std::make_unique<CompareCommand>();
}

} // namespace arcscope::cli
