#include "app/gui/profile/range_plot.h"

#include "app/gui/theme/theme.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QBoxLayout>

#include "app/gui/widgets/custom_plot.h"

namespace arcscope::gui {

namespace {

enum GraphIndex { BestCurve, WorstCurve, LimitLine, ChosenPoints };

} // namespace

RangePlot::RangePlot(Legend legend)
    : m_legend(std::move(legend))
    , m_canvas(new QCustomPlot)
{
    setAccessibleName(m_legend.title);
    auto* frame = new QVBoxLayout(this);
    frame->setContentsMargins({});
    frame->setSpacing(0);
    frame->addWidget(makeLabel(m_legend.title), 0, Qt::AlignHCenter);
    frame->addWidget(m_canvas, 1);

    m_canvas->setFocusPolicy(Qt::NoFocus);
    m_canvas->setMinimumHeight(10 * fontMetrics().height());
    m_canvas->xAxis->setLabel(Tr::tr("Nodes"));
    m_canvas->xAxis->setLabelPadding(0);
    m_canvas->xAxis->ticker()->setTickCount(3); // more would count half nodes
    m_canvas->yAxis->setScaleType(QCPAxis::stLogarithmic);
    m_canvas->yAxis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    m_canvas->setAutoAddPlottableToLegend(false);
    m_canvas->plotLayout()->addElement(1, 0, m_canvas->legend);
    m_canvas->plotLayout()->setRowStretchFactor(1, 0.001);
    m_canvas->plotLayout()->setRowSpacing(0);
    m_canvas->legend->setFillOrder(QCPLegend::foColumnsFirst);
    m_canvas->legend->setBorderPen(Qt::NoPen);
    m_canvas->legend->setBrush(Qt::NoBrush);
    m_canvas->legend->setIconSize(22, 10);
    m_canvas->legend->setVisible(true);
    for (const QString& name : {m_legend.best, m_legend.worst, m_legend.limit, QString()}) {
        QCPGraph* graph = m_canvas->addGraph();
        graph->setName(name);
        if (!name.isEmpty())
            graph->addToLegend();
    }
    m_canvas->graph(ChosenPoints)->setLineStyle(QCPGraph::lsNone);
    recolour();
}

void RangePlot::recolour()
{
    m_canvas->setBackground(QApplication::palette().base());
    for (QCPAxis* axis : {m_canvas->xAxis, m_canvas->yAxis}) {
        axis->setSubTicks(false);
        axis->setTickLength(0);
        axis->setLabelColor(colour(Tone::Muted));
        axis->setTickLabelColor(colour(Tone::Muted));
        axis->setBasePen(ruleColour());
        axis->grid()->setPen(ruleColour());
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    m_canvas->legend->setTextColor(colour(Tone::Muted));
    m_canvas->graph(BestCurve)->setPen(QPen(colour(Tone::Accent), 2));
    m_canvas->graph(WorstCurve)->setPen(QPen(colour(Tone::Warning), 2, Qt::DashLine));
    m_canvas->graph(LimitLine)->setPen(QPen(colour(Tone::Error), 2, Qt::DotLine));
    m_canvas->graph(ChosenPoints)->setScatterStyle({QCPScatterStyle::ssDisc, colour(Tone::Plain), 7});
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void RangePlot::draw(const Curves& curves)
{
    const double maxNodes = curves.nodes.last();
    const qsizetype chosen = curves.nodes.indexOf(curves.chosenNodes);
    m_canvas->graph(BestCurve)->setData(curves.nodes, curves.best);
    m_canvas->graph(WorstCurve)->setData(curves.nodes, curves.worst);
    m_canvas->graph(ChosenPoints)
        ->setData({curves.chosenNodes, curves.chosenNodes}, {curves.best[chosen], curves.worst[chosen]});
    m_canvas->xAxis->setRange(0, 1.03 * maxNodes);

    QVector<double> values = curves.best + curves.worst;
    if (curves.limit) {
        m_canvas->graph(LimitLine)->setData({0, maxNodes}, {*curves.limit, *curves.limit});
        values += *curves.limit;
    }
    scaleTo(std::ranges::min(values), std::ranges::max(values));
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void RangePlot::scaleTo(double lowest, double highest)
{
    const int firstPower = int(std::floor(std::log10(lowest)));
    const int lastPower = int(std::ceil(std::log10(highest)));
    const auto ticker = m_canvas->yAxis->ticker().staticCast<QCPAxisTickerText>();
    ticker->clear();
    for (int power = firstPower; power <= lastPower; ++power)
        ticker->addTick(std::pow(10, power), m_legend.describeValue(std::pow(10, power)));
    m_canvas->yAxis->setRange(0.99 * std::pow(10, firstPower), 1.01 * std::pow(10, lastPower));
}

void RangePlot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        recolour();
}

} // namespace arcscope::gui
