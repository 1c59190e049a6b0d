#include "app/gui/line/rotation_chart.h"

#include "app/gui/line/line_browser.h"
#include "app/gui/session/chart_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace arcscope::gui {

namespace {

Duration fromSeconds(double seconds)
{
    return TimeAxis().timeAt(seconds).time_since_epoch();
}

QString describeRotations(const line::RotationSum& sum)
{
    return Tr::tr("mean %1, from %2 to %3", "rotation times")
        .arg(describe(fromSeconds(sum.meanSeconds())), describe(sum.shortest), describe(sum.longest));
}

} // namespace

RotationChart::RotationChart(Session& session, LineBrowser& browser)
    : m_session(session)
    , m_browser(browser)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setAccessibleName(Tr::tr("Token rotation over time"));
    connect(&browser, &LineBrowser::changed, this, [this] {
        const line::RotationSum sum = sumOver(m_browser.whole());
        setAccessibleDescription(sum.count > 0 ? describeRotations(sum) : QString());
        update();
    });
    connect(&session.charts(), &ChartSettings::changed, this, [this] { update(); });
}

QSize RotationChart::minimumSizeHint() const
{
    return {16 * fontMetrics().height(), 5 * fontMetrics().height()};
}

LineScene RotationChart::scale() const
{
    const Document* document = m_session.documents().current();
    const int line = fontMetrics().height();
    return {
        .window = m_browser.whole(),
        .axis = {document ? document->snapshot().firstTime : Timestamp(), m_session.charts().showsElapsed()},
        .ruler = rect().adjusted(8 * fontMetrics().horizontalAdvance('0'), line + 16, -12, -line - 2)};
}

line::RotationSum RotationChart::sumOver(line::Interval time) const
{
    const line::LineHistory& history = m_browser.history();
    const std::size_t end = std::min(history.activity().columnOf(time.to) + 1, history.rotations().size());
    line::RotationSum sum;
    for (std::size_t column = history.activity().columnOf(time.from); column < end; ++column)
        sum += history.rotations()[column];
    return sum;
}

void RotationChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const LineScene scene = scale();
    const QRect plot = scene.ruler;
    const int line = fontMetrics().height();
    const line::RotationSum all = sumOver(scene.window);
    const QString title = Tr::tr("Token rotation");
    const QRect caption(10, 4, width() - 20, line);
    painter.drawText(caption, Qt::AlignVCenter, title);
    painter.setPen(colour(Tone::Muted));
    if (all.count <= 0)
        return painter.drawText(plot, Qt::AlignCenter, Tr::tr("No complete token rotation was seen."));
    const QRect rest = caption.adjusted(fontMetrics().horizontalAdvance(title) + 10, 0, 0, 0);
    painter.drawText(rest, Qt::AlignVCenter,
                     fontMetrics().elidedText(describeRotations(all), Qt::ElideRight, rest.width()));

    // In decades, since the search for a lost node takes a hundred times as long as a rotation.
    const double top = std::ceil(std::log10(toSeconds(all.longest)) + 0.01);
    const double bottom =
        std::clamp(std::floor(std::log10(std::max(toSeconds(all.shortest), 1e-9))), top - 6, top - 1);
    const double decade = (plot.height() - 1) / (top - bottom);
    const auto yOf = [&](double seconds) {
        return plot.bottom() - std::max(std::log10(std::max(seconds, 1e-9)) - bottom, 0.0) * decade;
    };
    for (int power = int(bottom), lastLabel = height(); power <= int(top); ++power) {
        const int y = int(std::round(plot.bottom() - (power - bottom) * decade));
        painter.fillRect(plot.left(), y, plot.width(), 1, ruleColour());
        if (lastLabel - y >= line - 2) {
            painter.drawText(QRect(0, y - line / 2, plot.left() - 6, line), Qt::AlignRight | Qt::AlignVCenter,
                             describe(fromSeconds(std::pow(10.0, power))));
            lastLabel = y;
        }
    }
    for (const ClockTick& tick : scene.axis.ticks(scene.window.from, scene.window.to,
                                                  plot.width() / fontMetrics().horizontalAdvance('0'))) {
        const int x = int(scene.xOf(tick.time));
        const int half = fontMetrics().horizontalAdvance(tick.label) / 2;
        painter.fillRect(x, plot.bottom(), 1, 4, ruleColour());
        if (x + half < width() && x - half > plot.left() - 4)
            painter.drawText(x - half, plot.bottom() + 3 + fontMetrics().ascent(), tick.label);
    }

    QColor range = colour(Tone::Accent);
    range.setAlphaF(0.2F);
    bool hasLast = false;
    double lastMean = 0;
    for (int x = plot.left(); x <= plot.right(); ++x) {
        const line::RotationSum sum = sumOver({scene.timeAt(x), scene.timeAt(x + 1)});
        if (sum.count <= 0) {
            hasLast = false;
            continue;
        }
        const double longest = yOf(toSeconds(sum.longest));
        const double mean = std::round(yOf(sum.meanSeconds()));
        const auto [high, low] = std::minmax({mean, hasLast ? lastMean : mean});
        painter.fillRect(QRectF(x, longest, 1, yOf(toSeconds(sum.shortest)) - longest + 1), range);
        painter.fillRect(QRectF(x, high - 1, 1, low - high + 2), colour(Tone::Accent));
        lastMean = mean;
        hasLast = true;
    }
    if (const line::Interval shown = m_browser.window(); shown != scene.window) {
        painter.setPen(colour(Tone::Plain));
        painter.drawRect(scene.box(shown.from, shown.to, plot).adjusted(0, -2, 0, 1));
    }
}

bool RotationChart::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const LineScene scene = scale();
    const line::Interval time{scene.timeAt(help->x()), scene.timeAt(help->x() + 1)};
    if (const line::RotationSum sum = sumOver(time); sum.count > 0 && scene.ruler.contains(help->pos()))
        QToolTip::showText(help->globalPos(),
                           plainToolTip(scene.axis.momentText(time.from) + '\n' + describeRotations(sum)),
                           this);
    else
        QToolTip::hideText();
    return true;
}

void RotationChart::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void RotationChart::mouseMoveEvent(QMouseEvent* event)
{
    if (!event->buttons().testFlag(Qt::LeftButton))
        return;
    const Timestamp time = scale().timeAt(event->position().x());
    if (m_browser.window() == m_browser.whole())
        m_browser.zoomAround(time, 0.1);
    m_browser.moveTo(time);
}

} // namespace arcscope::gui
