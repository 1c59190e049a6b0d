// Paints the waveform, with its bits and its bytes below it.

#include "app/gui/line/line_scene.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"

#include <QPainter>

namespace arcscope::gui {

using line::FieldMark;

namespace {

using Detail = line::Excerpt::Detail;

struct WaveRows {
    explicit WaveRows(const QRect& wave)
        : bytes(wave.left(), wave.bottom() - wave.height() * 3 / 10 - 1, wave.width(), wave.height() * 3 / 10)
        , bits(wave.left(), bytes.top() - wave.height() / 4, wave.width(), wave.height() / 4)
        , level(wave.topLeft(), QPoint(wave.right(), bits.top() - 1))
    {
    }

    QRect bytes;
    QRect bits;
    QRect level;
};

Tone toneOfField(const FieldMark& field)
{
    if (field.isWrong)
        return Tone::Error;
    switch (field.kind) {
    case FieldMark::Kind::Type:
    case FieldMark::Kind::Crc: return Tone::Good;
    case FieldMark::Kind::Address:
    case FieldMark::Kind::Count: return Tone::Warning;
    case FieldMark::Kind::Data: return Tone::Accent;
    case FieldMark::Kind::Framing:
    case FieldMark::Kind::Unreadable: break;
    }
    return Tone::Muted;
}

void paintLevel(QPainter& painter, const LineScene& scene, const line::Waveform& waveform, const QRect& row)
{
    const int high = row.top() + 7;
    const int low = row.bottom() - 3;
    const std::vector<line::Tick>& edges = waveform.edges;
    auto edge = std::ranges::lower_bound(edges, timeBetween(waveform.start, scene.window.from).count());
    bool level = waveform.level != ((edge - edges.begin()) % 2 == 1);
    int x = int(std::round(scene.xOf(std::max(waveform.start, scene.window.from))));
    int lastEdge = -1;
    const QColor ink = colour(Tone::Plain);
    const QColor crowded = colour(Tone::Muted);
    const auto holdTo = [&](int end) { painter.fillRect(QRect(x, level ? high : low, end - x, 1), ink); };
    for (; edge != edges.end() && x <= row.right(); ++edge, level = !level) {
        const int at = int(std::round(scene.xOf(laterBy(waveform.start, Duration(*edge)))));
        if (at == lastEdge)
            continue;
        holdTo(at);
        painter.fillRect(QRect(at, high, 1, low - high + 1), at == lastEdge + 1 ? crowded : ink);
        x = lastEdge = at;
    }
    holdTo(std::max(x, int(std::round(scene.xOf(waveform.end())))));
}

void paintBits(QPainter& painter, const LineScene& scene, const QRect& row)
{
    const int needed = painter.fontMetrics().horizontalAdvance('0') + 1;
    for (const line::BitMark& bit : scene.excerpt->marks.bits) {
        const double width = scene.xOf(bit.end) - scene.xOf(bit.start);
        if (!scene.shows(bit.start, bit.end) || width < 2.5)
            continue;
        const QRectF box = scene.box(bit.start, bit.end, row);
        const QColor ink = colour(bit.value ? Tone::Plain : Tone::Muted);
        if (width < needed) { // a stroke for a 1, and a dot for a 0
            const double half = bit.value ? 4 : 0.5;
            painter.fillRect(
                QRectF(std::floor(box.center().x()), std::floor(box.center().y() - half), 1, 2 * half), ink);
            continue;
        }
        if (width > 1.5 * needed)
            painter.fillRect(QRectF(box.left(), box.top() + 2, 1, box.height() - 4), ruleColour());
        painter.setPen(ink);
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, bit.value ? "1" : "0");
    }
}

void paintFields(QPainter& painter, const LineScene& scene, const QRect& row)
{
    painter.setRenderHint(QPainter::Antialiasing);
    for (const FieldMark& field : scene.excerpt->marks.fields) {
        if (!scene.shows(field.start, field.end))
            continue;
        const QRectF box = scene.box(field.start, field.end, row).adjusted(0.5, 1.5, -0.5, -1.5);
        const Tone tone = toneOfField(field);
        if (box.width() < 4 && tone == Tone::Muted)
            continue;
        const double tip = std::min(4.0, box.width() / 4);
        const double middle = box.center().y();
        const QPolygonF shape({{box.left(), middle},
                               {box.left() + tip, box.top()},
                               {box.right() - tip, box.top()},
                               {box.right(), middle},
                               {box.right() - tip, box.bottom()},
                               {box.left() + tip, box.bottom()}});
        painter.setPen(tone == Tone::Muted ? ruleColour() : colour(tone));
        painter.setBrush(wash(tone));
        painter.drawPolygon(shape);
        if (field.isWrong) {
            painter.setBrush(QBrush(colour(tone), Qt::BDiagPattern));
            painter.setOpacity(0.4);
            painter.drawPolygon(shape);
            painter.setOpacity(1);
        }
        painter.setPen(colour(tone == Tone::Muted ? Tone::Muted : Tone::Plain));
        paintFittingLabel(painter, box, row, field.labels);
    }
    painter.setBrush({});
    painter.setRenderHint(QPainter::Antialiasing, false);
}

// From afar, only where there are samples. False if there are none in sight.
bool paintSampled(QPainter& painter, const LineScene& scene, const QRect& row)
{
    std::vector<line::Interval> sampled = scene.excerpt->sampled;
    const line::Activity& activity = scene.excerpt->activity;
    for (std::size_t column = 0; const line::Activity::Cell& cell : activity.lane({})) {
        if (cell.flags & line::Activity::Samples)
            sampled.push_back({activity.timeOf(column), activity.timeOf(column + 1)});
        ++column;
    }
    std::erase_if(sampled, [&](line::Interval each) { return !scene.shows(each.from, each.to); });
    QColor grey = colour(Tone::Muted);
    grey.setAlphaF(0.4F);
    QRegion region; // where they overlap, it gets no darker
    for (const line::Interval& each : sampled) {
        const QRectF box = scene.box(each.from, each.to, row.adjusted(0, 7, 0, -3));
        region += box.adjusted(0, 0, box.width() < 2 ? 1 : 0, 0).toRect();
    }
    for (const QRect& part : region)
        painter.fillRect(part, grey);
    return !sampled.empty();
}

} // namespace

void paintWave(QPainter& painter, const LineScene& scene)
{
    const WaveRows rows(scene.wave);
    const line::Excerpt& excerpt = *scene.excerpt;
    painter.setPen(colour(Tone::Muted));
    paintRowTitle(painter, scene, rows.level, Tr::tr("Waveform"));
    paintRowTitle(painter, scene, rows.bits, Tr::tr("Bits"));
    paintRowTitle(painter, scene, rows.bytes, Tr::tr("Bytes"));

    painter.setClipRect(scene.wave);
    bool hasSamples = excerpt.detail < Detail::Waveform && paintSampled(painter, scene, rows.level);
    for (const line::Waveform& waveform : excerpt.waveforms) {
        if (scene.shows(waveform.start, waveform.end())) {
            paintLevel(painter, scene, waveform, rows.level);
            hasSamples = true;
        }
    }
    paintBits(painter, scene, rows.bits);
    paintFields(painter, scene, rows.bytes);

    const bool isCurrent = excerpt.time.from <= scene.window.from && excerpt.time.to >= scene.window.to;
    if (isCurrent && (!hasSamples || excerpt.detail < Detail::Bits)) {
        const QStringList hints = !hasSamples
            ? QStringList{Tr::tr(
                              "No samples here. A trace keeps them only around bursts and damaged frames."),
                          Tr::tr("No samples here.")}
            : excerpt.detail < Detail::Waveform
            ? QStringList(Tr::tr("Zoom in on a grey part to see its waveform."))
            : QStringList(Tr::tr("Zoom in to see the bits and bytes."));
        painter.setPen(colour(Tone::Muted));
        paintFittingLabel(painter, rows.bits | rows.bytes, scene.wave, hints);
    }
    painter.setClipping(false);
}

QString describeWaveAt(const LineScene& scene, QPoint point)
{
    const Timestamp time = scene.timeAt(point.x());
    for (const FieldMark& field : scene.excerpt->marks.fields) {
        if (scene.wave.contains(point) && field.start <= time && time < field.end)
            return dotted({field.labels.value(0), field.isWrong ? Tr::tr("wrong value") : QString()});
    }
    return {};
}

} // namespace arcscope::gui
