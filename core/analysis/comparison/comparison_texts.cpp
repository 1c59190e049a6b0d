#include "core/analysis/comparison/comparison_texts.h"

#include "core/analysis/common/wording.h"
#include "core/base/json.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

#include <QJsonArray>

#include <cmath>

namespace arcscope::analysis {

namespace {

using NumberFormat = QString (*)(double);

QString asCount(double count)
{
    return groupedNumber(quint64(count));
}

QString asRate(double perHour)
{
    return perHour == 0 || perHour >= 10 ? asCount(std::round(perHour)) : QString::number(perHour, 'g', 2);
}

QString asLoad(double percent)
{
    return Tr::tr("%1 %").arg(percent, 0, 'f', percent < 1 ? 2 : 1);
}

QString asTime(double microseconds)
{
    return arcscope::describe(Duration(std::llround(microseconds * 1000)));
}

template <typename Owner>
struct ComparedFigure {
    const char* key; // in JSON
    Pair Owner::*pair;
    NumberFormat format;
    QString title;
};

std::vector<ComparedFigure<Comparison>> networkFigures()
{
    return {{"reconfigurations_per_hour", &Comparison::reconfigurationsPerHour, asRate,
             Tr::tr("Reconfigurations an hour")},
            {"availability_percent", &Comparison::availabilityPercent, availabilityText,
             Tr::tr("Mean availability")},
            {"load_percent", &Comparison::loadPercent, asLoad, Tr::tr("Line load")},
            {"rotation_us", &Comparison::rotationMicroseconds, asTime, Tr::tr("Token rotation")},
            {"response_us", &Comparison::responseMicroseconds, asTime, Tr::tr("Typical response time")}};
}

std::vector<ComparedFigure<NodeComparison>> nodeFigures()
{
    return {{"departures", &NodeComparison::departures, asCount, Tr::tr("Dropouts")},
            {"reconfigurations", &NodeComparison::reconfigurations, asCount, Tr::tr("Reconfigurations")},
            {"availability_percent", &NodeComparison::availabilityPercent, availabilityText,
             Tr::tr("Availability")},
            {"load_percent", &NodeComparison::loadPercent, asLoad, Tr::tr("Load")},
            {"response_us", &NodeComparison::responseMicroseconds, asTime, Tr::tr("Response time")}};
}

QString sideText(std::optional<double> value, NumberFormat format)
{
    return value ? format(*value) : QString("–");
}

QString pairText(const Pair& pair, NumberFormat format)
{
    return pair.isEmpty() ? QString() : sideText(pair.earlier, format) + " → " + sideText(pair.later, format);
}

QString changeText(const NodeComparison& node)
{
    if (node.seen[0] && node.seen[1])
        return describe(node.change);
    return node.isGone ? Tr::tr("Missing") : node.isNew ? Tr::tr("New") : Tr::tr("Seen at one visit");
}

QJsonArray asJson(const Pair& pair)
{
    const auto side = [](std::optional<double> value) {
        return value ? QJsonValue(std::round(*value * 1e4) / 1e4) : QJsonValue();
    };
    return {side(pair.earlier), side(pair.later)};
}

template <typename Owner>
QJsonObject figuresAsJson(const Owner& owner, const std::vector<ComparedFigure<Owner>>& figures)
{
    QJsonObject object;
    QJsonObject changes;
    for (const ComparedFigure<Owner>& figure : figures) {
        object[figure.key] = asJson(owner.*figure.pair);
        changes[figure.key] = keyword((owner.*figure.pair).change);
    }
    object["changes"] = changes;
    return object;
}

QString describeNodeChange(const Comparison& comparison, const NodeComparison& node, Change change)
{
    QStringList parts;
    for (const auto& figure : nodeFigures()) {
        if ((node.*figure.pair).change == change)
            parts << figure.title + ' ' + pairText(node.*figure.pair, figure.format);
    }
    return parts.isEmpty() ? QString()
                           : Tr::tr("%1: %2").arg(subjectOf(comparison.names, {node.id}), dotted(parts));
}

} // namespace

QStringList describeChanges(const Comparison& comparison, Change change)
{
    constexpr qsizetype maxNodeLines = 5;
    QStringList lines;
    for (const auto& figure : networkFigures()) {
        if ((comparison.*figure.pair).change == change)
            lines << Tr::tr("%1: %2").arg(figure.title, pairText(comparison.*figure.pair, figure.format));
    }
    arcnet::NodeSet gone;
    arcnet::NodeSet changed;
    QStringList nodeLines;
    for (const NodeComparison& node : comparison.nodes) {
        if (node.isGone && change == Change::Worse)
            gone.insert(node.id);
        if (const QString line = describeNodeChange(comparison, node, change); !line.isEmpty()) {
            changed.insert(node.id);
            nodeLines << line;
        }
    }
    if (!gone.empty())
        lines << Tr::tr("%1: no longer on the ring").arg(subjectOf(comparison.names, gone));
    if (nodeLines.size() > maxNodeLines)
        nodeLines =
            QStringList(Tr::tr("%1: see the table of nodes").arg(subjectOf(comparison.names, changed)));
    return lines + nodeLines;
}

ComparisonTable networkTable(const Comparison& comparison)
{
    ComparisonTable table{
        {QString(), Tr::tr("Earlier visit"), Tr::tr("Later visit"), Tr::tr("Change", "a noun")}};
    const auto addFact = [&](const QString& title, const std::function<QString(const ComparedVisit&)>& text) {
        table.rows.push_back({{title}, {text(comparison.visits[0])}, {text(comparison.visits[1])}, {}});
    };
    addFact(Tr::tr("Began"), [](const ComparedVisit& visit) { return dateText(visit.start); });
    addFact(Tr::tr("Observed"),
            [](const ComparedVisit& visit) { return arcscope::describe(visit.observed); });
    addFact(Tr::tr("Verdict, whole visit"), &ComparedVisit::verdictText);
    addFact(Tr::tr("Nodes"), [](const ComparedVisit& visit) { return QString::number(visit.nodes); });
    for (const auto& figure : networkFigures()) {
        if (const Pair& pair = comparison.*figure.pair; !pair.isEmpty()) {
            table.rows.push_back({{figure.title},
                                  {sideText(pair.earlier, figure.format)},
                                  {sideText(pair.later, figure.format)},
                                  {describe(pair.change), pair.change}});
        }
    }
    return table;
}

ComparisonTable nodeTable(const Comparison& comparison)
{
    std::vector<NodeComparison> nodes = comparison.nodes;
    std::ranges::stable_sort(nodes, {}, [](const NodeComparison& node) {
        return std::tuple(node.change != Change::Worse, node.change != Change::Better,
                          node.change == Change::Same);
    });
    auto figures = nodeFigures();
    std::erase_if(figures, [&](const auto& figure) {
        return std::ranges::all_of(nodes,
                                   [&](const NodeComparison& node) { return (node.*figure.pair).isEmpty(); });
    });

    ComparisonTable table{{Tr::tr("Node")}};
    for (const auto& figure : figures)
        table.headings << figure.title;
    table.headings << Tr::tr("Change", "a noun");
    for (const NodeComparison& node : nodes) {
        std::vector<ComparisonTable::Cell>& row = table.rows.emplace_back();
        row.push_back({comparison.names.describe(node.id)});
        for (const auto& figure : figures)
            row.push_back({pairText(node.*figure.pair, figure.format), (node.*figure.pair).change});
        row.push_back({changeText(node), node.change});
    }
    return table;
}

QString explainNodeTable()
{
    return Tr::tr("Each cell shows the earlier visit and then the later one. A clear change is in bold.");
}

std::vector<std::pair<QString, QStringList>> changeLists(const Comparison& comparison)
{
    std::vector<std::pair<QString, QStringList>> lists{
        {Tr::tr("What got worse"), comparison.worse},
        {Tr::tr("What got better"), comparison.better},
        {Tr::tr("Faults at both visits"), comparison.remaining},
        {Tr::tr("Limits of this comparison"), comparison.limits}};
    std::erase_if(lists, [](const auto& list) { return list.second.isEmpty(); });
    return lists;
}

QJsonObject toJson(const Comparison& comparison)
{
    QJsonArray nodes;
    for (const NodeComparison& node : comparison.nodes) {
        QJsonObject object = figuresAsJson(node, nodeFigures());
        object["id"] = node.id.value();
        object["name"] = orNull(comparison.names.name(node.id));
        object["seen"] = QJsonArray{node.seen[0], node.seen[1]};
        object["change"] = keyword(node.change);
        nodes.append(object);
    }
    const auto& [earlier, later] = comparison.visits;
    QJsonObject object = figuresAsJson(comparison, networkFigures());
    object["start"] =
        QJsonArray{toSeconds(earlier.start.time_since_epoch()), toSeconds(later.start.time_since_epoch())};
    object["observed_seconds"] = QJsonArray{toSeconds(earlier.observed), toSeconds(later.observed)};
    object["verdict"] = QJsonArray{keyword(earlier.verdict), keyword(later.verdict)};
    object["conclusive"] = QJsonArray{earlier.conclusive, later.conclusive};
    object["emulated"] = earlier.emulated || later.emulated;
    object["nodes"] = nodes;
    object["better"] = QJsonArray::fromStringList(comparison.better);
    object["worse"] = QJsonArray::fromStringList(comparison.worse);
    object["remaining"] = QJsonArray::fromStringList(comparison.remaining);
    object["limits"] = QJsonArray::fromStringList(comparison.limits);
    return object;
}

} // namespace arcscope::analysis
