// The table of records. While a trace is live it follows the tail, but only as long as the user is there.
#pragma once

#include <QTableView>
#include <QVariantMap>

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

    int selectedPosition() const;                          // of several, the current one; -1 for none
    std::vector<std::pair<int, int>> selectedRuns() const; // first and last positions, in order
    void selectPosition(int position);

Q_SIGNALS:
    void selectedPositionChanged();
    void menuWanted(QPoint onScreen);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void updateGeometries() override;

private:
    void setUpHeaders();
    void fitColumns();
    void noteWidth(int column, int width);
    QString keyOf(int column) const;
    void setAtTail(bool atTail);

    const PacketModel& m_packets;
    QPushButton* m_resume;
    QVariantMap m_chosenWidths; // by the user, under keyOf(); they are stored when the list is hidden
    int m_fittedColumns = 0;    // none while they are being fitted
    bool m_live = false;
    bool m_atTail = false;
};

} // namespace arcscope::gui
