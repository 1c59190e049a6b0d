// The list of cyclic packets and reply rules. It is kept from one run of the program to the next, and is
// opened and saved as the file that arcscope-cli stand-in takes.
#pragma once

#include "app/gui/send/bench_page.h"
#include "app/gui/send/entry_dialog.h"

class QTreeWidget;
class QTreeWidgetItem;

namespace arcscope::gui {

class PlanPage : public BenchPage {
public:
    explicit PlanPage(Session& session);

private:
    Offer offer() const override;
    bench::Plan plan() const override;

    bench::Plan entriesAsPlan() const; // without the node ID
    QLayout* makeButtons();
    void restore();
    void followMessages();
    void adopt(const bench::Plan& plan);
    void edit(std::optional<int> row, const PlanEntry& entry); // without a row, it is added
    void removeCurrent();
    void moveCurrentUp();
    void takeTick(QTreeWidgetItem* item);
    void askToOpenPlan();
    void replaceWith(const bench::Plan& plan);
    void askToSavePlan();
    void listEntries(int current);
    void keep();
    void enableButtons();
    int currentRow() const;

    std::vector<PlanEntry> m_entries; // the cyclic packets first
    messages::Description m_messages; // the session's, unless the entries need an earlier one
    QStringList m_comments;           // at the top of its file
    QString m_path;
    std::optional<arcnet::NodeId> m_adapterId;
    QTreeWidget* m_list;
    QLineEdit* m_id;
    QPushButton* m_addPacket = nullptr;
    QPushButton* m_addRule = nullptr;
    QPushButton* m_edit = nullptr;
    QPushButton* m_remove = nullptr;
    QPushButton* m_up = nullptr;
    QPushButton* m_open;
    QPushButton* m_save;
};

} // namespace arcscope::gui
