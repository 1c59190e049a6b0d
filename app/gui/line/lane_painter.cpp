// Paints the lanes: sums from afar, and each frame from nearby.

#include "app/gui/line/line_scene.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

#include <QPainter>

namespace arcscope::gui {

using arcnet::FrameKind;
using arcnet::NodeId;
using line::Activity;
using line::SeenFrame;

namespace {

QColor faded(Tone tone, float alpha)
{
    QColor result = colour(tone);
    result.setAlphaF(alpha);
    return result;
}

Tone toneOfFrame(const SeenFrame& frame)
{
    if (frame.isFaulty() || frame.kind == FrameKind::Burst)
        return Tone::Error;
    if (frame.kind == FrameKind::Nak || frame.isCut || (frame.isUnanswered && frame.kind != FrameKind::Token))
        return Tone::Warning;
    if (frame.kind == FrameKind::Token)
        return Tone::Muted;
    return frame.kind == FrameKind::Ack ? Tone::Good : Tone::Accent;
}

class LanePainter {
public:
    LanePainter(QPainter& painter, const LineScene& scene)
        : m_painter(painter)
        , m_scene(scene)
        , m_excerpt(*scene.excerpt)
        , m_showsFrames(m_excerpt.detail != line::Excerpt::Detail::Sums)
    {
    }

    void paint()
    {
        paintTitles();
        m_painter.setClipRect(m_scene.allNodes | m_scene.lanes);
        paintFolded();
        if (!m_showsFrames)
            paintSums(sumOf([](NodeId) { return true; }), m_scene.allNodes, false);
        paintSums(sumOf([&](NodeId id) { return !m_scene.hasLane(id); }), m_scene.others, false);
        for (const SeenFrame& frame : m_excerpt.frames) {
            paintFrame(frame, m_scene.allNodes);
            if (!m_scene.hasLane(frame.lane()))
                paintFrame(frame, m_scene.others);
        }

        m_painter.setClipRect(m_scene.lanes);
        for (const NodeId id : m_scene.nodes) {
            if (const QRect row = m_scene.rowOf(id); row.intersects(m_scene.lanes))
                paintSums(m_excerpt.activity.lane(id), row, true);
        }
        paintHolds();
        for (const SeenFrame& frame : m_excerpt.frames) {
            if (m_scene.hasLane(frame.lane()) && m_scene.rowOf(frame.lane()).intersects(m_scene.lanes))
                paintFrame(frame, m_scene.rowOf(frame.lane()));
        }
        m_painter.setClipping(false);
    }

private:
    void paintTitles()
    {
        m_painter.setPen(colour(Tone::Muted));
        paintRowTitle(m_painter, m_scene, m_scene.allNodes, Tr::tr("All nodes"));
        paintRowTitle(m_painter, m_scene, m_scene.others, Tr::tr("Bursts and noise"));
        m_painter.setClipRect(m_scene.lanes.adjusted(-m_scene.gutter, 0, 0, 0));
        const int idWidth = m_painter.fontMetrics().horizontalAdvance("000");
        bool isShaded = false;
        for (const NodeId id : m_scene.nodes) {
            const QRect row = m_scene.rowOf(id);
            isShaded = !isShaded;
            if (!row.intersects(m_scene.lanes))
                continue;
            if (isShaded)
                m_painter.fillRect(row.adjusted(-m_scene.gutter, 0, 0, 0), faded(Tone::Plain, 0.035F));
            m_painter.setPen(colour(Tone::Plain));
            m_painter.drawText(QRect(10, row.top(), idWidth, row.height()), Qt::AlignRight | Qt::AlignVCenter,
                               id.toString());
            const QRect room(18 + idWidth, row.top(), m_scene.gutter - 24 - idWidth, row.height());
            m_painter.drawText(room, Qt::AlignVCenter,
                               m_painter.fontMetrics().elidedText(printable(m_scene.names->name(id)),
                                                                  Qt::ElideRight, room.width()));
        }
    }

    // Both are hatched, and say in the lane of the bursts what they are.
    void paintFolded()
    {
        const auto hatch = [&](Timestamp from, Timestamp to, Qt::BrushStyle style,
                               const QStringList& labels) {
            const QRectF box = m_scene.box(from, to, m_scene.allNodes | m_scene.lanes);
            if (!m_scene.shows(from, to))
                return;
            m_painter.fillRect(box, QBrush(faded(Tone::Muted, 0.2F), style));
            m_painter.setPen(colour(Tone::Muted));
            paintFittingLabel(m_painter, m_scene.box(from, to, m_scene.others), m_scene.others, labels);
        };
        const QStringList folded{Tr::tr("The frames here were counted, but not stored"),
                                 Tr::tr("Not stored")};
        for (const line::Interval& interval : m_excerpt.folded) {
            if (std::ranges::none_of(m_scene.gaps, [&](const measure::Gap& gap) {
                    return gap.from <= std::max(interval.from, m_scene.window.from)
                        && gap.to >= std::min(interval.to, m_scene.window.to);
                }))
                hatch(interval.from, interval.to, Qt::BDiagPattern, folded);
        }
        for (const measure::Gap& gap : m_scene.gaps)
            hatch(gap.from, gap.to, Qt::DiagCrossPattern, {Tr::tr("Not recorded")});
    }

    template <class Predicate>
    std::vector<Activity::Cell> sumOf(Predicate counts) const
    {
        std::vector<Activity::Cell> sum(m_excerpt.activity.columns());
        for (int id = 0; id < 256; ++id) {
            const std::span cells = m_excerpt.activity.lane(NodeId(id));
            for (std::size_t column = 0, end = counts(NodeId(id)) ? cells.size() : 0; column < end; ++column)
                sum[column] += cells[column];
        }
        return sum;
    }

    void paintSums(std::span<const Activity::Cell> cells, const QRect& row, bool isNode)
    {
        const Activity& activity = m_excerpt.activity;
        if (cells.empty())
            return;
        const std::size_t end = activity.columnOf(m_scene.window.to) + 1;
        const auto paintRuns = [&](LaneMark mark, unsigned flag) {
            const auto has = [&](std::size_t at) {
                return flag != 0 ? (cells[at].flags & flag) != 0 : cells[at].packets > 0;
            };
            // Signs that would overlap make one row.
            const bool isSign = mark == LaneMark::Damage || mark == LaneMark::Unanswered;
            const double columnsInPixel =
                toSeconds(m_scene.window.length()) / toSeconds(activity.width()) / row.width();
            const auto reach = std::size_t(isSign ? std::min(7 * columnsInPixel, 100.0) : 0);
            for (std::size_t column = activity.columnOf(m_scene.window.from); column < end; ++column) {
                if (!has(column))
                    continue;
                const std::size_t first = column;
                for (std::size_t next = column; next < end && next <= column + reach; ++next)
                    column = has(next) ? next + 1 : column;
                paintLaneMark(m_painter, mark,
                              m_scene.box(activity.timeOf(first), activity.timeOf(column), row));
            }
        };
        const auto busy =
            std::ranges::count_if(cells.first(end).subspan(activity.columnOf(m_scene.window.from)),
                                  [](Activity::Cell cell) { return cell.packets > 0; });
        const bool isCrowded = activity.width() * busy > m_scene.window.length() / 3;
        m_painter.setOpacity(isCrowded ? 0.4 : 1); // the signs must show on it
        if (!m_showsFrames)
            paintRuns(LaneMark::Packet, 0);
        m_painter.setOpacity(m_showsFrames ? 0.45 : 1); // the holder's bar is to stand out
        if (isNode)
            paintRuns(LaneMark::OnRing, Activity::OnRing);
        m_painter.setOpacity(1);
        if (isNode || !m_showsFrames)
            paintRuns(LaneMark::NakRun, Activity::NakRun);
        if (m_showsFrames)
            return;
        paintRuns(LaneMark::Nak, Activity::Nak);
        paintRuns(LaneMark::Unanswered, Activity::Unanswered);
        paintRuns(LaneMark::Burst, Activity::Burst);
        paintRuns(LaneMark::Damage, Activity::Damage);
    }

    // A bar while a node holds the token, and a line to the next one where there is room for it.
    void paintHolds()
    {
        const line::Excerpt::Hold* before = nullptr;
        for (const line::Excerpt::Hold& hold : m_excerpt.holds) {
            const QRect row = m_scene.rowOf(hold.node);
            const QRectF box = m_scene.box(hold.time.from, hold.time.to, row);
            const double middle = row.center().y();
            if (m_scene.shows(hold.time.from, hold.time.to)) {
                m_painter.fillRect(QRectF(box.left(), middle - 1, box.width(), 3), colour(Tone::Muted));
                if (before && before->time.to == hold.time.from
                    && m_excerpt.detail >= line::Excerpt::Detail::Bits) {
                    const QPointF from(box.left(), m_scene.rowOf(before->node).center().y());
                    m_painter.fillRect(QRectF(from, QPointF(box.left() + 1, middle)).normalized(),
                                       faded(Tone::Muted, 0.5F));
                }
            }
            before = &hold;
        }
    }

    void paintFrame(const SeenFrame& frame, const QRect& row)
    {
        if (!m_scene.shows(frame.start, frame.end()))
            return;
        const Tone tone = toneOfFrame(frame);
        const QRectF whole = m_scene.box(frame.start, frame.end(), row);
        const QRectF box = whole.adjusted(0, 2, 0, -2);
        if (box.width() < 5) {
            const double inset = tone == Tone::Muted ? box.height() / 4 : 0;
            m_painter.fillRect(box.adjusted(0, inset, 0, -inset), colour(tone));
        } else {
            const bool isPacket = frame.kind == FrameKind::Packet && tone == Tone::Accent;
            m_painter.fillRect(box, isPacket ? colour(tone) : wash(tone));
            if (!frame.isIntact())
                m_painter.fillRect(box, QBrush(faded(tone, 0.35F), Qt::BDiagPattern));
            m_painter.setPen(QPen(colour(tone), 1, frame.isUnanswered ? Qt::DashLine : Qt::SolidLine));
            m_painter.drawRect(box.adjusted(0, 0, -1, -1));
            m_painter.setPen(isPacket ? wash(tone) : colour(Tone::Plain));
            if (box.width() >= 10)
                paintFittingLabel(m_painter, box, row, labelsOf(frame));
        }

        // The same signs as from afar stand behind it.
        const QRectF behind(whole.right() + 5, whole.top(), 1, whole.height());
        if (frame.isFaulty())
            paintLaneMark(m_painter, LaneMark::Damage, behind);
        else if (frame.isUnanswered && (frame.kind != FrameKind::Token || frame.record != 0))
            paintLaneMark(m_painter, LaneMark::Unanswered, behind);
        if (m_scene.selected && m_scene.selected->kind == frame.kind
            && std::max(timeBetween(frame.start, m_scene.selected->start),
                        timeBetween(m_scene.selected->start, frame.start))
                < 1us) {
            m_painter.setPen(QPen(colour(Tone::Plain), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            m_painter.drawRect(box.adjusted(-1, -1, 1, 1));
        }
    }

    QPainter& m_painter;
    const LineScene& m_scene;
    const line::Excerpt& m_excerpt;
    bool m_showsFrames;
};

} // namespace

void paintLaneMark(QPainter& painter, LaneMark mark, const QRectF& place)
{
    const double middle = std::floor(place.center().y() - 0.5);
    const double reach = std::min(std::floor(place.height() / 2) - 3, 8.0);
    const auto bar = [&](double from, double to, const QColor& ink, double leastWidth = 1) {
        painter.fillRect(QRectF(place.left(), middle + from, std::max(place.width(), leastWidth), to - from),
                         ink);
    };
    const auto signs = [&](Tone tone, const auto& paintAt) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour(tone), 1.7));
        for (int x = 0; x < int(place.width()); x += 10)
            paintAt(QPointF(place.left() + x + 0.5, middle + 0.5));
        painter.restore();
    };
    switch (mark) {
    case LaneMark::OnRing: return bar(0, 1, faded(Tone::Good, 0.75F));
    case LaneMark::Packet: return bar(-reach + 2, reach - 1, faded(Tone::Accent, 0.8F));
    case LaneMark::NakRun: return bar(reach, reach + 3, colour(Tone::Warning), 3);
    case LaneMark::Nak: return bar(reach - 2, reach + 3, colour(Tone::Warning), 2);
    case LaneMark::Burst: return bar(-reach - 2, reach + 3, colour(Tone::Error), 3);
    case LaneMark::Unanswered:
        return signs(Tone::Warning, [&](QPointF at) {
            painter.setBrush(wash(Tone::Warning));
            painter.drawEllipse(at, 3.3, 3.3);
        });
    case LaneMark::Damage: break;
    }
    signs(Tone::Error, [&](QPointF at) {
        painter.drawLine(at + QPointF(-3.5, -3.5), at + QPointF(3.5, 3.5));
        painter.drawLine(at + QPointF(-3.5, 3.5), at + QPointF(3.5, -3.5));
    });
}

void paintLanes(QPainter& painter, const LineScene& scene)
{
    LanePainter(painter, scene).paint();
}

} // namespace arcscope::gui
