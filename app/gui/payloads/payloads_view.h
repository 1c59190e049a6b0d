// The Payloads tab: streams of packets that nothing decodes, and plots of their bytes or of any numeric
// field.
#pragma once

#include "app/gui/widgets/view.h"
#include "core/statistics/series.h"

class QCheckBox;
class QLabel;
class QSpinBox;
class QStackedWidget;

namespace arcscope::gui {

class EmptyState;
class PlotStack;
class Session;
class StreamTable;
class ViewSubscription;
class CountingBar;

class PayloadsView : public View {
    Q_OBJECT

public:
    explicit PayloadsView(Session& session);

private:
    class Sorter;

    void layOut();
    void askForField();
    void plot(const statistics::Probe& probe);
    void showState();

    Session& m_session;
    ViewSubscription* m_subscription;
    PlotStack* m_plots;
    CountingBar* m_bar;
    QSpinBox* m_leadingBytes;
    QCheckBox* m_includesKnown;
    StreamTable* m_table;
    EmptyState* m_nothing;
    QStackedWidget* m_page;
    QLabel* m_note;
};

} // namespace arcscope::gui
