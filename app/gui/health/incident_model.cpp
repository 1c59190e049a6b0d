#include "app/gui/health/incident_model.h"

#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/analysis/report/shared_texts.h"
#include "core/base/tr.h"

namespace arcscope::gui {

using analysis::Incident;

namespace {

// What stays the same while an incident goes on, and gains nodes and an end.
auto identityOf(const Incident& incident)
{
    return std::pair(incident.start, incident.kind);
}

} // namespace

void IncidentModel::present(std::shared_ptr<const analysis::Diagnosis> diagnosis, const Choice& choice)
{
    m_diagnosis = std::move(diagnosis);
    takeOver(chosenRows(choice));
}

std::vector<IncidentModel::Row> IncidentModel::chosenRows(const Choice& choice) const
{
    std::vector<Row> rows;
    for (const Incident& incident : m_diagnosis->incidents) {
        if ((choice.kind && incident.kind != *choice.kind)
            || (choice.node && !incident.nodes.contains(*choice.node)))
            continue;
        if (incident.finding) {
            const analysis::Finding& finding = m_diagnosis->findings.at(*incident.finding);
            rows.push_back({incident, finding.code, finding.summary, finding.severity, isOver(finding)});
        } else {
            rows.push_back({incident});
        }
    }
    std::ranges::stable_sort(rows, {}, [](const Row& row) { return identityOf(row.incident); });
    return rows;
}

// Both lists are in the same order, so one pass finds the runs that have gone and those that have come.
void IncidentModel::takeOver(const std::vector<Row>& rows)
{
    const auto isBefore = [](const Row& one, const Row& other) {
        return identityOf(one.incident) < identityOf(other.incident);
    };
    const int count = int(rows.size());
    for (int at = 0; at < std::max(count, rowCount());) {
        int end = at;
        while (end < rowCount() && (at == count || isBefore(m_rows[end], rows[at])))
            ++end;
        if (end > at) {
            beginRemoveRows({}, at, end - 1);
            m_rows.erase(m_rows.begin() + at, m_rows.begin() + end);
            endRemoveRows();
            continue;
        }
        while (end < count && (at == rowCount() || isBefore(rows[end], m_rows[at])))
            ++end;
        if (end > at) {
            beginInsertRows({}, at, end - 1);
            m_rows.insert(m_rows.begin() + at, rows.begin() + at, rows.begin() + end);
            endInsertRows();
            at = end;
        } else {
            m_rows[at] = rows[at];
            ++at;
        }
    }
    if (count > 0)
        Q_EMIT dataChanged(index(0, 0), index(count - 1, ColumnCount - 1));
}

int IncidentModel::successorOf(const Incident& incident) const
{
    const auto found = std::ranges::find_if(m_rows, [&](const Row& row) {
        const Incident& other = row.incident;
        const bool overlaps = other.start <= incident.end.value_or(Timestamp::max())
            && incident.start <= other.end.value_or(Timestamp::max());
        const auto isShared = [&](arcnet::NodeId id) { return other.nodes.contains(id); };
        return overlaps
            && (incident.nodes.empty() ? other.kind == incident.kind
                                       : std::ranges::any_of(incident.nodes.ids(), isShared));
    });
    return found == m_rows.end() ? -1 : int(found - m_rows.begin());
}

statistics::Table IncidentModel::table() const
{
    statistics::Table table{"incidents"};
    for (const char* key : {"start", "end", "kind", "nodes", "text", "finding"})
        table.columns.push_back({key, {}, statistics::Unit::Text});
    table.rows.reserve(m_rows.size());
    for (const Row& row : m_rows) {
        const Incident& incident = row.incident;
        table.rows.push_back(
            {.cells = {dateText(incident.start), incident.end ? dateText(*incident.end) : QString(),
                       keyword(incident.kind), incident.nodes.empty() ? QString() : incident.nodes.toString(),
                       incident.text, row.code}});
    }
    return table;
}

int IncidentModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int IncidentModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant IncidentModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = m_rows[index.row()];
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        if (column == Time)
            return m_diagnosis->recording.clockText(row.incident.start);
        return column == Text ? displayText(row.incident.text, LineBreaks::None) : row.code;
    case Qt::ToolTipRole: {
        if (column == Finding)
            return plainToolTip(row.summary);
        const Incident& incident = row.incident;
        const QString from = dateText(incident.start);
        return plainToolTip(QStringList{incident.text,
                                        incident.end ? Tr::tr("%1 to %2").arg(from, dateText(*incident.end))
                                                     : Tr::tr("Since %1").arg(from)}
                                .join('\n')
                            + (incident.nodes.size() > 1
                                   ? '\n' + Tr::tr("Nodes: %1").arg(incident.nodes.toString())
                                   : QString()));
    }
    case Qt::DecorationRole: {
        if (column != Finding || row.code.isEmpty())
            return {};
        const Tone tone = toneOf(inkOf(row.severity));
        return icon(signNameOf(tone), row.isOver ? Tone::Muted : tone);
    }
    case Qt::ForegroundRole:
        return column == Time || (column == Finding && row.isOver) ? colour(Tone::Muted) : QVariant();
    case Qt::FontRole: {
        if (column != Text || row.incident.end)
            return {};
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    default: return {};
    }
}

QVariant IncidentModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section < 0 || section >= ColumnCount)
        return {};
    const QString headings[] = {Tr::tr("Time"), Tr::tr("What happened"), Tr::tr("Finding")};
    return headings[section];
}

} // namespace arcscope::gui
