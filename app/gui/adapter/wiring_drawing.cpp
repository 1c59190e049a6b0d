#include "app/gui/adapter/wiring_drawing.h"

#include "app/gui/theme/theme.h"
#include "core/base/tr.h"

#include <QPainter>

namespace arcscope::gui {

using guide::Cable;
using guide::Hardware;

namespace {

// Everything is placed on a sheet of this size, which is scaled to the widget.
constexpr QSize wiringSheet(720, 236);
constexpr int busY = 74;
constexpr int pairGap = 14; // between the two wires of RS-485
constexpr int tapX = 200;

class WiringSketch {
public:
    explicit WiringSketch(QPainter& painter)
        : m_painter(painter)
    {
    }

    void draw(Cable cable, Hardware hardware)
    {
        if (hardware == Hardware::LogicAnalyzer) {
            bus(cable == Cable::Coax ? Cable::Coax : Cable::Rs485, 670, {130, 360, 590});
            cable == Cable::Coax ? spareCard() : receiver();
            analyzer();
        } else if (cable == Cable::Coax) {
            bus(cable, 350, {110, 290});
            m_tone = Tone::Accent;
            tee(tapX, busY + 16);
            note({tapX - 34, busY - 22, 68, 16}, Tr::tr("T-piece"));
            device(hardware, tapX, busY + 16);
            note({0, 216, 400, 20}, Tr::tr("Bus"));
            star(hardware);
        } else {
            bus(cable, 670, {130, 360, 590});
            stub(cable, 120);
            device(hardware, tapX, 120);
            note({tapX + 74, 122, 300, 40}, Tr::tr("No terminator here"), Qt::AlignLeft | Qt::AlignVCenter);
        }
    }

private:
    void bus(Cable cable, int right, const std::vector<int>& nodes)
    {
        constexpr int left = 50;
        const int lower = cable == Cable::Rs485 ? busY + pairGap : busY;
        wire({{left, busY}, {right, busY}});
        if (cable == Cable::Rs485) {
            wire({{left, lower}, {right, lower}});
            text({left + 12, busY - 18, 16, 16}, "+");
            text({left + 12, lower + 1, 16, 16}, "−");
        }
        for (const int x : {left, right}) {
            box({x - 6, busY - 9, 12, lower - busY + 18}, {});
            note({x - 50, lower + 16, 100, 36},
                 cable == Cable::Coax ? Tr::tr("Terminator") + "\n93 Ω" : Tr::tr("Terminator"));
        }
        for (const int x : nodes) {
            const int bottom = cable == Cable::Coax ? busY - 16 : busY - 26;
            if (cable == Cable::Coax)
                tee(x, bottom);
            else
                drop(cable, x, bottom);
            box({x - 46, bottom - 34, 92, 34}, Tr::tr("Node"));
        }
    }

    void star(Hardware hardware)
    {
        constexpr int middle = 590;
        m_painter.setPen(ruleColour());
        m_painter.drawLine(440, 4, 440, wiringSheet.height() - 4);
        m_tone = Tone::Plain;
        for (const int x : {middle - 56, middle + 56}) {
            wire({{x, 34}, {x, 52}});
            box({x - 46, 4, 92, 30}, Tr::tr("Node"));
        }
        m_tone = Tone::Accent;
        wire({{middle, 80}, {middle, 108}});
        note({middle + 10, 85, 120, 20}, Tr::tr("Free port"), Qt::AlignLeft);
        device(hardware, middle, 108);
        m_tone = Tone::Plain;
        box({middle - 80, 52, 160, 28}, Tr::tr("Hub"));
        note({460, 216, 260, 20}, Tr::tr("Star"));
    }

    // A USB22 with its PC, or a PC with its card.
    void device(Hardware hardware, int x, int top)
    {
        if (hardware == Hardware::LinuxCard)
            return box({x - 62, top, 124, 56}, Tr::tr("This PC, with its ARCNET card"));
        wire({{x, top + 40}, {x, top + 68}});
        note({x + 10, top + 46, 60, 18}, "USB", Qt::AlignLeft);
        box({x - 62, top, 124, 40}, "USB22");
        box({x - 62, top + 68, 124, 32}, Tr::tr("This PC"));
    }

    void receiver()
    {
        stub(Cable::Rs485, analyzerTop);
        signalSource(Tr::tr("RS-485 receiver"), {"RO", "VCC", "GND"}, {"D0", "5 V", "GND"});
        note({tapX - 150, analyzerTop + 84, 400, 20},
             Tr::tr("DE and /RE tied to GND. No terminator, no bias."));
    }

    void spareCard()
    {
        m_tone = Tone::Accent;
        m_top = busY + 16;
        tee(tapX, m_top);
        signalSource(Tr::tr("Spare card"), {"RXIN", "GND"}, {"D0", "GND"});
    }

    // The box on the line, the analyzer, and the wires between their pins.
    void signalSource(const QString& name, const QStringList& pins, const QStringList& analyzerPins)
    {
        const QRect from(tapX - 70, m_top, 170, 78);
        const QRect to(360, m_top, 170, 78);
        for (int pin = 0; pin < pins.size(); ++pin)
            wire({{from.right(), pinY(pin, pins)}, {to.left(), pinY(pin, pins)}});
        box(from, {});
        box(to, {});
        text(from.adjusted(4, 0, -46, 0), name);
        text(to.adjusted(42, 0, -4, 0), Tr::tr("Logic analyzer"));
        for (int pin = 0; pin < pins.size(); ++pin) {
            const int y = pinY(pin, pins) - 9;
            note({from.right() - 46, y, 40, 18}, pins[pin], Qt::AlignRight | Qt::AlignVCenter);
            note({to.left() + 7, y, 40, 18}, analyzerPins[pin], Qt::AlignLeft | Qt::AlignVCenter);
        }
    }

    int pinY(int pin, const QStringList& pins) const { return m_top + 78 * (pin + 1) / int(pins.size() + 1); }

    void analyzer()
    {
        wire({{530, m_top + 58}, {590, m_top + 58}});
        note({530, m_top + 38, 60, 18}, "USB");
        box({590, m_top + 36, 124, 44}, Tr::tr("This PC, on its battery"));
    }

    void stub(Cable cable, int top)
    {
        m_tone = Tone::Accent;
        drop(cable, tapX, top);
        note({tapX + 20, busY + pairGap + 8, 260, 18}, Tr::tr("As short as possible"), Qt::AlignLeft);
    }

    // From the bus up or down to y.
    void drop(Cable cable, int x, int y)
    {
        const QPolygon joints = cable == Cable::Rs485
            ? QPolygon({QPoint(x - 8, busY), QPoint(x + 8, busY + pairGap)})
            : QPolygon({QPoint(x, busY)});
        for (const QPoint joint : joints) {
            wire({joint, {joint.x(), y}});
            m_painter.setBrush(colour(m_tone));
            m_painter.drawEllipse(joint, 3, 3);
        }
    }

    void tee(int x, int y)
    {
        m_painter.setPen(QPen(colour(m_tone), 7, Qt::SolidLine, Qt::FlatCap));
        m_painter.drawLine(x - 13, busY, x + 13, busY);
        m_painter.drawLine(x, busY, x, y);
    }

    QPen pen() const { return {colour(m_tone), m_tone == Tone::Accent ? 2.2 : 1.4}; }

    void wire(const QLine& line)
    {
        m_painter.setPen(pen());
        m_painter.drawLine(line);
    }

    void box(const QRect& place, const QString& name)
    {
        m_painter.setPen(pen());
        m_painter.setBrush(wash(m_tone == Tone::Accent ? Tone::Accent : Tone::Muted));
        m_painter.drawRoundedRect(place, 4, 4);
        text(place.adjusted(3, 0, -3, 0), name);
    }

    void text(const QRect& place, const QString& words)
    {
        m_painter.setPen(colour(Tone::Plain));
        m_painter.drawText(place, Qt::AlignCenter | Qt::TextWordWrap | Qt::TextDontClip, words);
    }

    void note(const QRect& place, const QString& words, Qt::Alignment alignment = Qt::AlignHCenter)
    {
        m_painter.setPen(colour(Tone::Muted));
        m_painter.drawText(place, int(alignment) | Qt::TextWordWrap | Qt::TextDontClip, words);
    }

    static constexpr int analyzerTop = 126;

    QPainter& m_painter;
    Tone m_tone = Tone::Plain;
    int m_top = analyzerTop; // of the analyzer's row of boxes
};

} // namespace

WiringDrawing::WiringDrawing(Cable cable, Hardware hardware)
    : m_cable(cable)
    , m_hardware(hardware)
{
    setAccessibleName(Tr::tr("Wiring diagram"));
    setFixedHeight(wiringSheet.height() * fontMetrics().height() / 13);
}

void WiringDrawing::paintEvent(QPaintEvent* /*event*/)
{
    const QSizeF fitted = QSizeF(wiringSheet).scaled(size(), Qt::KeepAspectRatio);
    const qreal scale = fitted.width() / wiringSheet.width();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate((width() - fitted.width()) / 2, (height() - fitted.height()) / 2);
    painter.scale(scale, scale);
    QFont labels = font();
    labels.setPixelSize(12);
    painter.setFont(labels);
    WiringSketch(painter).draw(m_cable, m_hardware);
}

} // namespace arcscope::gui
