#include "app/gui/packets/packets_view.h"

#include "app/gui/decoding/decode_as_dialog.h"
#include "app/gui/packets/packet_list.h"
#include "app/gui/packets/record_details.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/empty_state.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QAction>
#include <QBoxLayout>
#include <QInputDialog>
#include <QStackedWidget>

namespace arcscope::gui {

PacketsView::PacketsView(Session& session)
    : m_session(session)
    , m_model(new PacketModel)
    , m_list(new PacketList(*m_model))
    , m_details(new RecordDetails)
    , m_noRecords(new EmptyState)
    , m_noSelection(new EmptyState)
    , m_whole(new QStackedWidget)
    , m_lower(new QStackedWidget)
{
    setWindowTitle(Tr::tr("Packets"));
    setWindowIcon(icon("packets"));
    setFocusProxy(m_list);
    m_model->setParent(m_list);

    m_lower->addWidget(m_noSelection);
    m_lower->addWidget(m_details);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setHandleWidth(1);
    splitter->addWidget(m_list);
    splitter->addWidget(m_lower);
    splitter->setCollapsible(0, false);
    splitter->setSizes({5800, 4200});
    m_whole->addWidget(m_noRecords);
    m_whole->addWidget(splitter);
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->addWidget(m_whole);

    addGoActions();
    addAction(Tr::tr("&Decode As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_U, this, [this] {
        const int position = m_list->selectedPosition();
        DecodeAsDialog::present(m_session, position < 0 ? nullptr : m_model->recordAt(position), this);
    });
    connect(&session, &Session::decodeAsChanged, this, [this] {
        m_model->setDecodeAs(m_session.decodeAs());
        showSelection();
    });
    connect(m_details, &RecordDetails::linkFollowed, &session, &Session::reveal, Qt::QueuedConnection);
    connect(m_list, &PacketList::selectedPositionChanged, this, &PacketsView::showSelection);
    connect(&session, &Session::documentReplaced, this, &PacketsView::startAfresh);
    connect(&session, &Session::documentChanged, this, &PacketsView::catchUp);
    connect(&session, &Session::activityChanged, this, &PacketsView::explainEmptiness);
    connect(&session, &Session::revealRequested, this, &PacketsView::reveal);
    connect(&session, &Session::packetsRequested, this, &View::wantsFront);
    startAfresh();
}

void PacketsView::addGoActions()
{
    const auto addStep = [this](const QString& text, QKeyCombination keys,
                                const std::function<int()>& target) {
        addAction(text, keys, this, [this, target] { m_list->selectPosition(target()); });
    };
    addAction(Tr::tr("&Go to Packet…"), Qt::CTRL | Qt::Key_G, this, &PacketsView::askForNumber);
    addStep(Tr::tr("&Next Packet"), Qt::CTRL | Qt::Key_Down,
            [this] { return m_list->selectedPosition() + 1; });
    addStep(Tr::tr("&Previous Packet"), Qt::CTRL | Qt::Key_Up,
            [this] { return m_list->selectedPosition() - 1; });
    addStep(Tr::tr("&First Packet"), Qt::CTRL | Qt::Key_Home, [] { return 0; });
    addAction(Tr::tr("&Last Packet, and Follow"), Qt::CTRL | Qt::Key_End, this, [this] {
        m_list->selectPosition(m_model->rowCount() - 1);
        m_list->followTail();
    });
}

void PacketsView::askForNumber()
{
    const QString text = QInputDialog::getText(this, Tr::tr("Go to Packet"), Tr::tr("Number:"));
    try {
        if (!text.isEmpty())
            reveal(typed::integer(text, 1, std::numeric_limits<int>::max()));
    } catch (const Error& error) {
        m_session.notify(Notice::of(error));
    }
}

void PacketsView::reveal(trace::RecordNumber number)
{
    Q_EMIT wantsFront();
    m_list->selectPosition(m_model->positionOf(number));
}

void PacketsView::startAfresh()
{
    m_model->replace({});
    showSelection();
    catchUp();
}

void PacketsView::catchUp()
{
    const bool wasEmpty = m_model->rowCount() == 0;
    const Document* document = m_session.document();
    const bool live = document && (m_session.isCapturing() || document->path().isEmpty());
    if (document) {
        m_model->advance(document->snapshot());
        m_list->setLive(live && document->snapshot().isGrowing());
    }

    const bool hasRows = m_model->rowCount() > 0;
    m_whole->setCurrentIndex(hasRows ? 1 : 0);
    for (QAction* action : actions())
        action->setEnabled(hasRows);
    if (hasRows && wasEmpty) {
        if (!live)
            m_list->selectPosition(0);
        if (isVisible())
            m_list->setFocus();
    }
    explainEmptiness();
}

void PacketsView::showSelection()
{
    const int position = m_list->selectedPosition();
    const decode::FrameContext context = m_model->contextAt(position);
    const trace::Record* record = position < 0 ? nullptr : m_model->recordAt(position);
    if (record)
        m_details->present(*record, context);
    m_lower->setCurrentIndex(record ? 1 : 0);
    m_session.setFocusTime(record ? std::optional(record->time) : std::nullopt);
}

void PacketsView::explainEmptiness()
{
    const Document* document = m_session.document();
    if (!document)
        return;
    const std::optional<acquisition::Status>& status = m_session.status();
    if (status && document->snapshot().packets == 0) {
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

    const auto cancel = [this] { m_session.stop(); };
    if (status) {
        m_noRecords->explain({m_session.isEmulated() ? "emulated" : "adapter",
                              status->activity.isEmpty() ? Tr::tr("Connecting") : status->activity,
                              title(status->mode) + ": " + effectOnNetwork(status->mode), Tr::tr("Cancel"),
                              cancel, status->percent});
    } else if (document->snapshot().isGrowing()) {
        m_noRecords->explain({"waiting", Tr::tr("Reading %1").arg(document->title()),
                              Tr::tr("Packets appear here as they are read."), Tr::tr("Cancel"), cancel});
    } else {
        m_noRecords->explain({"file", Tr::tr("%1 holds no packets").arg(document->title()),
                              Tr::tr("Open another file, or start a capture."), Tr::tr("Start Page"),
                              [this] { m_session.close(); }});
    }
}

} // namespace arcscope::gui
