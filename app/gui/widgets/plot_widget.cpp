#include "app/gui/widgets/plot_widget.h"

#include "app/gui/theme/theme.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QBoxLayout>
#include <QRubberBand>
#include <QToolTip>

#include "app/gui/widgets/custom_plot.h"

namespace arcscope::gui {

namespace {

// "2.5 s" in the first minute, then "1:30" and "2:01:30".
class ElapsedTicker : public QCPAxisTickerTime {
protected:
    double getTickStep(const QCPRange& range) override
    {
        m_step = range.size() < 20 ? cleanMantissa(range.size() / tickCount())
                                   : QCPAxisTickerTime::getTickStep(range);
        m_longest = std::max(range.upper, -range.lower);
        return m_step;
    }

    QString getTickLabel(double tick, const QLocale& locale, QChar /*format*/, int /*precision*/) override
    {
        if (m_longest < 120 || m_step < 1 || m_step != std::floor(m_step) || tick < 0)
            return Tr::tr("%1 s").arg(locale.toString(std::round(tick * 1e4) / 1e4, 'g', 12));
        const qint64 seconds = qRound64(tick);
        const auto two = [](qint64 value) { return QString::number(value).rightJustified(2, '0'); };
        if (m_longest < 3600)
            return QString::number(seconds / 60) + ':' + two(seconds % 60);
        return QString::number(seconds / 3600) + ':' + two(seconds / 60 % 60) + ':' + two(seconds % 60);
    }

private:
    double m_step = 1;
    double m_longest = 0;
};

} // namespace

PlotWidget::PlotWidget(Qt::Orientation keyDirection)
    : m_canvas(new QCustomPlot)
    , m_keyAxis(keyDirection == Qt::Horizontal ? m_canvas->xAxis : m_canvas->yAxis)
    , m_band(new QRubberBand(QRubberBand::Rectangle, m_canvas))
{
    setAccessibleDescription(Tr::tr("Plus and minus zoom, the arrow keys move, and 0 shows all."));
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::CrossCursor);
    setMinimumHeight(5 * fontMetrics().height());
    auto* frame = new QVBoxLayout(this);
    frame->setContentsMargins({});
    frame->addWidget(m_canvas);
    m_canvas->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_canvas->setFocusPolicy(Qt::NoFocus);
    m_canvas->setLocale(locale());
}

void PlotWidget::labelWithElapsedTime()
{
    m_keyAxis->setTicker(QSharedPointer<ElapsedTicker>::create());
    m_keyAxis->ticker()->setTickCount(8);
    m_keyAxis->setTickLength(0, 3);
    m_keyAxis->setTickLabelPadding(1);
    m_keyAxis->setPadding(3);
    m_keyAxis->grid()->setVisible(false);
}

void PlotWidget::recolourAxes()
{
    m_canvas->setBackground(QApplication::palette().base());
    for (QCPAxis* axis : {m_canvas->xAxis, m_canvas->yAxis}) {
        axis->setSubTicks(false);
        axis->setTickLabelColor(colour(Tone::Muted));
        axis->setTickPen(colour(Tone::Muted));
        axis->grid()->setPen(ruleColour());
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    m_canvas->xAxis->setBasePen(colour(Tone::Muted));
}

int PlotWidget::pixelAt(double key) const
{
    return qRound(m_keyAxis->coordToPixel(key));
}

double PlotWidget::keyAt(QPoint point) const
{
    return m_keyAxis->pixelToCoord(along(point));
}

int PlotWidget::along(QPoint point) const
{
    return m_keyAxis->orientation() == Qt::Horizontal ? point.x() : point.y();
}

bool PlotWidget::isDragTo(QPoint point) const
{
    return std::abs(along(point - m_pressedAt)) >= QApplication::startDragDistance();
}

void PlotWidget::zoomAround(double key, double factor)
{
    const TimeSpan span = shownSpan();
    Q_EMIT zoomRequested(TimeSpan{key - (key - span.from) * factor, key + (span.to - key) * factor});
}

bool PlotWidget::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(describeAt(help->pos())), this);
        return true;
    }
    if (event->type() == QEvent::PaletteChange)
        recolour();
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::Resize)
        Q_EMIT outdated();
    return QWidget::event(event);
}

void PlotWidget::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->pos();
}

void PlotWidget::mouseMoveEvent(QMouseEvent* event)
{
    const QRect dragged = QRect::span(m_pressedAt, event->pos());
    const QRect area = m_canvas->axisRect()->rect();
    m_band->setGeometry(m_keyAxis->orientation() == Qt::Horizontal
                            ? QRect(dragged.x(), area.y(), dragged.width(), area.height())
                            : QRect(area.x(), dragged.y(), area.width(), dragged.height()));
    m_band->setVisible(event->buttons().testFlag(Qt::LeftButton) && isDragTo(event->pos()));
}

void PlotWidget::mouseReleaseEvent(QMouseEvent* event)
{
    m_band->hide();
    const double one = keyAt(m_pressedAt), other = keyAt(event->pos());
    if (event->button() != Qt::LeftButton)
        Q_EMIT zoomRequested({});
    else if (isDragTo(event->pos()))
        Q_EMIT zoomRequested(TimeSpan{std::min(one, other), std::max(one, other)});
    else
        pickAt(event->pos());
}

void PlotWidget::wheelEvent(QWheelEvent* event)
{
    zoomAround(keyAt(event->position().toPoint()), std::pow(0.8, event->angleDelta().y() / 120.0));
}

void PlotWidget::keyPressEvent(QKeyEvent* event)
{
    const TimeSpan span = shownSpan();
    const double step = span.length() / 4;
    switch (event->key()) {
    case Qt::Key_Plus: zoomAround(span.from + 2 * step, 0.5); break;
    case Qt::Key_Minus: zoomAround(span.from + 2 * step, 2); break;
    case Qt::Key_Up:
    case Qt::Key_Left: Q_EMIT zoomRequested(TimeSpan{span.from - step, span.to - step}); break;
    case Qt::Key_Down:
    case Qt::Key_Right: Q_EMIT zoomRequested(TimeSpan{span.from + step, span.to + step}); break;
    case Qt::Key_0: Q_EMIT zoomRequested({}); break;
    case Qt::Key_Enter:
    case Qt::Key_Return: pickAt(m_canvas->axisRect()->center()); break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace arcscope::gui
