// Shows the BACnet networks, devices and points. Enter or a double click on a point leads to its value's
// packet.
#pragma once

#include "app/gui/bacnet/point_model.h"

#include <QTreeView>

namespace arcscope::gui {

class Session;

class PointTree : public QTreeView {
    Q_OBJECT

public:
    explicit PointTree(Session& session);

    // A few points are shown unfolded, and so is whatever a search finds.
    void present(std::shared_ptr<const OutlinedCatalog> content, bool isSearched);
    const PointModel& points() const { return *m_model; }

    const Outline& current() const
    {
        return m_model->outlineAt(currentIndex());
    } // the root, if there is none
    void select(const points::Address& device, points::ObjectId object);

Q_SIGNALS:
    void currentRowChanged();

protected:
    void currentChanged(const QModelIndex& index, const QModelIndex& before) override;
    void keyPressEvent(QKeyEvent* event) override;
    void rowsInserted(const QModelIndex& parent, int first, int last) override;

private:
    void unfold(const QModelIndex& index);
    void fitColumns();
    void showValuePacket();
    void showDevicePackets();

    Session& m_session;
    PointModel* m_model;
    bool m_unfoldsDevices = true;
    bool m_isSearched = false;
};

} // namespace arcscope::gui
