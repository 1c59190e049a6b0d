#include "app/gui/bacnet/bacnet_view.h"

#include "app/gui/bacnet/live_bar.h"
#include "app/gui/bacnet/point_panel.h"
#include "app/gui/bacnet/point_tree.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/table_view.h"
#include "app/gui/statistics/view_subscription.h"
#include "app/gui/tables/csv_export.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/output/table_csv.h"
#include "core/points/collector.h"

#include <QAction>
#include <QLineEdit>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace arcscope::gui {

namespace {

constexpr std::size_t maxWritesListed = 10'000;

// The tabs after the first, which is the tree.
constexpr std::array tableOfTab{statistics::heldTable, statistics::writeTable, statistics::eventTable,
                                statistics::faultTable};

QStringList tabTitles()
{
    return {Tr::tr("Points"), Tr::tr("Overrides"), Tr::tr("Writes"), Tr::tr("Events"),
            Tr::tr("In alarm or fault")};
}

std::vector<std::size_t> countsOfTabs(const points::Catalog& catalog)
{
    std::size_t listed = 0, held = 0, troubled = 0;
    for (const points::Device* device : catalog.directory.devices()) {
        for (const auto& [id, point] : device->points) {
            listed += point.isListed() ? 1 : 0;
            held += point.held.size();
            troubled += point.isTroubled() ? 1 : 0;
        }
    }
    return {listed, held, catalog.writes.entries().size(), catalog.events.entries().size(), troubled};
}

} // namespace

class BacnetView::Reader : public Consumer {
public:
    explicit Reader(BacnetView* view)
        : m_view(view)
        , m_collector(view->m_session.period().current(), maxWritesListed)
    {
    }

    Needs needs() const override { return {.decoding = true}; }
    void add(const FollowedRecord& followed) override { m_collector.add(*followed.decoded); }
    void addRestated(const decode::Decoded& event) override { m_collector.add(event); }

    void prepare() override
    {
        m_givenNames = m_view->m_session.labels().unsaved();
        m_search = Search(m_view->m_search->text());
        m_tab = m_view->m_tabs->currentIndex();
    }

    Delivery report() override
    {
        auto content = std::make_shared<OutlinedCatalog>(OutlinedCatalog{m_collector.catalog()});
        content->catalog.names.merge(m_givenNames);
        content->outline = outlineOf(content->catalog, m_search);
        Report result{content, m_tab, nullptr, !m_search.isEmpty(), countsOfTabs(content->catalog)};
        if (m_tab > 0)
            result.table = std::make_shared<statistics::Table>(
                m_search.narrowed(tableOfTab.at(m_tab - 1)(content->catalog)));
        return [view = m_view, result] { view->present(result); };
    }

private:
    BacnetView* m_view;
    points::Collector m_collector;
    trace::NodeNames m_givenNames;
    Search m_search;
    int m_tab = 0;
};

BacnetView::BacnetView(Session& session)
    : m_session(session)
    , m_tabs(new QTabBar)
    , m_search(new QLineEdit)
    , m_tree(new PointTree(session))
    , m_panel(new PointPanel(session))
    , m_table(new TableView(session))
    , m_live(new LiveBar(session, [this]() -> const Outline& { return m_tree->current(); }))
    , m_nothing(new EmptyState)
    , m_pages(new QStackedWidget)
    , m_note(makeParagraph({}, TextStyle::Muted))
    , m_subscription(new ViewSubscription(
          session, *this, [this] { return std::make_unique<Reader>(this); },
          ViewSubscription::WhenHidden::ReadWhileLive, Filtering::Ignored))
{
    setWindowTitle("BACnet");
    setFocusProxy(m_search);
    for (const QString& title : tabTitles())
        m_tabs->addTab(title);
    m_export = addAction(Tr::tr("Export the BACnet List…"), this,
                         [this] { (m_shownTab == 0 ? m_exportPoints : m_table->exportAction())->trigger(); });
    m_exportPoints = offerCsvExport(session, *m_tree, [this] { return pointsForExport(); });
    addToMenu(MenuPlace::FileExportOfView, {m_export});
    m_table->addAction(Tr::tr("Show the Point"), this, &BacnetView::showPointOfRow);
    layOut();

    connect(m_tabs, &QTabBar::currentChanged, m_subscription, &ViewSubscription::requestReport);
    connect(m_search, &QLineEdit::textChanged, m_subscription, &ViewSubscription::requestReport);
    connect(m_tree, &PointTree::currentRowChanged, this, &BacnetView::presentChosen, Qt::QueuedConnection);
    connect(m_tree, &PointTree::pressed, this, [this] { m_wantedPoint.reset(); });
    connect(m_subscription, &ViewSubscription::progressed, this, &BacnetView::showState);
    connect(m_subscription, &ViewSubscription::restarted, this, &BacnetView::clear);
    connect(&session.documents(), &DocumentManager::replaced, this, [this] {
        m_search->clear();
        clear();
        m_wantedPoint.reset();
    });
    clear();
}

void BacnetView::layOut()
{
    m_tabs->setAccessibleName(Tr::tr("Lists"));
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_search->setPlaceholderText(Tr::tr("Search"));
    m_search->setAccessibleName(Tr::tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->setFixedWidth(22 * fontMetrics().horizontalAdvance('0'));
    QPushButton* exportButton = makeButton(Tr::tr("Export…"), [this] { m_export->trigger(); });
    exportButton->setToolTip(Tr::tr("Save this table as CSV, for a spreadsheet"));
    connect(m_export, &QAction::enabledChanged, exportButton, &QWidget::setEnabled);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(8, 4, 8, 4);
    bar->setSpacing(6);
    bar->addWidget(m_tabs);
    bar->addWidget(m_search);
    bar->addWidget(m_live, 1);
    bar->addWidget(exportButton);

    auto* splitter = new QSplitter;
    splitter->setObjectName("bacnet");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_tree);
    splitter->addWidget(m_panel);
    splitter->setSizes({6400, 3600});
    for (QWidget* page : std::initializer_list<QWidget*>{m_nothing, splitter, m_table})
        m_pages->addWidget(page);
    m_note->setContentsMargins(12, 4, 12, 4);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(0);
    whole->addLayout(bar);
    whole->addWidget(makeRule(Qt::Horizontal));
    whole->addWidget(m_pages, 1);
    whole->addWidget(m_note);
}

void BacnetView::clear()
{
    present({std::make_shared<OutlinedCatalog>(), 0, nullptr, false, {}});
    showState();
}

void BacnetView::present(const Report& report)
{
    m_shownTab = report.tab;
    const Outline chosen = {.device = m_tree->current().device, .point = m_tree->current().point};
    const auto before = m_tree->points().content(); // which that points into
    m_tree->present(report.content, report.isSearched);

    // A point that a search or a period hides is chosen again when it is back.
    if (chosen.point && !m_wantedPoint
        && !m_tree->points().find(chosen.device->address, chosen.point->id).isValid()) {
        m_wantedPoint.emplace(chosen.device->address, chosen.point->id);
        m_tree->setCurrentIndex({});
    }
    if (m_wantedPoint && report.tab == 0
        && m_tree->points().find(m_wantedPoint->first, m_wantedPoint->second).isValid()) {
        m_tree->select(m_wantedPoint->first, m_wantedPoint->second);
        m_wantedPoint.reset();
    }
    if (report.table)
        m_table->present(report.table);
    else
        m_table->clear();
    const QStringList titles = tabTitles();
    for (int tab = 0; tab < titles.size(); ++tab) {
        const std::size_t count = report.counts.empty() ? 0 : report.counts.at(tab);
        m_tabs->setTabText(
            tab, count == 0 ? titles[tab] : QString("%1 (%2)").arg(titles[tab], groupedNumber(count)));
    }
    presentChosen();
}

void BacnetView::presentChosen()
{
    m_panel->present(m_tree->points().catalog(), m_tree->current());
}

void BacnetView::showState()
{
    const bool hasRows = m_shownTab == 0 ? m_tree->points().rowCount() > 0 : m_table->rows().rowCount() > 0;
    m_pages->setCurrentIndex(!hasRows ? 0 : m_shownTab == 0 ? 1 : 2);
    m_export->setEnabled(hasRows);

    const std::optional<int> percent = m_subscription->percentRead();
    const std::optional<Timestamp> since = m_subscription->completeSince();
    m_note->setText(dotted(
        {percent && hasRows ? Tr::tr("%1 % of the trace has been read.").arg(*percent) : QString(),
         since ? Tr::tr("Older files have been deleted, so this list begins at %1.").arg(dateText(*since))
               : QString(),
         statistics::limitNote(m_tree->points().catalog()), m_table->rows().table().note}));
    m_note->setVisible(!m_note->text().isEmpty());

    if (!m_subscription->hasReported() || percent) {
        m_nothing->explain({.iconName = "waiting", .title = Tr::tr("Reading the trace"), .percent = percent});
    } else if (!m_search->text().trimmed().isEmpty()) {
        m_nothing->explain({"find", Tr::tr("Nothing matches the search"), {}, Tr::tr("Clear Search"), [this] {
                                m_search->clear();
                            }});
    } else if (!m_session.period().isWhole()) {
        m_nothing->explain(
            {"bacnet", Tr::tr("Nothing in the selected period"), {}, Tr::tr("Clear Period"), [this] {
                 m_session.period().clear();
             }});
    } else {
        m_nothing->explain({"bacnet",
                            m_shownTab == 0 ? Tr::tr("No BACnet device was seen.")
                                            : Tr::tr("%1: none seen").arg(tabTitles().at(m_shownTab)),
                            Tr::tr("Arcscope knows only what was sent during the capture. In join mode, Scan "
                                   "reads the rest from the devices.")});
    }
}

void BacnetView::showPointOfRow()
{
    const int position = m_table->currentIndex().row();
    if (position < 0)
        return;
    m_wantedPoint = statistics::pointOfRow(m_tree->points().catalog(), m_table->rows().table(),
                                           m_table->rows().rowAt(position));
    m_search->clear();
    m_tabs->setCurrentIndex(0);
}

CsvExport BacnetView::pointsForExport() const
{
    const auto make = [content = m_tree->points().content(), search = Search(m_search->text())] {
        const points::Catalog& catalog = content->catalog;
        const statistics::PointTest matches = [&](const points::Device& device, const points::Point& point) {
            return search.matches(catalog, device, &point);
        };
        return QByteArray::fromStdString(
            output::toCsv(statistics::pointTable(catalog, search.isEmpty() ? nullptr : matches)));
    };
    return {"points", make};
}

} // namespace arcscope::gui
