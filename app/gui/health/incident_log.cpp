#include "app/gui/health/incident_log.h"

#include "app/gui/diagnosis/diagnosis_view.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/tables/csv_export.h"
#include "app/gui/widgets/choice_box.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/analysis/report/shared_texts.h"
#include "core/base/tr.h"
#include "core/filter/compose.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSignalBlocker>
#include <QStackedWidget>
#include <QTableView>

namespace arcscope::gui {

using analysis::Incident;
using arcnet::NodeId;

namespace {

// The packet list also shows what led up to an incident, and what followed.
constexpr Duration incidentMargin = 30s;

// After the entry for all, the box gets these, by their numbers. What is chosen stays, even if it is not
// among them, and nothing changes while the list is open.
void offerEntries(QComboBox* box, std::map<int, QString> entries)
{
    if (box->view()->isVisible())
        return;
    const QSignalBlocker blocker(box);
    if (box->currentIndex() > 0)
        entries.emplace(box->currentData().toInt(), box->currentText());
    for (int at = box->count() - 1; at > 0; --at) {
        if (!entries.contains(box->itemData(at).toInt()))
            box->removeItem(at);
    }
    for (int at = 1; const auto& [number, text] : entries) {
        if (box->itemData(at) != QVariant(number))
            box->insertItem(at, text, number);
        box->setItemText(at++, text);
    }
}

} // namespace

IncidentLog::IncidentLog(Session& session)
    : m_session(session)
    , m_model(new IncidentModel(this))
    , m_kinds(new ChoiceBox)
    , m_nodes(new ChoiceBox)
    , m_leftOut(makeParagraph({}, TextStyle::Muted))
    , m_table(new QTableView)
    , m_emptiness(new EmptyState)
    , m_pages(new QStackedWidget)
    , m_count(makeLabel({}, TextStyle::Muted))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_kinds->setAccessibleName(Tr::tr("Kind of incident"));
    m_kinds->addItem(Tr::tr("All kinds"));
    m_nodes->setAccessibleName(Tr::tr("Node of the incidents"));
    m_nodes->addItem(Tr::tr("All nodes"));
    for (QComboBox* box : {m_kinds, m_nodes}) {
        box->setMinimumContentsLength(14);
        connect(box, &QComboBox::currentIndexChanged, this, [this] {
            showRows();
            m_table->scrollTo(m_table->currentIndex());
        });
    }
    m_leftOut->setContentsMargins(12, 4, 12, 0);
    m_pages->addWidget(m_emptiness);
    m_pages->addWidget(makeTable());

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    QAction* exportRows = offerCsvExport(session, *m_table, [this] { return csvExportOf(m_model->table()); });
    column->addLayout(makeHeadingRow(Tr::tr("Incidents"), {m_kinds, m_nodes, makeButton(exportRows)}));
    column->addWidget(m_pages, 1);
    column->addWidget(m_leftOut);
    column->addLayout(makeFooter());

    connect(&session.documents(), &DocumentManager::replaced, this, [this] {
        showAll();
        present(std::make_shared<analysis::Diagnosis>());
    });
    showRows();
}

QWidget* IncidentLog::makeTable()
{
    m_table->setAccessibleName(Tr::tr("Incidents"));
    m_table->setModel(m_model);
    styleAsList(m_table);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setAutoScroll(false); // or it would follow a current row that an update has moved
    QHeaderView* header = m_table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSectionsClickable(false);
    header->setSectionResizeMode(IncidentModel::Text, QHeaderView::Stretch);
    header->setResizeContentsPrecision(50);

    connect(m_table, &QTableView::doubleClicked, this, &IncidentLog::showPackets);
    QAction* toPackets = m_table->addAction(Tr::tr("Show Packets"), this, &IncidentLog::showPackets);
    toPackets->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    toPackets->setShortcutContext(Qt::WidgetShortcut);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        enableLinks();
        if (const Incident* incident = selected(); incident && !m_isUpdating) {
            m_table->scrollTo(m_table->currentIndex());
            m_session.navigation().setFocusTime(incident->start);
        }
    });

    auto* page = new QWidget;
    auto* inset = new QVBoxLayout(page);
    inset->setContentsMargins(6, 0, 0, 0);
    inset->addWidget(m_table);
    return page;
}

QBoxLayout* IncidentLog::makeFooter()
{
    m_toPackets = makeButton(Tr::tr("Show Packets"), [this] { showPackets(); });
    m_toNodes =
        makeButton(Tr::tr("Show Nodes"), [this] { m_session.navigation().showNodes(selected()->nodes); });
    m_toFinding =
        makeButton(Tr::tr("Show Finding"), [this] { Q_EMIT findingRequested(*selected()->finding); });
    m_count->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(12, 6, 12, 6);
    footer->setSpacing(6);
    footer->addWidget(m_count, 1);
    for (QPushButton* button : {m_toPackets, m_toNodes, m_toFinding})
        footer->addWidget(button);
    return footer;
}

void IncidentLog::present(std::shared_ptr<const analysis::Diagnosis> diagnosis)
{
    if (diagnosis == m_diagnosis)
        return explainEmptiness();
    m_diagnosis = std::move(diagnosis);
    offerChoices();
    showRows();
}

IncidentModel::Choice IncidentLog::choice() const
{
    IncidentModel::Choice chosen;
    if (m_kinds->currentIndex() > 0)
        chosen.kind = Incident::Kind(m_kinds->currentData().toInt());
    if (m_nodes->currentIndex() > 0)
        chosen.node = NodeId(std::uint8_t(m_nodes->currentData().toInt()));
    return chosen;
}

const Incident* IncidentLog::selected() const
{
    const QModelIndexList rows = m_table->selectionModel()->selectedRows();
    return rows.isEmpty() ? nullptr : &m_model->incidentAt(rows.front().row());
}

void IncidentLog::offerChoices()
{
    std::map<int, QString> kinds;
    std::map<int, QString> nodes;
    for (const Incident& incident : m_diagnosis->incidents) {
        if (!kinds.contains(int(incident.kind)))
            kinds[int(incident.kind)] = describe(incident.kind);
        for (const NodeId id : incident.nodes.ids()) {
            if (!nodes.contains(id.value()))
                nodes[id.value()] = displayText(m_diagnosis->label(id), LineBreaks::None);
        }
    }
    offerEntries(m_kinds, std::move(kinds));
    offerEntries(m_nodes, std::move(nodes));
}

// The rows in sight stay where they are. Only a log that nobody is using follows a capture.
void IncidentLog::showRows()
{
    const QScrollBar* bar = m_table->verticalScrollBar();
    const bool follows = m_session.capture().isRunning() && bar->value() == bar->maximum() && !selected()
        && !m_table->underMouse();
    const QPersistentModelIndex top = m_table->indexAt({0, 0});
    const QPersistentModelIndex current = m_table->selectionModel()->selectedRows().value(0);
    const std::optional<Incident> before = selected() ? std::optional(*selected()) : std::nullopt;

    const QScopedValueRollback guard(m_isUpdating, true);
    m_model->present(m_diagnosis, choice());
    if (!current.isValid()) { // in place of a row that has gone, Qt selects its neighbour
        m_table->clearSelection();
        if (const int row = before ? m_model->successorOf(*before) : -1; row >= 0)
            m_table->selectRow(row);
    }
    m_table->doItemsLayout();
    if (follows)
        m_table->scrollToBottom();
    else if (top.isValid())
        m_table->scrollTo(top, QAbstractItemView::PositionAtTop);

    const std::size_t all = m_diagnosis->incidents.size();
    m_count->setText(all == 0 ? QString()
                         : std::cmp_equal(m_model->rowCount(), all)
                         ? Tr::tr("%1 in total").arg(groupedNumber(all))
                         : Tr::tr("%1 of %2").arg(groupedNumber(m_model->rowCount()), groupedNumber(all)));
    m_leftOut->setText(analysis::describeIncidentsLeftOut(m_diagnosis->incidentsLeftOut));
    m_leftOut->setVisible(m_diagnosis->incidentsLeftOut > 0);
    m_pages->setCurrentIndex(m_model->rowCount() > 0 ? 1 : 0);
    fitColumns();
    explainEmptiness();
    enableLinks();
}

// Columns grow, and jump back only when the log is emptied.
void IncidentLog::fitColumns()
{
    int longestCode = 0;
    for (const analysis::Finding& finding : m_diagnosis->findings)
        longestCode = std::max(longestCode, fontMetrics().horizontalAdvance(finding.code));
    const QString time = m_diagnosis->recording.clockText(m_diagnosis->recording.end);
    for (const auto& [column, width] :
         {std::pair(IncidentModel::Time, fontMetrics().horizontalAdvance(time) + 22),
          std::pair(IncidentModel::Finding, longestCode + 46)}) {
        const int least = m_diagnosis->incidents.empty()
            ? m_table->horizontalHeader()->sectionSizeHint(column)
            : m_table->columnWidth(column);
        m_table->setColumnWidth(column, std::max(width, least));
    }
}

void IncidentLog::explainEmptiness()
{
    if (const std::optional<int> percent = m_session.diagnostician().percentRead()) {
        m_emptiness->explain({.iconName = "waiting", .title = Tr::tr("None so far"), .percent = percent});
    } else if (m_diagnosis->incidents.empty()) {
        m_emptiness->explain({"health", Tr::tr("No incidents"), describeNoIncidents(*m_diagnosis)});
    } else {
        m_emptiness->explain(
            {"filter", Tr::tr("No incident matches"), {}, Tr::tr("Show All"), [this] { showAll(); }});
    }
}

void IncidentLog::enableLinks()
{
    const Incident* incident = selected();
    m_toPackets->setEnabled(incident != nullptr);
    m_toNodes->setEnabled(incident && !incident->nodes.empty());
    m_toFinding->setEnabled(incident && incident->finding);
    for (QComboBox* box : {m_kinds, m_nodes})
        box->setEnabled(box->count() > 1);
    for (QPushButton* button : {m_toPackets, m_toNodes, m_toFinding})
        button->setVisible(!m_diagnosis->incidents.empty());
}

void IncidentLog::showAll()
{
    m_kinds->setCurrentIndex(0);
    m_nodes->setCurrentIndex(0);
}

// By a filter, since a period would narrow this log too.
void IncidentLog::showPackets()
{
    if (!selected())
        return;
    const Incident incident = *selected();
    const bool isDisordered = m_session.documents().current()->snapshot().report.disorder.any();
    const auto limit = [&](const QString& relation, Timestamp time) {
        return QString("%1 %2 %3")
            .arg(isDisordered ? "frame.time_ordered" : "frame.time", relation,
                 filter::quoted(dateText(std::max(time, Timestamp()))));
    };
    const QString around =
        filter::both(limit(">=", laterBy(incident.start, -incidentMargin)),
                     incident.end ? limit("<", laterBy(*incident.end, incidentMargin)) : QString());
    m_session.navigation().showFiltered(filter::both(incident.filter, around));
    if (incident.record != 0)
        m_session.navigation().showRecord(incident.record);
}

} // namespace arcscope::gui
