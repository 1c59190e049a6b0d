// What is known of the chosen point or device: its facts, its trend and its priority array.
#pragma once

#include "app/gui/bacnet/outline.h"
#include "core/points/trend.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace arcscope::gui {

class EmptyState;
class PlotStack;
class Session;
class TableView;

class PointPanel : public QWidget {
public:
    explicit PointPanel(Session& session);

    void present(const points::Catalog& catalog, const Outline& chosen);

private:
    void presentDevice(const points::Catalog& catalog, const points::Device& device);
    void presentPoint(const points::Catalog& catalog, const points::Device& device,
                      const points::Point& point);
    void presentPriorities(const points::Catalog& catalog, const points::Device& device,
                           const points::Point* point);
    void showTrends(std::vector<points::TrendSource> trends);

    QStackedWidget* m_pages;
    QLabel* m_title;
    QLabel* m_place;
    QLabel* m_value;
    QPushButton* m_packet;
    QLabel* m_status;
    QLabel* m_writers;
    QLabel* m_noTrend;
    PlotStack* m_plots;
    TableView* m_priorities;
    QLabel* m_prioritiesNote;

    trace::RecordNumber m_record = 0; // of the value
    std::vector<points::TrendSource> m_trends;
    std::optional<std::tuple<points::Address, points::ObjectId, int>>
        m_ownerOfPriorities; // with the winning row
};

} // namespace arcscope::gui
