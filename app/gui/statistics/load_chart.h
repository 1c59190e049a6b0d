// The counted packets over time: their line load, or their number where the data rate is not known.
#pragma once

#include "app/gui/timeline/timeline_plot.h"

class QLabel;

namespace arcscope::gui {

class Session;

class LoadChart : public QWidget {
public:
    explicit LoadChart(Session& session);

    // Null ends the zoom and draws nothing new, so the caller hides the chart.
    void present(std::shared_ptr<const measure::TimeBuckets> buckets, bool showsLoad);

private:
    void redraw();

    Session& m_session;
    QLabel* m_caption;
    TimelinePlot* m_plot;
    std::shared_ptr<const measure::TimeBuckets> m_buckets;
    bool m_showsLoad = false;
    TimeSpan m_whole;
    std::optional<TimeSpan> m_zoom;
};

} // namespace arcscope::gui
