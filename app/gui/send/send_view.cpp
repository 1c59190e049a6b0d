#include "app/gui/send/send_view.h"

#include "app/gui/send/packet_page.h"
#include "app/gui/send/ping_page.h"
#include "app/gui/send/plan_page.h"
#include "app/gui/send/replay_page.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/tables/csv_export.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QDateTime>
#include <QHeaderView>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QTreeWidget>

namespace arcscope::gui {

SendView::SendView(Session& session)
    : m_session(session)
    , m_tabs(new QTabWidget)
    , m_results(new QStackedWidget)
    , m_log(new QTreeWidget)
    , m_tally(makeParagraph({}))
{
    setWindowTitle(Tr::tr("Send"));
    addPages();

    auto* nothingSent = new EmptyState;
    nothingSent->explain({"send", Tr::tr("Nothing sent yet"),
                          Tr::tr("The outcome of each packet appears here, and in the trace.")});
    m_results->addWidget(nothingSent);
    m_results->addWidget(makeLog());
    auto* splitter = new QSplitter;
    splitter->setObjectName("bench");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_tabs);
    splitter->addWidget(m_results);
    splitter->setSizes({5000, 5000});
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->addWidget(splitter);

    connect(&session.documents(), &DocumentManager::replaced, this, &SendView::clearLog);
    for (const BenchPage* each : m_pages) {
        connect(&each->runner(), &PlanRunner::ended, this, [this] {
            if (std::ranges::none_of(m_pages, &BenchPage::keepsSending))
                m_session.notices().withdraw("sending");
        });
    }
}

void SendView::addPages()
{
    auto* packet = new PacketPage(m_session);
    auto* replay = new ReplayPage(m_session);
    addPage(packet, Tr::tr("Packet"), "send");
    addPage(new PlanPage(m_session), Tr::tr("Plan"), "packets");
    addPage(new PingPage(m_session), Tr::tr("Ping"), "waiting");
    addPage(replay, Tr::tr("Replay"), "file");
    setFocusProxy(packet);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { setFocusProxy(m_tabs->currentWidget()); });

    const Navigation* navigation = &m_session.navigation();
    connect(navigation, &Navigation::sendingOffered, this, [this, packet](const trace::Record& record) {
        m_tabs->setCurrentWidget(packet);
        Q_EMIT wantsFront();
        packet->present(record);
        if (record.isCutShort())
            m_session.notices().post(
                {Tone::Warning,
                 Tr::tr("That packet was cut short when it was captured, so its end is missing.")});
    });
    connect(navigation, &Navigation::replayOffered, this,
            [this, replay](const std::vector<filter::RowRange>& rows) {
                m_tabs->setCurrentWidget(replay);
                Q_EMIT wantsFront();
                replay->take(rows);
            });
}

void SendView::addPage(BenchPage* page, const QString& title, const QString& iconName)
{
    const std::array icons{icon(iconName), icon("start", Tone::Good)}; // at rest, and sending
    const int tab = m_tabs->addTab(page, icons[0], title);
    m_pages.push_back(page);
    connect(&page->runner(), &PlanRunner::sent, this, &SendView::log);
    connect(&page->runner(), &PlanRunner::changed, this,
            [this, page, tab, icons] { m_tabs->setTabIcon(tab, icons[page->keepsSending() ? 1 : 0]); });
}

QWidget* SendView::makeLog()
{
    m_log->setAccessibleName(Tr::tr("Outcomes"));
    m_log->setRootIsDecorated(false);
    m_log->setUniformRowHeights(true);
    m_log->setHeaderLabels({Tr::tr("Time"), Tr::tr("To"), Tr::tr("Length"), Tr::tr("Duration"),
                            Tr::tr("Outcome"), Tr::tr("Meaning")});
    int column = 0;
    for (const int digits : {14, 7, 9, 11, 22})
        m_log->setColumnWidth(column++, digits * fontMetrics().horizontalAdvance('0'));
    offerCsvExport(m_session, *m_log, "sent");
    m_tally->setContentsMargins(10, 6, 10, 6);

    auto* log = new QWidget;
    auto* rows = new QVBoxLayout(log);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    rows->addWidget(m_log, 1);
    rows->addWidget(makeRule(Qt::Horizontal));
    rows->addWidget(m_tally);
    return log;
}

void SendView::log(const bench::Progress::News& news)
{
    QList<QTreeWidgetItem*> items;
    for (const bench::Attempt& attempt : news.latest) {
        const controller::SendResult result = attempt.outcome.result;
        const auto time = std::chrono::floor<std::chrono::milliseconds>(attempt.time.time_since_epoch());
        auto* item =
            new QTreeWidgetItem({QDateTime::fromMSecsSinceEpoch(time.count()).toString("HH:mm:ss.zzz"),
                                 attempt.to.isBroadcast() ? Tr::tr("All") : attempt.to.toString(),
                                 QString::number(attempt.length), describe(attempt.outcome.took),
                                 bench::titleOf(result), controller::describe(result)});
        item->setIcon(4, signOf(controller::wentOut(result) ? Tone::Good : Tone::Warning));
        item->setToolTip(5, item->text(5));
        items.prepend(item);
    }
    m_log->insertTopLevelItems(0, items);
    constexpr int listed = bench::Progress::attemptsKept; // the trace has them all
    m_log->model()->removeRows(listed, m_log->topLevelItemCount() - listed);

    for (const auto& [result, count] : news.results.counts)
        m_counts.counts[result] += count;
    m_tally->setText(m_counts.text());
    m_results->setCurrentIndex(1);
}

void SendView::clearLog()
{
    m_log->clear();
    m_counts = {};
    m_results->setCurrentIndex(0);
}

// Nobody should put traffic on a plant without knowing it.
void SendView::hideEvent(QHideEvent* /*event*/)
{
    if (std::ranges::none_of(m_pages, &BenchPage::keepsSending))
        return;
    const auto stopAll = [this] {
        for (const BenchPage* page : m_pages)
            page->runner().stop();
    };
    m_session.notices().post({Tone::Warning, Tr::tr("The Send view is still sending packets."),
                              Tr::tr("Stop Sending"), stopAll, "sending"});
}

void SendView::showEvent(QShowEvent* /*event*/)
{
    m_session.notices().withdraw("sending");
}

} // namespace arcscope::gui
