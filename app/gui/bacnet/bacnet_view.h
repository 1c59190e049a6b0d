// The BACnet view: the devices and points that the trace has shown, and what was written to them. It follows
// the period but not the display filter, which could hide the write that relinquished a priority.
#pragma once

#include "app/gui/bacnet/point_model.h"
#include "app/gui/widgets/view.h"

class QLabel;
class QLineEdit;
class QStackedWidget;
class QTabBar;

namespace arcscope::gui {

class EmptyState;
class LiveBar;
class PointPanel;
class PointTree;
class Session;
class TableView;
class ViewSubscription;
struct CsvExport;

class BacnetView : public View {
    Q_OBJECT

public:
    explicit BacnetView(Session& session);

private:
    class Reader;

    struct Report {
        std::shared_ptr<const OutlinedCatalog> content;
        int tab = 0;
        std::shared_ptr<const statistics::Table> table; // of that tab, unless it is the first
        bool isSearched = false;
        std::vector<std::size_t> counts; // for each tab
    };

    void layOut();
    void clear();
    void present(const Report& report);
    void presentChosen();
    void showState();
    void showPointOfRow();
    CsvExport pointsForExport() const;

    Session& m_session;
    QTabBar* m_tabs;
    QLineEdit* m_search;
    PointTree* m_tree;
    PointPanel* m_panel;
    TableView* m_table;
    LiveBar* m_live;
    EmptyState* m_nothing;
    QStackedWidget* m_pages;
    QLabel* m_note;
    QAction* m_export = nullptr; // of whichever list is shown
    QAction* m_exportPoints = nullptr;
    ViewSubscription* m_subscription;
    int m_shownTab = 0;
    std::optional<statistics::PointPlace> m_wantedPoint; // to be selected with the next report
};

} // namespace arcscope::gui
