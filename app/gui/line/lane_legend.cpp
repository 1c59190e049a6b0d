#include "app/gui/line/lane_legend.h"

#include "app/gui/line/line_scene.h"
#include "core/base/tr.h"

#include <QPainter>

namespace arcscope::gui {

LaneLegend::LaneLegend()
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void LaneLegend::paintEvent(QPaintEvent* /*event*/)
{
    struct Entry {
        LaneMark mark;
        int width;
        QString name;
    };
    const std::array<Entry, 6> entries{{{LaneMark::OnRing, 14, Tr::tr("On the ring")},
                                        {LaneMark::Packet, 3, Tr::tr("Packets")},
                                        {LaneMark::NakRun, 14, Tr::tr("NAKs")},
                                        {LaneMark::Unanswered, 5, Tr::tr("Unanswered")},
                                        {LaneMark::Damage, 5, Tr::tr("Damaged")},
                                        {LaneMark::Burst, 3, Tr::tr("Burst")}}};
    QPainter painter(this);
    painter.setPen(colour(Tone::Muted));
    const int line = fontMetrics().height() + 5;
    int x = 6;
    for (const Entry& entry : entries) {
        const int left = x + entry.width + 5;
        const int right = left + fontMetrics().horizontalAdvance(entry.name);
        if (right > width())
            return;
        paintLaneMark(painter, entry.mark, QRectF(x, std::floor((height() - line) / 2.0), entry.width, line));
        painter.drawText(QRect(left, 0, right - left + 1, height()), Qt::AlignVCenter, entry.name);
        x = right + 18;
    }
}

} // namespace arcscope::gui
