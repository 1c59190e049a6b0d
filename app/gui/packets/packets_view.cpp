#include "app/gui/packets/packets_view.h"

#include "app/gui/filtering/filter_bar.h"
#include "app/gui/follower/trace_follower.h"
#include "app/gui/packets/find_bar.h"
#include "app/gui/packets/packet_commands.h"
#include "app/gui/packets/packet_list.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/empty_state.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/filter/compose.h"
#include "core/filter/scan.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>
#include <QRegularExpression>
#include <QStackedWidget>

namespace arcscope::gui {

namespace {

bool isLive(const Session& session)
{
    const Document* document = session.documents().current();
    return document && (session.capture().isRunning() || document->path().isEmpty());
}

// Anything but a number in one of the ways that typed::integer() reads: 1,200 and 0x2A and 2Ah.
bool namesATime(const QString& text)
{
    static const QRegularExpression number(R"(\A(?:-?[\d\s_']*(?:[.,]\d{3})*|0x\w*|[\da-f]+h)\z)",
                                           QRegularExpression::CaseInsensitiveOption
                                               | QRegularExpression::UseUnicodePropertiesOption);
    return !text.contains(number);
}

// How far the filter has got, if it is further behind than a live trace leaves it.
std::optional<int> percentFiltered(const PacketModel& model)
{
    const trace::Snapshot& snapshot = model.snapshot();
    const trace::Row left =
        snapshot.endRow - std::clamp(model.judgedEnd(), snapshot.firstRow, snapshot.endRow);
    if (!model.isFiltering() || left <= (snapshot.isGrowing() ? filter::Scan::rowsInStep : 0))
        return {};
    return int(100 * (snapshot.size() - left) / snapshot.size());
}

} // namespace

PacketsView::PacketsView(Session& session)
    : m_session(session)
    , m_model(new PacketModel(session.follower()))
    , m_list(new PacketList(*m_model))
    , m_details(new RecordDetails)
    , m_filterBar(new FilterBar(session))
    , m_findBar(new FindBar(session, [this] { return selectedRow(); }))
    , m_commands(new PacketCommands(session, *m_model, *m_list, *m_filterBar, this))
    , m_noRecords(new EmptyState)
    , m_noSelection(new EmptyState)
    , m_whole(new QStackedWidget)
    , m_lower(new QStackedWidget)
{
    setWindowTitle(Tr::tr("Packets"));
    setFocusProxy(m_list);
    m_model->setParent(m_list);
    layOut();
    fillMenu();
    connectParts();
    startAfresh();
}

void PacketsView::layOut()
{
    m_lower->addWidget(m_noSelection);
    m_lower->addWidget(m_details);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("packets");
    splitter->setHandleWidth(1);
    splitter->addWidget(m_list);
    splitter->addWidget(m_lower);
    splitter->setCollapsible(0, false);
    splitter->setSizes({5800, 4200});
    m_whole->addWidget(m_noRecords);
    m_whole->addWidget(splitter);
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->setSpacing(0);
    page->addWidget(m_filterBar);
    page->addWidget(m_findBar);
    page->addWidget(m_whole, 1);
    m_findBar->hide();
}

void PacketsView::fillMenu()
{
    auto* menu = new QMenu(this); // only to collect the entries
    const auto add = [this, menu](const QString& text, const QKeySequence& keys,
                                  const std::function<void()>& work) {
        m_needingRecords << menu->addAction(text, keys, this, [this, work] {
            Q_EMIT wantsFront();
            work();
        });
    };
    add(Tr::tr("Fi&lter"), Qt::CTRL | Qt::Key_L, [this] { m_filterBar->edit(); });
    m_needingRecords.last()->setShortcuts({Qt::CTRL | Qt::Key_L, Qt::CTRL | Qt::Key_Slash});
    add(Tr::tr("Clear the Filt&er"), Qt::CTRL | Qt::SHIFT | Qt::Key_L,
        [this] { m_session.filter().set({}); });
    add(Tr::tr("&Find…"), Qt::CTRL | Qt::Key_F, [this] { m_findBar->open(); });
    add(Tr::tr("Find Ne&xt"), Qt::Key_F3, [this] { m_findBar->findNext(false); });
    add(Tr::tr("Find Pre&vious"), Qt::SHIFT | Qt::Key_F3, [this] { m_findBar->findNext(true); });
    menu->addSeparator();
    add(Tr::tr("&Go to Packet or Time…"), Qt::CTRL | Qt::Key_G, [this] { askWhereToGo(); });
    add(Tr::tr("&Next Packet"), Qt::CTRL | Qt::Key_Down,
        [this] { m_list->selectPosition(m_list->selectedPosition() + 1); });
    add(Tr::tr("&Previous Packet"), Qt::CTRL | Qt::Key_Up,
        [this] { m_list->selectPosition(m_list->selectedPosition() - 1); });
    add(Tr::tr("F&irst Packet"), Qt::CTRL | Qt::Key_Home, [this] { m_list->selectPosition(0); });
    add(Tr::tr("La&st Packet, and Follow"), Qt::CTRL | Qt::Key_End, [this] {
        m_list->selectPosition(m_model->rowCount() - 1);
        m_list->followTail();
    });
    menu->addSeparator();
    m_commands->addTo(menu);
    add(Tr::tr("Edit and Send &Again"), Qt::CTRL | Qt::Key_R, [this] { offerForSending(); });
    menu->addAction(m_commands->replayAction());
    addToMenu(MenuPlace::Packets, menu->actions());
    addToMenu(MenuPlace::FileExport, m_commands->fileActions());
}

void PacketsView::connectParts()
{
    QHeaderView* headings = m_list->horizontalHeader();
    headings->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(headings, &QWidget::customContextMenuRequested, this, [this, headings](QPoint place) {
        m_commands->offerForHeading(headings->logicalIndexAt(place), headings->mapToGlobal(place));
    });
    connect(m_list, &PacketList::menuWanted, m_commands, &PacketCommands::offerForRow);
    connect(m_details, &RecordDetails::menuWanted, m_commands, &PacketCommands::offerForField);
    connect(m_details, &RecordDetails::linkFollowed, this, &PacketsView::followLink, Qt::QueuedConnection);
    connect(m_list, &PacketList::selectedPositionChanged, this, [this] {
        if (m_list->selectedPosition() >= 0)
            m_awaited.reset();
        m_standsIn = false;
        showSelection();
        reportOnFilter();
    });
    connect(m_model, &PacketModel::progressed, this, &PacketsView::showRows);
    connect(m_findBar, &FindBar::found, this, &PacketsView::goTo);
    connect(m_findBar, &FindBar::closed, m_list, qOverload<>(&QWidget::setFocus));

    connect(&m_session.documents(), &DocumentManager::replaced, this, &PacketsView::startAfresh);
    connect(&m_session.documents(), &DocumentManager::changed, this, &PacketsView::catchUp);
    connect(&m_session.filter(), &DisplayFilter::changed, this, &PacketsView::applyFilter);
    connect(&m_session.period(), &PeriodSelection::changed, this, &PacketsView::applyFilter);
    connect(&m_session.documents(), &DocumentManager::commentsChanged, this, [this] {
        catchUp();
        showSelection();
    });
    connect(&m_session.capture(), &CaptureController::changed, this, &PacketsView::explainEmptiness);
    connect(&m_session.navigation(), &Navigation::recordRequested, this, &PacketsView::reveal);
    connect(&m_session.navigation(), &Navigation::packetsRequested, this, &View::wantsFront);
}

void PacketsView::askWhereToGo()
{
    const QString text =
        QInputDialog::getText(
            this, Tr::tr("Go To"),
            Tr::tr("A packet's number, or a time such as 05:10, 2026-12-26 05:10:30 or +10min:"))
            .trimmed();
    if (text.isEmpty() || m_model->snapshot().empty())
        return;
    m_session.notices().attempt("go-to", [&] {
        if (!namesATime(text))
            return reveal(typed::integer(text, 1, std::numeric_limits<qint64>::max()));
        const trace::Snapshot& snapshot = m_model->snapshot();
        const Timestamp time =
            measure::TypedTime::parse(text).resolveWithin(snapshot.earliest, snapshot.latest);
        goTo(std::min(trace::Cursor(snapshot).findTime(time), snapshot.endRow - 1));
    });
}

std::optional<trace::Row> PacketsView::selectedRow() const
{
    const int position = m_list->selectedPosition();
    return position < 0 ? std::nullopt : std::optional(m_model->rows().rowAt(position));
}

void PacketsView::offerForSending()
{
    const trace::Record* record = m_model->recordAt(m_list->selectedPosition());
    if (record && record->isPacket())
        m_session.navigation().offerForSending(*record);
    else
        m_session.notices().post({Tone::Accent, Tr::tr("Select a packet first.")});
}

void PacketsView::reveal(trace::RecordNumber number)
{
    Q_EMIT wantsFront();
    if (!m_model->snapshot().empty())
        goTo(std::min(m_model->rowOf(number), m_model->snapshot().endRow - 1));
}

// The nearest row is of no use to someone who asked for a reply's request, so the filter and the period are
// widened to show it.
void PacketsView::followLink(trace::RecordNumber number)
{
    reveal(number);
    if (!m_standsIn)
        return;
    if (isOutsidePeriod(m_model->rowOf(number)))
        m_session.period().clear();
    if (m_session.filter().current().isEmpty())
        return reveal(number);
    m_session.navigation().showFiltered(
        filter::either(m_session.filter().current().text(), QString("frame.number == %1").arg(number)));
    reveal(number);
}

bool PacketsView::isOutsidePeriod(trace::Row row) const
{
    trace::Cursor cursor(m_model->snapshot());
    const trace::Record* record = cursor.at(row);
    return record && !m_session.period().current().contains(record->orderedTime());
}

void PacketsView::goTo(trace::Row row)
{
    m_awaited = {row, true};
    showRows();
}

void PacketsView::selectAwaitedRow()
{
    const ShownRows& rows = m_model->rows();
    if (!m_awaited || rows.count() == 0)
        return;
    const int position = rows.positionOf(m_awaited->row);
    if (position == rows.count() && percentFiltered(*m_model))
        return;
    const Awaited awaited = *std::exchange(m_awaited, std::nullopt);
    m_list->selectPosition(std::min(position, rows.count() - 1));
    m_standsIn = awaited.askedFor && selectedRow() != awaited.row;
    m_standsInForPeriod = m_standsIn && isOutsidePeriod(awaited.row);
}

void PacketsView::startAfresh()
{
    m_awaited = isLive(m_session) ? std::nullopt : std::optional(Awaited());
    m_standsIn = false;
    m_model->replace({}, m_session.filter().current(), m_session.period().current(),
                     m_session.decoding().decodeAs());
    showSelection();
    catchUp();
}

void PacketsView::applyFilter()
{
    const std::optional<trace::Row> selected = selectedRow();
    if (m_list->isFollowing())
        m_awaited.reset();
    else if (selected)
        m_awaited = Awaited{*selected};
    m_standsIn = false;
    const Document* document = m_session.documents().current();
    m_model->replace(document ? document->snapshot() : trace::Snapshot(), m_session.filter().current(),
                     m_session.period().current(), m_session.decoding().decodeAs());
    showSelection();
    showRows();
}

void PacketsView::catchUp()
{
    const bool wasEmpty = m_model->snapshot().empty();
    if (const Document* document = m_session.documents().current())
        m_model->advance(document->snapshot());
    showRows();
    if (wasEmpty && m_model->rowCount() > 0 && isVisible())
        m_list->setFocus();
}

void PacketsView::showRows()
{
    const trace::Snapshot& snapshot = m_model->snapshot();
    m_list->setLive(isLive(m_session) && snapshot.isGrowing());
    m_whole->setCurrentIndex(m_model->rowCount() > 0 ? 1 : 0);
    selectAwaitedRow();
    for (QAction* action : m_needingRecords)
        action->setEnabled(!snapshot.empty());
    m_commands->enableActions();
    reportOnFilter();
    explainEmptiness();
}

void PacketsView::showSelection()
{
    const int position = m_list->selectedPosition();
    const decode::FrameContext context = m_model->contextAt(position);
    const trace::Record* record = m_model->recordAt(position);
    if (record)
        m_details->present(*record, context);
    m_lower->setCurrentIndex(record ? 1 : 0);
    m_session.navigation().setFocusTime(record ? std::optional(record->orderedTime()) : std::nullopt);
    m_commands->enableActions();
}

void PacketsView::reportOnFilter()
{
    if (m_model->showsEveryRow())
        return m_filterBar->report({});
    const std::optional<int> percent = percentFiltered(*m_model);
    const QString count =
        Tr::tr("Showing %1 of %2")
            .arg(groupedNumber(m_model->rowCount()), groupedNumber(m_model->snapshot().size()));
    const QString standIn = m_standsInForPeriod
        ? Tr::tr("That record is outside the period. The nearest one is selected")
        : Tr::tr("The filter hides that record. The nearest one is selected");
    m_filterBar->report(dotted({percent ? Tr::tr("Filtering… %1 %").arg(*percent) : QString(), count,
                                m_standsIn ? standIn : QString()}),
                        percent && !m_session.filter().current().isEmpty());
}

void PacketsView::explainEmptiness()
{
    const Document* document = m_session.documents().current();
    if (!document)
        return;
    const trace::Snapshot& snapshot = document->snapshot();
    const std::optional<CaptureActivity> activity = m_session.capture().activity();
    if (snapshot.packets == 0 && m_session.capture().runningPlan()
        && m_session.capture().runningPlan()->trigger) {
        m_noSelection->explain(
            {"waiting", Tr::tr("Waiting for the trigger"),
             Tr::tr("Only the packets just before and after a trigger are recorded and shown.")});
    } else if (activity && snapshot.packets == 0) {
        m_noSelection->explain(
            {"waiting", Tr::tr("No packet yet"),
             Tr::tr("A ring can pass its token for a long time without carrying data. If you "
                    "expect some, check the cable, the data rate and the signalling.")});
    } else {
        m_noSelection->explain(
            {"packets", Tr::tr("No packet selected"),
             Tr::tr("Select a row, or click in the timeline, to see its fields and bytes.")});
    }
    if (m_model->rowCount() > 0)
        return;

    if (const std::optional<int> percent = percentFiltered(*m_model)) {
        m_noRecords->explain(
            {"filter", Tr::tr("Filtering"), Tr::tr("Rows appear here as they are found."), Tr::tr("Cancel"),
             [this] {
                 m_session.filter().current().isEmpty() ? m_session.period().clear() : m_filterBar->cancel();
             },
             percent});
    } else if (!snapshot.empty() && !m_session.period().isWhole()) {
        m_noRecords->explain({"filter",
                              m_session.filter().current().isEmpty()
                                  ? Tr::tr("The selected period holds no records")
                                  : Tr::tr("Nothing in the selected period matches the filter"),
                              Tr::tr("Select another period in the timeline, or clear it."),
                              Tr::tr("Clear Period"), [this] { m_session.period().clear(); }});
    } else if (!snapshot.empty()) {
        m_noRecords->explain({"filter", Tr::tr("The filter hides everything"),
                              snapshot.isGrowing() ? Tr::tr("No packet has matched yet. More are arriving.")
                                                   : Tr::tr("Change the filter above, or clear it."),
                              Tr::tr("Clear the Filter"), [this] { m_session.filter().set({}); }});
    } else if (activity) {
        m_noRecords->explain({m_session.documents().isEmulated() ? "emulated" : "adapter", activity->title,
                              activity->effectOnNetwork, Tr::tr("Cancel"),
                              [this] { m_session.capture().stop(); }, activity->percent});
    } else if (snapshot.isGrowing()) {
        m_noRecords->explain({"waiting", Tr::tr("Reading %1").arg(document->title()),
                              Tr::tr("Packets appear here as they are read."), Tr::tr("Cancel"),
                              [this] { m_session.documents().stopReading(); }});
    } else {
        m_noRecords->explain({"file", Tr::tr("%1 holds no packets").arg(document->title()),
                              Tr::tr("Open another file, or start a capture."), Tr::tr("Start Page"),
                              [this] { m_session.documents().close(); }});
    }
}

} // namespace arcscope::gui
