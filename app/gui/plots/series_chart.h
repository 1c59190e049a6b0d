// One number over time. Its height follows the samples in view.
#pragma once

#include "app/gui/widgets/plot_widget.h"
#include "core/statistics/series.h"

class QCPGraph;

namespace arcscope::gui {

// Whole numbers in full, and others to the digits that a float has.
QString valueText(double value);

class SeriesChart : public PlotWidget {
    Q_OBJECT

public:
    explicit SeriesChart(int digitsOfAxis); // the room at the left

    // The samples are in the order of their times.
    // A value that is sent in cycles is not known during a long pause, so its line breaks there.
    void setSamples(std::vector<statistics::Sample> samples, const TimeAxis& axis, bool isCyclic = false);
    const std::vector<statistics::Sample>& samples() const { return m_samples; }

    void setShowsElapsed(bool on);
    void setShowsTimes(bool on); // of charts above each other, only the lowest needs them
    void showSpan(TimeSpan span);
    TimeSpan shownSpan() const override { return m_span; }

Q_SIGNALS:
    void recordPicked(arcscope::trace::RecordNumber number);

private:
    void recolour() override;
    void pickAt(QPoint point) override;
    QString describeAt(QPoint point) const override;

    const statistics::Sample* nearestTo(QPoint point) const;
    double secondsOf(const statistics::Sample& sample) const;

    QCPGraph* m_graph;
    std::vector<statistics::Sample> m_samples;
    TimeSpan m_span{0, 1};
};

} // namespace arcscope::gui
