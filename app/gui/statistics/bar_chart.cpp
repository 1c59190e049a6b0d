#include "app/gui/statistics/bar_chart.h"

#include "app/gui/statistics/table_model.h"
#include "app/gui/theme/theme.h"
#include "core/base/tr.h"

#include "app/gui/widgets/custom_plot.h"

namespace arcscope::gui {

namespace {

class AmountTicker : public QCPAxisTicker {
public:
    explicit AmountTicker(statistics::Unit unit)
        : m_unit(unit)
    {
        setTickCount(3);
    }

protected:
    double getTickStep(const QCPRange& range) override
    {
        const double step = QCPAxisTicker::getTickStep(range);
        return m_unit == statistics::Unit::Count ? std::ceil(step) : step;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        return tick <= 0 ? "0" : statistics::Cell(tick).toText(m_unit);
    }

private:
    statistics::Unit m_unit;
};

} // namespace

BarChart::BarChart(const TableModel& model)
    : PlotWidget(Qt::Vertical)
    , m_model(model)
    , m_bars(new QCPBars(canvas()->yAxis, canvas()->xAxis))
{
    setAccessibleName(Tr::tr("Chart of the table"));
    setMinimumWidth(36 * fontMetrics().horizontalAdvance('0'));
    canvas()->yAxis->setRangeReversed(true);
    canvas()->yAxis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    canvas()->yAxis->setTickLength(0);
    canvas()->yAxis->setBasePen(Qt::NoPen);
    canvas()->yAxis->grid()->setVisible(false);
    canvas()->xAxis->setTickLength(0, 3);
    canvas()->axisRect()->setMinimumMargins({12, 8, 36, 8});
    m_bars->setPen(Qt::NoPen);
    m_bars->setWidth(0.7);
    BarChart::recolour();

    connect(this, &PlotWidget::outdated, this, &BarChart::redraw);
    connect(this, &PlotWidget::zoomRequested, this, [this](std::optional<TimeSpan> span) {
        m_zoom = zoomWithin(wholeSpan(), span, 2);
        if (!m_zoom && m_model.rowCount() > labelsThatFit())
            m_zoom = wholeSpan();
        redraw();
    });
    connect(&model, &TableModel::layoutChanged, this, &BarChart::redraw);
    connect(&model, &TableModel::modelReset, this, [this] {
        m_zoom.reset();
        redraw();
    });
}

void BarChart::recolour()
{
    recolourAxes();
    canvas()->yAxis->setTickLabelColor(colour(Tone::Plain));
    canvas()->xAxis->setLabelColor(colour(Tone::Muted));
    QColor fill = colour(Tone::Accent);
    fill.setAlphaF(0.75F);
    m_bars->setBrush(fill);
}

TimeSpan BarChart::wholeSpan() const
{
    constexpr int minSlots = 10; // so that a lone bar is no slab
    constexpr int maxBars = 1000;
    return {0, double(std::clamp(m_model.rowCount(), minSlots, maxBars))};
}

int BarChart::labelsThatFit() const
{
    return std::max(1, height() / fontMetrics().height() - 4);
}

// Until the user zooms, as many bars as can have a label. A histogram is whole, since its end matters most.
TimeSpan BarChart::shownSpan() const
{
    if (m_model.table().hasOwnOrder)
        return m_zoom.value_or(wholeSpan());
    return m_zoom.value_or(TimeSpan{0, std::min<double>(wholeSpan().to, labelsThatFit())});
}

std::size_t BarChart::chartedColumn() const
{
    const int sorted = m_model.sortColumn();
    const bool isAmount =
        sorted >= 0 && sorted < m_model.columnCount() && m_model.table().columns[sorted].isAmount();
    return isAmount ? sorted : m_model.table().mainColumn;
}

void BarChart::redraw()
{
    const auto labels = canvas()->yAxis->ticker().staticCast<QCPAxisTickerText>();
    labels->clear();
    m_bars->data()->clear();
    canvas()->clearItems();
    canvas()->replot(QCustomPlot::rpQueuedReplot);
    if (m_model.rowCount() == 0)
        return;

    const TimeSpan span = shownSpan();
    const std::size_t column = chartedColumn();
    const int labelStep = int(std::ceil(span.length() / labelsThatFit()));
    const int end = std::min(m_model.rowCount(), int(std::ceil(span.to)));
    double highest = 0;
    for (int position = int(span.from); position < end; ++position)
        highest = std::max(highest, m_model.rowAt(position).cells[column].number());
    const bool numbersFit = span.length() <= 1.3 * labelsThatFit();
    for (int position = int(span.from); position < end; ++position) {
        const statistics::Row& row = m_model.rowAt(position);
        addBar(position, highest, numbersFit);
        if (position % labelStep == 0)
            labels->addTick(position + 0.5,
                            fontMetrics().elidedText(row.label, Qt::ElideRight, width() * 2 / 5));
    }
    const statistics::Column& charted = m_model.table().columns[column];
    const int shown = end - int(span.from);
    canvas()->xAxis->setLabel(
        shown == m_model.rowCount()
            ? charted.title
            : Tr::tr("%1, in %2 of %3 rows").arg(charted.title).arg(shown).arg(m_model.rowCount()));
    canvas()->xAxis->setTicker(QSharedPointer<AmountTicker>::create(charted.unit));
    canvas()->xAxis->setRange(0, highest > 0 ? 1.12 * highest : 1); // with room for the longest bar's number
    canvas()->yAxis->setRange(span.from, span.to);
}

// One among a million still gets a bar that can be seen.
void BarChart::addBar(int position, double highest, bool withNumber)
{
    constexpr double shortestShare = 0.008;
    const statistics::Row& row = m_model.rowAt(position);
    const double amount = row.cells[chartedColumn()].number();
    if (amount <= 0)
        return;
    const double length = std::max(amount, shortestShare * highest);
    m_bars->addData(position + 0.5, length);
    if (!withNumber)
        return;
    auto* number = new QCPItemText(canvas());
    number->position->setCoords(length, position + 0.5);
    number->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    number->setPadding({5, 0, 0, 0});
    number->setClipToAxisRect(false);
    number->setFont(font());
    number->setColor(colour(Tone::Plain));
    number->setText(m_model.table().text(row, chartedColumn()));
}

std::optional<int> BarChart::positionAt(QPoint point) const
{
    const double key = keyAt(point);
    return key >= 0 && key < m_model.rowCount() ? std::optional(int(key)) : std::nullopt;
}

void BarChart::pickAt(QPoint point)
{
    if (const std::optional<int> position = positionAt(point))
        Q_EMIT rowPicked(*position);
}

QString BarChart::describeAt(QPoint point) const
{
    const std::optional<int> position = positionAt(point);
    if (!position)
        return {};
    const statistics::Row& row = m_model.rowAt(*position);
    return row.label + '\n' + m_model.table().text(row, chartedColumn());
}

} // namespace arcscope::gui
