#include "app/gui/line/line_scene.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"

#include <QLocale>
#include <QPainter>

namespace arcscope::gui {

using arcnet::NodeId;
using line::Activity;

namespace {

constexpr int pointerReach = 3; // in pixels

// Below a millisecond a step, the ticks count from a round time, which stands in the gutter.
std::vector<ClockTick> fineTicks(const LineScene& scene, Timestamp base, Duration step)
{
    const int decimals = step < 1us ? (step < 100ns ? 2 : 1) : 0;
    std::vector<ClockTick> ticks;
    for (Duration at = timeBetween(base, scene.window.from) / step * step;
         at <= timeBetween(base, scene.window.to); at += step) {
        ticks.push_back({laterBy(base, at),
                         '+' + Tr::tr("%1 µs").arg(QLocale().toString(toMicroseconds(at), 'f', decimals))});
    }
    return ticks;
}

QString describeSums(const LineScene& scene, std::optional<NodeId> lane, QPoint point)
{
    const Activity& activity = scene.excerpt->activity;
    const std::size_t first = activity.columnOf(scene.timeAt(point.x() - pointerReach));
    const std::size_t last = activity.columnOf(scene.timeAt(point.x() + pointerReach));
    Activity::Cell sum;
    for (int value = 0; value < 256; ++value) {
        const NodeId id(value);
        const std::span cells = activity.lane(id);
        if (cells.empty() || (lane && *lane != (scene.hasLane(id) ? id : NodeId())))
            continue;
        for (std::size_t column = first; column <= last; ++column)
            sum += cells[column];
    }
    const auto ifSo = [&](Activity::Flag flag, const QString& words) {
        return sum.flags & flag ? words : QString();
    };
    const bool isNode = lane && !lane->isBroadcast();
    QStringList lines{
        isNode
            ? dotted({Tr::tr("Node %1").arg(scene.names->describe(*lane)),
                      sum.flags & Activity::OnRing ? Tr::tr("on the ring") : Tr::tr("not seen on the ring")})
            : QString(),
        sum.packets > 0 ? packetCount(sum.packets) : QString(),
        ifSo(Activity::Burst, Tr::tr("A reconfiguration burst")),
        ifSo(Activity::Damage, Tr::tr("Damaged frames")),
        ifSo(Activity::Unanswered, Tr::tr("Frames that got no answer")),
        sum.flags & Activity::NakRun ? Tr::tr("A series of NAKs: every enquiry was refused")
                                     : ifSo(Activity::Nak, Tr::tr("An enquiry was refused with NAK"))};
    lines.removeAll(QString());
    if (!lines.isEmpty())
        lines << scene.axis.stretchText(activity.timeOf(first), activity.width() * qint64(last + 1 - first));
    return lines.join('\n');
}

} // namespace

double LineScene::xOf(Timestamp time) const
{
    const double since =
        toSeconds(timeBetween(window.from, time)) - toSeconds(timeBetween(time, window.from));
    const double x = since / toSeconds(std::max(window.length(), 1ns)) * ruler.width();
    return ruler.left() + std::clamp(x, -1000.0, ruler.width() + 1000.0);
}

Timestamp LineScene::timeAt(double x) const
{
    const double share = (x - ruler.left()) / std::max(ruler.width(), 1);
    return TimeAxis{window.from}.timeAt(share * toSeconds(window.length()));
}

QRectF LineScene::box(Timestamp from, Timestamp to, const QRectF& row) const
{
    const double left = std::round(xOf(from));
    return {left, row.top(), std::max(std::round(xOf(to)) - left, 1.0), row.height()};
}

QRect LineScene::rowOf(NodeId id) const
{
    if (!hasLane(id))
        return others;
    const int lane = int(std::ranges::lower_bound(nodes, id) - nodes.begin());
    return {lanes.left(), lanes.top() + lane * laneHeight - scrolled, lanes.width(), laneHeight};
}

std::optional<NodeId> LineScene::laneAt(int y) const
{
    if (y >= others.top() && y <= others.bottom())
        return NodeId();
    const int lane = (y - lanes.top() + scrolled) / std::max(laneHeight, 1);
    if (y < lanes.top() || y > lanes.bottom() || lane >= std::ssize(nodes))
        return std::nullopt;
    return nodes[lane];
}

void paintFittingLabel(QPainter& painter, const QRectF& box, const QRectF& sight, const QStringList& labels)
{
    const double left = std::max(box.left(), sight.left());
    const QRectF room(left, box.top(), std::min(box.right(), sight.right()) - left, box.height());
    for (const QString& label : labels) {
        if (painter.fontMetrics().horizontalAdvance(label) + 4 <= room.width())
            return painter.drawText(room, Qt::AlignCenter | Qt::TextDontClip, label);
    }
}

void paintRowTitle(QPainter& painter, const LineScene& scene, const QRect& row, const QString& title)
{
    const QRect room(10, row.top(), scene.gutter - 16, row.height());
    painter.drawText(room, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, room.width()));
}

void paintRuler(QPainter& painter, const LineScene& scene)
{
    const int digits = std::max(scene.ruler.width() / painter.fontMetrics().horizontalAdvance('0'), 30);
    const Duration length = scene.window.length();
    Duration step = 10ns;
    for (int i = 0; step < 1ms && length / step > digits / 14; ++i)
        step = i % 3 == 1 ? step * 5 / 2 : step * 2;

    painter.setPen(colour(Tone::Muted));
    std::vector<ClockTick> ticks;
    if (step < 1ms) {
        const Timestamp zero = scene.axis.showsElapsed ? scene.axis.origin : Timestamp();
        const Timestamp base = laterBy(scene.window.from, -(timeBetween(zero, scene.window.from) % 1ms));
        ticks = fineTicks(scene, base, step);
        const QString moment = scene.axis.momentText(base);
        paintRowTitle(painter, scene, scene.ruler,
                      scene.axis.showsElapsed ? moment : moment.section(' ', 1, 1));
    } else {
        ticks = scene.axis.ticks(scene.window.from, scene.window.to, digits);
    }
    int taken = 0; // by labels, of which one with a date and a zone is long
    for (const ClockTick& tick : ticks) {
        const int x = int(std::round(scene.xOf(tick.time)));
        if (x < scene.ruler.left())
            continue;
        QColor grid = ruleColour();
        grid.setAlphaF(0.55F);
        painter.fillRect(QRect(QPoint(x, scene.ruler.top() + 4), QPoint(x, scene.wave.bottom())), grid);
        const int right = x + 5 + painter.fontMetrics().horizontalAdvance(tick.label);
        if (x >= taken && right <= scene.ruler.right()) {
            painter.drawText(scene.ruler.adjusted(x + 5 - scene.ruler.left(), 0, 0, 0), Qt::AlignVCenter,
                             tick.label);
            taken = right;
        }
    }
}

std::optional<line::SeenFrame> frameAt(const LineScene& scene, QPoint point)
{
    const std::optional<NodeId> lane = scene.laneAt(point.y());
    if (point.x() < scene.gutter || (!lane && !scene.allNodes.contains(point)))
        return std::nullopt;
    std::optional<line::SeenFrame> nearest;
    double least = pointerReach + 1;
    for (const line::SeenFrame& frame : scene.excerpt->frames) {
        const double distance =
            std::max(scene.xOf(frame.start) - point.x(), point.x() - scene.xOf(frame.end()));
        if (distance < least && (!lane || *lane == (scene.hasLane(frame.lane()) ? frame.lane() : NodeId()))) {
            least = distance;
            nearest = frame;
        }
    }
    return nearest;
}

QString describeLanesAt(const LineScene& scene, QPoint point)
{
    const std::optional<NodeId> lane = scene.laneAt(point.y());
    if (!lane && !scene.allNodes.contains(point))
        return {};
    if (point.x() < scene.gutter) {
        return lane.value_or(NodeId()).isBroadcast()
            ? Tr::tr("Bursts, noise, and frames whose sender is not known")
            : Tr::tr("Node %1").arg(scene.names->describe(*lane));
    }
    if (const std::optional<line::SeenFrame> frame = frameAt(scene, point)) {
        return describe(*frame, *scene.names) + '\n' + scene.axis.momentText(frame->start)
            + (frame->record != 0
                   ? '\n' + Tr::tr("Double-click for row %1 of the packet list").arg(frame->record)
                   : QString());
    }
    if (scene.excerpt->detail == line::Excerpt::Detail::Sums)
        return describeSums(scene, lane, point);

    const Timestamp time = scene.timeAt(point.x());
    const auto holds = [time](line::Interval interval) {
        return interval.from <= time && time <= interval.to;
    };
    if (std::ranges::any_of(scene.excerpt->folded, holds)) {
        return Tr::tr(
            "The frames here were counted, but not stored.\nA trace keeps the packets, and all frames "
            "around an unusual one.");
    }
    for (const line::Excerpt::Hold& hold : scene.excerpt->holds) {
        if (holds(hold.time) && hold.node == lane.value_or(hold.node))
            return Tr::tr("Node %1 held the token for %2")
                .arg(scene.names->describe(hold.node), describe(hold.time.length()));
    }
    return {};
}

} // namespace arcscope::gui
