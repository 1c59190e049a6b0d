// The Messages tab: the streams of a trace with their rhythms, the bytes and signals of one of them, and
// plots.
#pragma once

#include "app/gui/widgets/view.h"
#include "core/statistics/series.h"

class QCheckBox;
class QLabel;
class QStackedWidget;

namespace arcscope::gui {

class CountingBar;
class DescriptionMenu;
class EmptyState;
class PlotStack;
class Session;
class StreamPanel;
class StreamTable;
class ViewSubscription;

class MessagesView : public View {
    Q_OBJECT

public:
    explicit MessagesView(Session& session);

private:
    class Sorter;

    void layOut();
    void askForField();
    void plot(const statistics::Probe& probe);
    void restorePlots();
    void showState();

    Session& m_session;
    ViewSubscription* m_subscription;
    PlotStack* m_plots;
    CountingBar* m_bar;
    DescriptionMenu* m_description;
    QCheckBox* m_includesKnown;
    StreamTable* m_table;
    StreamPanel* m_panel;
    EmptyState* m_nothing;
    QStackedWidget* m_page;
    QLabel* m_note;
    QAction* m_plotField;
    QAction* m_exportPlots;
};

} // namespace arcscope::gui
