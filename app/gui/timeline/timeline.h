// The strip above the tabs: load over time, with events and markers. A click leads to the packets.
#pragma once

#include "app/gui/widgets/time_span.h"

#include <QTimer>
#include <QWidget>

#include <optional>

class QLabel;
class QToolButton;

namespace arcscope::gui {

class Session;
class TimelinePlot;

class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(Session& session);

    TimeSpan shownSpan() const { return m_zoom.value_or(wholeSpan()); }
    void zoomTo(std::optional<TimeSpan> span); // nothing shows the whole trace, as it grows

private:
    QLayout* makeCaption();
    TimeSpan wholeSpan() const;
    void requestRedraw();
    void redraw();

    Session& m_session;
    TimelinePlot* m_plot;
    QLabel* m_title;
    QLabel* m_hint;
    QToolButton* m_showAll;
    QList<QWidget*> m_legend; // a key for each of markStyles()
    std::optional<TimeSpan> m_zoom;
    QTimer m_redrawTimer;
};

} // namespace arcscope::gui
