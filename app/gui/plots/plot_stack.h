// The numbers that the user plots, above each other on one time axis.
#pragma once

#include "app/gui/statistics/view_subscription.h"
#include "app/gui/widgets/time_span.h"
#include "core/statistics/series.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace arcscope::gui {

class SeriesChart;
class Session;

class PlotStack : public QWidget {
    Q_OBJECT

public:
    static constexpr std::size_t maxPlots = 4;

    enum class Use : std::uint8_t {
        Collection, // the user adds and closes plots, and the display filter applies
        OnePoint,   // its owner chooses them
    };

    // It is hidden while it has no plots.
    explicit PlotStack(Session& session, Use use = Use::Collection);

    bool add(const statistics::Probe& probe); // false if it is there already, or there is no room
    void showOnly(const std::vector<statistics::Probe>& probes); // the first of them
    ViewSubscription* subscription() const { return m_subscription; }
    std::vector<statistics::Probe> probes() const;

Q_SIGNALS:
    void closed(const arcscope::statistics::Probe& probe); // by the user

private:
    class Sampler;

    struct Lane {
        statistics::Probe probe;
        QWidget* whole;
        QLabel* summary;
        SeriesChart* chart;
    };

    struct Samples {
        std::vector<statistics::Sample> kept;
        std::uint64_t count = 0;
        std::uint64_t groupSize = 1;
        std::uint64_t leftOut = 0;
    };

    Filtering filtering() const { return m_use == Use::Collection ? Filtering::Applied : Filtering::Ignored; }
    QString summaryOf(const Samples& samples) const;
    void addLane(const statistics::Probe& probe);
    void remove(QWidget* lane);
    void present(const std::vector<Samples>& results);
    void zoomTo(std::optional<TimeSpan> span);

    Session& m_session;
    Use m_use;
    ViewSubscription* m_subscription;
    QVBoxLayout* m_column;
    std::vector<Lane> m_lanes;
    TimeSpan m_whole{0, 1};
    std::optional<TimeSpan> m_zoom;
};

} // namespace arcscope::gui
