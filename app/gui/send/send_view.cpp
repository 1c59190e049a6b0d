#include "app/gui/send/send_view.h"

#include "app/gui/send/packet_form.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QHeaderView>
#include <QSplitter>
#include <QStackedWidget>
#include <QTime>
#include <QTreeWidget>

namespace arcscope::gui {

using controller::SendResult;

namespace {

constexpr int maxOutcomesListed = 1000; // the trace has them all

QString titleOf(SendResult result)
{
    switch (result) {
    case SendResult::Acknowledged: return Tr::tr("Acknowledged");
    case SendResult::Unacknowledged: return Tr::tr("Unacknowledged");
    case SendResult::Refused: return Tr::tr("Refused");
    case SendResult::Broadcast: return Tr::tr("Broadcast");
    case SendResult::NoToken: break;
    }
    return Tr::tr("No token");
}

} // namespace

SendView::SendView(Session& session)
    : m_session(session)
    , m_series(new SendSeries(session, this))
    , m_form(new PacketForm)
    , m_send(makeButton({}, [this] { sendOrStop(); }))
    , m_state(makeParagraph({}, TextStyle::Muted))
    , m_results(new QStackedWidget)
    , m_log(new QTreeWidget)
    , m_tally(makeParagraph({}))
{
    setWindowTitle(Tr::tr("Send"));
    setWindowIcon(icon("send"));
    setFocusProxy(m_form);

    auto* nothingSent = new EmptyState;
    nothingSent->explain({"send", Tr::tr("Nothing sent yet"),
                          Tr::tr("The outcome of each packet appears here, and in the trace.")});
    m_results->addWidget(nothingSent);
    m_results->addWidget(makeLog());
    auto* splitter = new QSplitter;
    splitter->setObjectName("composer");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeComposer());
    splitter->addWidget(m_results);
    splitter->setSizes({3400, 6600});
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->addWidget(splitter);

    connect(m_form, &PacketForm::changed, this, &SendView::refresh);
    connect(m_series, &SendSeries::changed, this, &SendView::refresh);
    connect(m_series, &SendSeries::sent, this, &SendView::log);
    connect(&session.documents(), &DocumentManager::replaced, this, &SendView::clearLog);
    connect(&session.navigation(), &Navigation::sendingOffered, this, [this](const trace::Record& record) {
        Q_EMIT wantsFront();
        m_form->present(record.destination(), record.data());
        if (record.originalLength > record.frame.size())
            m_session.notices().post(
                {Tone::Warning,
                 Tr::tr("That packet was cut short when it was captured, so its end is missing.")});
    });
    refresh();
}

QWidget* SendView::makeComposer()
{
    m_send->setObjectName("send");
    auto* row = new QHBoxLayout;
    row->addWidget(m_send);
    row->addWidget(m_state, 1);
    m_state->setMinimumHeight(2 * fontMetrics().lineSpacing());

    auto* composer = new QWidget;
    auto* column = new QVBoxLayout(composer);
    column->setContentsMargins(12, 10, 12, 8);
    column->addWidget(m_form, 1);
    column->addLayout(row);
    return composer;
}

QWidget* SendView::makeLog()
{
    m_log->setAccessibleName(Tr::tr("Outcomes"));
    m_log->setRootIsDecorated(false);
    m_log->setUniformRowHeights(true);
    m_log->setHeaderLabels({Tr::tr("Time"), Tr::tr("To"), Tr::tr("Length"), Tr::tr("Took"), Tr::tr("Outcome"),
                            Tr::tr("Meaning")});
    int column = 0;
    for (const int digits : {14, 7, 9, 11, 22})
        m_log->setColumnWidth(column++, digits * fontMetrics().horizontalAdvance('0'));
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

void SendView::sendOrStop()
{
    if (m_series->isRunning())
        m_series->stop();
    else if (m_form->plan())
        m_series->start(*m_form->plan());
}

void SendView::log(const controller::SendOutcome& outcome)
{
    const SendPlan& plan = m_series->plan();
    auto* item =
        new QTreeWidgetItem({QTime::currentTime().toString("HH:mm:ss.zzz"),
                             plan.destination.isBroadcast() ? Tr::tr("All") : plan.destination.toString(),
                             QString::number(plan.data.size()), describe(outcome.took),
                             titleOf(outcome.result), controller::describe(outcome.result)});
    item->setIcon(4, signOf(controller::wentOut(outcome.result) ? Tone::Good : Tone::Warning));
    item->setToolTip(5, controller::describe(outcome.result));
    m_log->insertTopLevelItem(0, item);
    delete m_log->takeTopLevelItem(maxOutcomesListed);

    ++m_counts[outcome.result];
    QStringList counts;
    for (const auto& [result, count] : m_counts)
        counts += Tr::tr("%1: %2").arg(titleOf(result), groupedNumber(count));
    m_tally->setText(dotted(counts));
    m_results->setCurrentIndex(1);
}

void SendView::clearLog()
{
    m_log->clear();
    m_counts.clear();
    m_results->setCurrentIndex(0);
}

void SendView::refresh()
{
    const bool running = m_series->isRunning();
    const bool repeating = running && m_series->remaining() > 0;
    m_send->setText(repeating ? Tr::tr("Stop Sending") : Tr::tr("Send"));
    m_send->setIcon(repeating ? icon("stop", Tone::Error) : icon("send"));
    m_send->setShortcut(Qt::CTRL | Qt::Key_Return); // a new text takes it away
    m_send->setEnabled(running || (m_series->canSend() && m_form->plan()));
    if (repeating)
        m_state->setText(Tr::tr("%1 to go").arg(groupedNumber(m_series->remaining())));
    else
        m_state->setText(running ? Tr::tr("Waiting for the outcome…") : obstacle());
}

QString SendView::obstacle() const
{
    if (m_series->canSend())
        return {};
    if (m_session.capture().status() && m_session.capture().status()->capabilities.canSend)
        return Tr::tr("Waiting for the adapter");
    return Tr::tr("Only a member of the ring can send. Start a USB22 or an emulated network in join mode.");
}

// Nobody should put traffic on a plant without knowing it.
void SendView::hideEvent(QHideEvent* /*event*/)
{
    if (m_series->remaining() > 0) {
        m_session.notices().post({Tone::Warning,
                                  Tr::tr("The Send view was left while it was repeating a packet."),
                                  Tr::tr("Stop Sending"), [this] { m_series->stop(); }});
    }
}

} // namespace arcscope::gui
