// The Packets tab: the list of records, and below it the selected one in detail.
#pragma once

#include "app/gui/packets/packet_model.h"
#include "app/gui/widgets/view.h"

class QStackedWidget;

namespace arcscope::gui {

class EmptyState;
class PacketList;
class RecordDetails;
class Session;

class PacketsView : public View {
    Q_OBJECT

public:
    explicit PacketsView(Session& session);

private:
    void addGoActions();
    void askForNumber();
    void reveal(trace::RecordNumber number);
    void startAfresh();
    void catchUp();
    void showSelection();
    void explainEmptiness();

    Session& m_session;
    PacketModel* m_model;
    PacketList* m_list;
    RecordDetails* m_details;
    EmptyState* m_noRecords;
    EmptyState* m_noSelection;
    QStackedWidget* m_whole;
    QStackedWidget* m_lower;
};

} // namespace arcscope::gui
