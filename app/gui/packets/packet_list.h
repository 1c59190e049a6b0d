// The table of records. While a trace is live it follows the tail, but only as long as the user is there.
#pragma once

#include <QTableView>

class QPushButton;

namespace arcscope::gui {

class PacketModel;

class PacketList : public QTableView {
    Q_OBJECT

public:
    explicit PacketList(PacketModel& packets);

    void setLive(bool live);

    // Scrolling away or selecting a row ends it, and scrolling to the end takes it up again.
    bool isFollowing() const { return m_live && m_atTail; }
    void followTail();

    int selectedPosition() const; // -1 for none
    void selectPosition(int position);

Q_SIGNALS:
    void selectedPositionChanged();

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;
    void updateGeometries() override;

private:
    void setUpHeaders();
    void setAtTail(bool atTail);

    QPushButton* m_resume;
    bool m_live = false;
    bool m_atTail = false;
};

} // namespace arcscope::gui
