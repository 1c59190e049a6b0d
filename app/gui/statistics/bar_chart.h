// A bar for each row of a table, in the table's order. It charts the column that the table is sorted by.
#pragma once

#include "app/gui/widgets/plot_widget.h"

class QCPBars;

namespace arcscope::gui {

class TableModel;

class BarChart : public PlotWidget {
    Q_OBJECT

public:
    explicit BarChart(const TableModel& model);

    TimeSpan shownSpan() const override; // in rows: the first bar's middle is at 0.5

Q_SIGNALS:
    void rowPicked(int position);

private:
    void recolour() override;
    void pickAt(QPoint point) override;
    QString describeAt(QPoint point) const override;

    void redraw();
    void addBar(int position, double highest, bool withNumber);
    TimeSpan wholeSpan() const;
    int labelsThatFit() const;
    std::size_t chartedColumn() const;
    std::optional<int> positionAt(QPoint point) const;

    const TableModel& m_model;
    QCPBars* m_bars;
    std::optional<TimeSpan> m_zoom;
};

} // namespace arcscope::gui
