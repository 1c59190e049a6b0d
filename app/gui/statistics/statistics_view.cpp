#include "app/gui/statistics/statistics_view.h"

#include "app/gui/diagnosis/diagnosis_view.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/bar_chart.h"
#include "app/gui/statistics/counting_bar.h"
#include "app/gui/statistics/load_chart.h"
#include "app/gui/statistics/table_view.h"
#include "app/gui/statistics/view_subscription.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/statistics/statistics.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QListWidget>
#include <QSplitter>
#include <QStackedWidget>

namespace arcscope::gui {

using statistics::Statistics;
using statistics::Table;

namespace {

constexpr int totalsTopic = 0;

std::vector<SharedTable> topicsOf(const Statistics& counted)
{
    Table totals = statistics::tableOf(counted.figures());
    totals.note = counted.seesFrames()
        ? Tr::tr("The load is calculated from the packets' lengths. The Line view shows the other frames.")
        : counted.rate()
        ? Tr::tr("The load is calculated from the packets' lengths. Tokens and retries cannot be seen.")
        : Tr::tr("The load is not known without the data rate. Choose it above the timeline.");
    std::vector<SharedTable> topics{std::make_shared<Table>(std::move(totals))};
    for (Table& table : counted.tables())
        topics.push_back(std::make_shared<Table>(std::move(table)));
    return topics;
}

// A filter on time narrows the period too, so that its packets are not divided by the whole trace.
measure::Scope scopeOfCounting(const Session& session)
{
    const Timestamp first = session.documents().current()->snapshot().firstTime;
    return {.rate = session.decoding().givenRate(),
            .period = session.period().current().intersected(session.filter().current().periodFrom(first))};
}

} // namespace

struct StatisticsView::Results {
    std::vector<SharedTable> tables;
    std::shared_ptr<const measure::TimeBuckets> overTime;
    bool hasPackets = false;
    bool hasRate = false;
};

class StatisticsView::Counter : public FilteredConsumer {
public:
    explicit Counter(StatisticsView* view)
        : FilteredConsumer(view->m_session, {.decoding = true})
        , m_view(view)
        , m_counted(scopeOfCounting(view->m_session))
    {
    }

    void addRestated(const decode::Decoded& event) override { m_counted.passOver(event); }

    Delivery report() override
    {
        m_counted.mergeNames(givenNames());
        m_counted.setUnplacedDrops(unplacedDrops());
        Results results{topicsOf(m_counted), std::make_shared<measure::TimeBuckets>(m_overTime),
                        m_counted.total().packets > 0, m_counted.rate().has_value()};
        return [view = m_view, results = std::move(results)] { view->present(results); };
    }

private:
    void count(const FollowedRecord& followed) override
    {
        if (const measure::Usage amount = m_counted.add(*followed.decoded); amount.packets > 0)
            m_overTime.add(followed.record.orderedTime(),
                           {.packets = 1, .busy = amount.busy, .first = followed.record.number});
    }

    void passOver(const FollowedRecord& hidden) override { m_counted.passOver(*hidden.decoded); }

    StatisticsView* m_view;
    Statistics m_counted;
    measure::TimeBuckets m_overTime{1 << 15};
};

StatisticsView::StatisticsView(Session& session)
    : m_session(session)
    , m_subscription(new ViewSubscription(
          session, *this, [this] { return std::make_unique<Counter>(this); },
          ViewSubscription::WhenHidden::ReadWhileLive))
    , m_bar(new CountingBar(session, {m_subscription}))
    , m_topics(new QListWidget)
    , m_table(new TableView(session))
    , m_bars(new BarChart(m_table->rows()))
    , m_load(new LoadChart(session))
    , m_charts(new QStackedWidget)
    , m_sides(new QSplitter)
    , m_note(makeParagraph({}, TextStyle::Muted))
    , m_nothing(new EmptyState)
    , m_page(new QStackedWidget)
{
    setWindowTitle(Tr::tr("Statistics"));
    setFocusProxy(m_topics);
    m_topics->setAccessibleName(Tr::tr("Topics"));
    for (const SharedTable& table : topicsOf(Statistics())) {
        m_topics->addItem(table->title);
        m_topics->item(m_topics->count() - 1)
            ->setSizeHint(fontMetrics().size(0, table->title).grownBy({14, 6, 14, 6}));
    }
    m_topics->setCurrentRow(totalsTopic);
    layOut();

    connect(m_topics, &QListWidget::currentRowChanged, this, &StatisticsView::showTopic);
    connect(m_bars, &BarChart::rowPicked, m_table, &TableView::showPacketsOf);
    connect(m_subscription, &ViewSubscription::restarted, this, [this] { present({}); });
    connect(m_subscription, &ViewSubscription::progressed, this, &StatisticsView::explainEmptiness);
    connect(&session.decoding(), &DecodeSettings::givenRateChanged, m_subscription, &Subscription::restart);
    present({});
}

void StatisticsView::layOut()
{
    m_bar->addSetting({}, makeButton(m_table->exportAction()));
    m_topics->setObjectName("topics");
    m_topics->setFrameShape(QFrame::NoFrame);
    m_topics->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_topics->setFixedWidth(m_topics->sizeHintForColumn(0));
    m_charts->addWidget(m_load);
    m_charts->addWidget(m_bars);
    m_sides->setObjectName("statistics");
    m_sides->setHandleWidth(1);
    m_sides->setChildrenCollapsible(false);
    m_sides->addWidget(m_table);
    m_sides->addWidget(m_charts);
    m_page->addWidget(m_nothing);
    m_page->addWidget(m_sides);
    m_note->setContentsMargins(12, 4, 12, 4);

    auto* body = new QHBoxLayout;
    body->setSpacing(1);
    body->addWidget(m_topics);
    body->addWidget(m_page, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_bar);
    column->addLayout(body, 1);
    column->addWidget(m_note);
}

void StatisticsView::present(const Results& results)
{
    m_tables = results.tables;
    m_hasPackets = results.hasPackets;
    m_load->present(results.overTime, results.hasRate);
    showTopic();
}

void StatisticsView::showTopic()
{
    const int topic = m_topics->currentRow();
    if (topic < 0 || topic >= std::ssize(m_tables) || !m_hasPackets || m_tables[topic]->rows.empty()) {
        m_table->clear();
        m_note->clear();
        m_page->setCurrentWidget(m_nothing);
        return explainEmptiness();
    }

    const bool isAnotherTable = qstrcmp(m_table->rows().table().key, m_tables[topic]->key) != 0;
    m_page->setCurrentWidget(m_sides);
    m_table->horizontalHeader()->setSectionsClickable(topic != totalsTopic); // unlike figures have no order
    m_table->present(m_tables[topic]);
    m_charts->setCurrentWidget(topic == totalsTopic ? static_cast<QWidget*>(m_load) : m_bars);
    m_note->setText(topic == totalsTopic
                        ? m_tables[topic]->note
                        : dotted({Tr::tr("Double-click a row, or click a bar, to see its packets"),
                                  m_tables[topic]->note}));
    if (isAnotherTable) {
        const int needed = m_table->wantedWidth() + 3 * fontMetrics().height();
        m_sides->setSizes({needed, std::max(1, m_page->width() - needed)});
    }
}

void StatisticsView::explainEmptiness()
{
    if (m_hasPackets) {
        m_nothing->explain(m_bar->whyEmpty({"statistics", Tr::tr("Nothing to show for this topic"),
                                            Tr::tr("The trace has no such packets. Choose another topic.")}));
    } else {
        m_nothing->explain(m_bar->whyEmpty({"statistics", Tr::tr("No packets to count"),
                                            m_session.capture().isRunning()
                                                ? Tr::tr("Figures appear with the first packet.")
                                                : Tr::tr("Open another file, or start a capture.")}));
    }
}

} // namespace arcscope::gui
