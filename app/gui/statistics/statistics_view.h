// The Statistics tab: a list of topics, and for the chosen one a table beside its chart.
#pragma once

#include "app/gui/statistics/table_model.h"
#include "app/gui/widgets/view.h"

class QLabel;
class QListWidget;
class QSplitter;
class QStackedWidget;

namespace arcscope::gui {

class BarChart;
class EmptyState;
class LoadChart;
class Session;
class ViewSubscription;
class CountingBar;
class TableView;

class StatisticsView : public View {
    Q_OBJECT

public:
    explicit StatisticsView(Session& session);

private:
    class Counter;
    struct Results;

    void layOut();

    void present(const Results& results);
    void showTopic();
    void explainEmptiness();

    Session& m_session;
    ViewSubscription* m_subscription;
    CountingBar* m_bar;

    QListWidget* m_topics;
    TableView* m_table;
    BarChart* m_bars;
    LoadChart* m_load;
    QStackedWidget* m_charts;
    QSplitter* m_sides;
    QLabel* m_note;
    EmptyState* m_nothing;
    QStackedWidget* m_page;
    std::vector<SharedTable> m_tables; // one for each topic, or none
    bool m_hasPackets = false;
};

} // namespace arcscope::gui
