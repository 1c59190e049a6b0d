#include "app/gui/line/line_view.h"

#include "app/gui/line/lane_legend.h"
#include "app/gui/line/line_browser.h"
#include "app/gui/line/line_canvas.h"
#include "app/gui/line/rotation_chart.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/table_view.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QAction>
#include <QHeaderView>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

namespace arcscope::gui {

LineView::LineView(Session& session)
    : m_session(session)
    , m_browser(new LineBrowser(session, this))
    , m_canvas(new LineCanvas(session, *m_browser))
    , m_table(new TableView(session))
    , m_reading(makeParagraph({}, TextStyle::Muted))
    , m_span(makeLabel({}, TextStyle::Muted))
    , m_selection(makeLabel({}))
    , m_caption(new QStackedWidget)
    , m_page(new QStackedWidget)
    , m_nothing(new EmptyState)
{
    setWindowTitle(Tr::tr("Line"));
    setFocusProxy(m_canvas);

    auto* parts = new QSplitter(Qt::Vertical);
    parts->setObjectName("line");
    parts->setHandleWidth(1);
    parts->addWidget(m_canvas);
    parts->addWidget(makeFigures());
    parts->setCollapsible(0, false);
    parts->setStretchFactor(0, 1);
    parts->setSizes({500, 10 * fontMetrics().height() + 4});
    m_page->addWidget(m_nothing);
    m_page->addWidget(parts);
    m_reading->setContentsMargins(10, 3, 10, 3);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeBar());
    column->addWidget(makeRule(Qt::Horizontal));
    column->addWidget(m_page, 1);
    column->addWidget(makeRule(Qt::Horizontal));
    column->addWidget(m_reading);

    connect(m_browser, &LineBrowser::summed, this, &LineView::showSums);
    connect(m_browser, &LineBrowser::changed, this, &LineView::showState);
    connect(m_browser, &LineBrowser::selectionChanged, this, &LineView::showSelection);
    connect(m_browser, &LineBrowser::foundNothing, this, [this](bool next) {
        say(next ? Tr::tr("There is no later unusual frame.") : Tr::tr("There is no earlier unusual frame."));
    });
    connect(&session.navigation(), &Navigation::lineRequested, this, [this](Timestamp time) {
        Q_EMIT wantsFront();
        m_browser->reveal(time);
        m_canvas->setFocus();
    });
    showSums();
    showSelection();
}

QWidget* LineView::makeBar()
{
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(6, 2, 6, 2);
    row->setSpacing(2);
    const auto add = [&](const QString& iconName, const QString& text, const QString& tip, bool showsText,
                         const std::function<void()>& work) {
        auto* action = new QAction(icon(iconName), text, this);
        action->setToolTip(tip);
        connect(action, &QAction::triggered, this, work);
        m_canvas->addAction(action);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAccessibleName(text);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus); // the keys go on working in the picture after a click
        button->setToolButtonStyle(showsText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        row->addWidget(button);
        return action;
    };
    m_canvas->setContextMenuPolicy(Qt::ActionsContextMenu);
    add("zoom-in", Tr::tr("Zoom In"), Tr::tr("Zoom in (+, or the wheel)"), false,
        [this] { m_browser->zoom(0.25); });
    add("zoom-out", Tr::tr("Zoom Out"), Tr::tr("Zoom out (-, or the wheel)"), false,
        [this] { m_browser->zoom(4); });
    add("fit", Tr::tr("Show All"), Tr::tr("Show the whole trace, or the selected period (0)"), false,
        [this] { m_browser->showWhole(); });
    m_follow = add("follow", Tr::tr("Follow the End"), Tr::tr("Follow the end of the capture (End)"), false,
                   [this] { m_browser->setFollowing(m_follow->isChecked()); });
    m_follow->setCheckable(true);
    m_span->setToolTip(Tr::tr("The length of time that is shown"));
    m_span->setAlignment(Qt::AlignCenter);
    m_span->setMinimumWidth(11 * fontMetrics().horizontalAdvance('0'));
    row->addWidget(m_span);
    const QString unusual =
        '\n'
        + Tr::tr(
            "Unusual frames are bursts, damaged or unanswered frames, and the first of a series of NAKs.");
    add("previous", Tr::tr("Previous Unusual"), Tr::tr("Go to the previous unusual frame (P)") + unusual,
        true, [this] { m_browser->findUnusual(false); });
    add("next", Tr::tr("Next Unusual"), Tr::tr("Go to the next unusual frame (N)") + unusual, true,
        [this] { m_browser->findUnusual(true); });

    m_selection->setObjectName("selectedFrame");
    m_selection->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_caption->addWidget(new LaneLegend);
    m_caption->addWidget(m_selection);
    row->addSpacing(16);
    row->addWidget(m_caption, 1);
    m_showRow =
        add("packets", Tr::tr("Show Row"), Tr::tr("Show the selected frame in the packet list (Enter)"), true,
            [this] { m_canvas->showSelectedRow(); });
    return bar;
}

QWidget* LineView::makeFigures()
{
    auto* figures = new QSplitter;
    figures->setObjectName("lineFigures");
    figures->setHandleWidth(1);
    figures->addWidget(m_table);
    figures->addWidget(new RotationChart(m_session, *m_browser));
    figures->setSizes({7200, 2800});
    return figures;
}

// A record that was selected elsewhere in the meantime is the place to look at.
void LineView::showEvent(QShowEvent* /*event*/)
{
    m_browser->setShown(true);
    const std::optional<Timestamp> focus = m_session.navigation().focusTime();
    const bool isSelected = m_browser->selected() && m_browser->selected()->start == focus;
    const Document* document = m_session.documents().current();
    const bool isOfFirstRow = document && focus == document->snapshot().earliest; // which opening selects
    if (focus && focus != m_knownFocus && !isSelected && !isOfFirstRow)
        m_browser->reveal(*focus);
}

void LineView::hideEvent(QHideEvent* /*event*/)
{
    m_browser->setShown(false);
    m_knownFocus = m_session.navigation().focusTime();
}

void LineView::showSums()
{
    m_table->present(m_browser->nodeTable());
    m_table->horizontalHeader()->setToolTip(plainToolTip(m_browser->nodeTable()->note));
    const bool hasLine = m_browser->history().settings().rate.has_value();
    m_reading->setText(hasLine ? describeReading(m_browser->history()) : QString());
    const bool hadFocus = hasFocus() || isAncestorOf(window()->focusWidget());
    if (m_page->currentIndex() != int(hasLine)) {
        m_page->setCurrentIndex(hasLine);
        if (hadFocus)
            m_canvas->setFocus();
    }
    if (!hasLine && m_browser->subscription().hasReported())
        m_nothing->explain({"waiting", Tr::tr("No frames yet"),
                            Tr::tr("The lanes appear when ARCNET is found on the line.")});
    else if (!hasLine)
        m_nothing->explain({"waiting", Tr::tr("Waiting for frames")});
}

void LineView::showState()
{
    const std::optional<int> percent = m_browser->subscription().percentRead();
    m_span->setText(percent ? Tr::tr("%1 % read").arg(*percent) : describe(m_browser->window().length()));
    m_follow->setEnabled(m_browser->isLive());
    m_follow->setChecked(m_browser->isFollowing());
}

void LineView::showSelection()
{
    const std::optional<line::SeenFrame>& frame = m_browser->selected();
    m_showRow->setEnabled(frame && frame->record != 0);
    say(frame ? describe(*frame, m_session.labels().names()) : QString());
}

void LineView::say(const QString& text)
{
    m_selection->setText(text);
    m_caption->setCurrentIndex(text.isEmpty() ? 0 : 1);
}

} // namespace arcscope::gui
