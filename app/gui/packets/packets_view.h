// The Packets tab: the filter, the list of records, and below it the selected one in detail.
#pragma once

#include "app/gui/packets/packet_model.h"
#include "app/gui/widgets/view.h"

class QStackedWidget;

namespace arcscope::gui {

class EmptyState;
class FilterBar;
class FindBar;
class PacketCommands;
class PacketList;
class RecordDetails;
class Session;

class PacketsView : public View {
    Q_OBJECT

public:
    explicit PacketsView(Session& session);

private:
    void layOut();
    void fillMenu();
    void connectParts();
    void askWhereToGo();
    std::optional<trace::Row> selectedRow() const;
    void offerForSending();
    void reveal(trace::RecordNumber number);
    void followLink(trace::RecordNumber number);
    bool isOutsidePeriod(trace::Row row) const;
    void goTo(trace::Row row);
    void selectAwaitedRow();
    void startAfresh();
    void applyFilter();
    void catchUp();
    void showRows();
    void showSelection();
    void reportOnFilter();
    void explainEmptiness();

    Session& m_session;
    PacketModel* m_model;
    PacketList* m_list;
    RecordDetails* m_details;
    FilterBar* m_filterBar;
    FindBar* m_findBar;
    PacketCommands* m_commands;
    QList<QAction*> m_needingRecords;
    EmptyState* m_noRecords;
    EmptyState* m_noSelection;
    QStackedWidget* m_whole;
    QStackedWidget* m_lower;

    // A row to be selected once the filter has got that far. The nearest stands in for one that it hides.
    struct Awaited {
        trace::Row row = 0;
        bool askedFor = false;
    };
    std::optional<Awaited> m_awaited;
    bool m_standsIn = false;          // the selected row, for one that the user asked for
    bool m_standsInForPeriod = false; // and it is the period that hides that record
};

} // namespace arcscope::gui
