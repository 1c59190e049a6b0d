#include "app/gui/line/line_canvas.h"

#include "app/gui/line/line_browser.h"
#include "app/gui/session/chart_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QRubberBand>
#include <QScrollBar>
#include <QToolTip>

namespace arcscope::gui {

LineCanvas::LineCanvas(Session& session, LineBrowser& browser)
    : m_session(session)
    , m_browser(browser)
    , m_band(new QRubberBand(QRubberBand::Rectangle, viewport()))
{
    setAccessibleName(Tr::tr("The frames on the line"));
    setAccessibleDescription(
        Tr::tr("Plus and minus zoom, the arrow keys move, and comma and full stop select frames."));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setAccessibleName(Tr::tr("Lanes"));

    const auto redraw = [this] { viewport()->update(); };
    connect(&browser, &LineBrowser::changed, this, redraw);
    connect(&browser, &LineBrowser::summed, this, &LineCanvas::fitToLanes);
    connect(&browser, &LineBrowser::selectionChanged, this, &LineCanvas::scrollToSelected);
    connect(&session.charts(), &ChartSettings::changed, this, redraw);
    connect(&session.navigation(), &Navigation::focusTimeChanged, this, redraw);
}

QSize LineCanvas::minimumSizeHint() const
{
    return {30 * fontMetrics().height(), 13 * fontMetrics().height()};
}

LineScene LineCanvas::scene() const
{
    const Document* document = m_session.documents().current();
    LineScene scene{
        .window = m_browser.window(),
        .axis = {document ? document->snapshot().firstTime : Timestamp(), m_session.charts().showsElapsed()},
        .excerpt = &m_browser.excerpt(),
        .names = &m_session.labels().names(),
        .nodes = m_browser.history().nodes().ids(),
        .gaps = m_session.overview().gaps(),
        .selected = m_browser.selected(),
        .focus = m_session.navigation().focusTime()};
    const int line = fontMetrics().height();
    scene.gutter = 22 * fontMetrics().horizontalAdvance('0');
    scene.scrolled = verticalScrollBar()->value();
    const int width = std::max(viewport()->width() - scene.gutter, 1);
    scene.ruler = {scene.gutter, 0, width, line + 6};
    const int height = viewport()->height() - scene.ruler.height();
    const int waveHeight =
        std::clamp(height - (int(scene.nodes.size()) + 2) * (line + 8), 5 * line, 7 * line);
    const int room = height - waveHeight;
    scene.laneHeight = std::clamp(room / (int(scene.nodes.size()) + 2), line + 7, 2 * line);
    scene.allNodes = {scene.gutter, scene.ruler.bottom() + 1, width, scene.laneHeight};
    scene.others = scene.allNodes.translated(0, scene.laneHeight);
    scene.lanes = {scene.gutter, scene.others.bottom() + 1, width, std::max(room - 2 * scene.laneHeight, 1)};
    scene.wave = {scene.gutter, scene.lanes.bottom() + 1, width, waveHeight};
    return scene;
}

void LineCanvas::fitToLanes()
{
    const LineScene now = scene();
    verticalScrollBar()->setRange(0,
                                  std::max(int(now.nodes.size()) * now.laneHeight - now.lanes.height(), 0));
    verticalScrollBar()->setSingleStep(now.laneHeight);
    verticalScrollBar()->setPageStep(now.lanes.height());
    m_browser.setColumns(now.lanes.width());
}

void LineCanvas::scrollToSelected()
{
    const LineScene now = scene();
    if (!now.selected || !now.hasLane(now.selected->lane()))
        return;
    if (const QRect row = now.rowOf(now.selected->lane()); !now.lanes.contains(row))
        verticalScrollBar()->setValue(now.scrolled + row.center().y() - now.lanes.center().y());
}

void LineCanvas::showSelectedRow()
{
    if (const std::optional<line::SeenFrame> frame = m_browser.selected(); frame && frame->record != 0)
        m_session.navigation().showRecord(frame->record);
}

void LineCanvas::resizeEvent(QResizeEvent* /*event*/)
{
    fitToLanes();
}

void LineCanvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    const LineScene now = scene();
    paintRuler(painter, now);
    paintLanes(painter, now);
    paintWave(painter, now);
    for (const int y : {now.allNodes.top(), now.lanes.top(), now.wave.top()})
        painter.fillRect(0, y, viewport()->width(), 1, ruleColour());
    painter.fillRect(now.gutter - 1, 0, 1, viewport()->height(),
                     hasFocus() ? colour(Tone::Accent) : ruleColour());

    if (now.focus && now.shows(*now.focus, *now.focus)) {
        const int x = int(std::round(now.xOf(*now.focus)));
        painter.setPen(QPen(colour(Tone::Plain), 1, Qt::DotLine));
        painter.drawLine(x, now.allNodes.top(), x, now.wave.top());
    }
}

bool LineCanvas::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const LineScene now = scene();
    const QString text = now.ruler.contains(help->pos()) ? Tr::tr("Drag here to zoom in")
        : now.wave.contains(help->pos())                 ? describeWaveAt(now, help->pos())
                                                         : describeLanesAt(now, help->pos());
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), viewport());
    return true;
}

void LineCanvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    const LineScene now = scene();
    m_drag = {event->pos(), now,
              now.ruler.contains(event->pos()) || event->modifiers().testFlag(Qt::ShiftModifier)};
}

void LineCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag)
        return;
    const QPoint way = event->pos() - m_drag->from;
    m_drag->hasMoved = m_drag->hasMoved || way.manhattanLength() >= QApplication::startDragDistance();
    if (!m_drag->hasMoved)
        return;
    if (m_drag->marksStretch) {
        m_band->setGeometry(std::min(m_drag->from.x(), event->pos().x()), 0, std::abs(way.x()),
                            viewport()->height());
        return m_band->show();
    }
    viewport()->setCursor(Qt::ClosedHandCursor);
    const LineScene& began = m_drag->scene;
    verticalScrollBar()->setValue(began.scrolled - way.y());
    if (m_drag->from.x() >= began.gutter)
        m_browser.moveTo(began.timeAt(began.ruler.left() + began.ruler.width() / 2.0 - way.x()));
}

void LineCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    m_band->hide();
    viewport()->unsetCursor();
    if (drag && !drag->hasMoved) {
        m_browser.select(frameAt(scene(), event->pos()));
    } else if (drag && drag->marksStretch) {
        const LineScene now = scene();
        const auto [from, to] = std::minmax({now.timeAt(drag->from.x()), now.timeAt(event->pos().x())});
        m_browser.show({from, to});
    }
}

void LineCanvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    const LineScene now = scene();
    const std::optional<line::SeenFrame> frame = frameAt(now, event->pos());
    const std::optional<arcnet::NodeId> lane = now.laneAt(event->pos().y());
    if (frame && frame->record != 0) {
        m_browser.select(frame);
        showSelectedRow();
    } else if (event->pos().x() >= now.gutter) {
        m_browser.zoomAround(now.timeAt(event->pos().x()), 0.1);
    } else if (lane && !lane->isBroadcast()) {
        m_session.navigation().showNode(*lane);
    }
}

void LineCanvas::wheelEvent(QWheelEvent* event)
{
    constexpr double notch = 120;
    const LineScene now = scene();
    const QPoint turned = event->angleDelta();
    if (event->position().x() < now.gutter)
        return QAbstractScrollArea::wheelEvent(event);
    if (std::abs(turned.x()) > std::abs(turned.y()) || event->modifiers().testFlag(Qt::ShiftModifier))
        m_browser.pan(-0.1 * (turned.x() + turned.y()) / notch);
    else
        m_browser.zoomAround(now.timeAt(event->position().x()), std::pow(0.6, turned.y() / notch));
    event->accept();
}

void LineCanvas::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: return m_browser.zoom(0.5);
    case Qt::Key_Minus: return m_browser.zoom(2);
    case Qt::Key_0: return m_browser.showWhole();
    case Qt::Key_Left: return m_browser.pan(-0.125);
    case Qt::Key_Right: return m_browser.pan(0.125);
    case Qt::Key_Home: return m_browser.moveTo(m_browser.whole().from);
    case Qt::Key_End:
        return m_browser.isLive() ? m_browser.setFollowing(true) : m_browser.moveTo(m_browser.whole().to);
    case Qt::Key_Comma: return m_browser.selectNeighbour(false);
    case Qt::Key_Period: return m_browser.selectNeighbour(true);
    case Qt::Key_P: return m_browser.findUnusual(false);
    case Qt::Key_N: return m_browser.findUnusual(true);
    case Qt::Key_Return:
    case Qt::Key_Enter: return showSelectedRow();
    case Qt::Key_Escape: return m_browser.select({});
    default: QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace arcscope::gui
