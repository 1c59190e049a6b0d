#include "app/gui/bacnet/point_tree.h"

#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "core/filter/compose.h"

#include <QAction>
#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace arcscope::gui {

namespace {

constexpr std::size_t maxPointsUnfolded = 500;

// As high as the rows of the tables.
class RoomyRows : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {QStyledItemDelegate::sizeHint(option, index).width(), option.fontMetrics.height() + 5};
    }
};

std::size_t countPoints(const Outline& outline)
{
    std::size_t count = outline.point ? 1 : 0;
    for (const Outline& child : outline.children)
        count += countPoints(child);
    return count;
}

} // namespace

PointTree::PointTree(Session& session)
    : m_session(session)
    , m_model(new PointModel(this))
{
    QTreeView::setModel(m_model);
    setAccessibleName(Tr::tr("Points"));
    setFrameShape(NoFrame);
    setItemDelegate(new RoomyRows(this));
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setAllColumnsShowFocus(true);
    setIndentation(fontMetrics().height() - 2);
    setIconSize(QSize(1, 1) * (fontMetrics().height() - 2));
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(PointModel::Status, QHeaderView::Stretch);
    fitColumns();

    setContextMenuPolicy(Qt::ActionsContextMenu);
    QAction* ofValue = addAction(Tr::tr("Show the Value's Packet"), this, &PointTree::showValuePacket);
    QAction* ofDevice = addAction(Tr::tr("Show the Device's Packets"), this, &PointTree::showDevicePackets);
    addAction(Tr::tr("Expand All"), this, &QTreeView::expandAll);
    addAction(Tr::tr("Collapse the Devices"), this, [this] { expandToDepth(0); });
    connect(this, &PointTree::currentRowChanged, this, [this, ofValue, ofDevice] {
        ofValue->setEnabled(current().point != nullptr);
        ofDevice->setEnabled(current().device != nullptr);
    });
    connect(this, &QTreeView::doubleClicked, this, &PointTree::showValuePacket);
}

// By what such columns usually hold, so that they stand still while values arrive.
void PointTree::fitColumns()
{
    const auto fit = [this](int column, const char* sample) {
        setColumnWidth(
            column,
            std::max(fontMetrics().horizontalAdvance(sample) + 14, header()->sectionSizeHint(column)));
    };
    fit(PointModel::Name, "Node 10 (VAV Meeting room).............");
    fit(PointModel::Object, "analog-output 101");
    fit(PointModel::Value, "-1000.00");
    fit(PointModel::Units, "degrees-celsius");
    fit(PointModel::Age, "1 min 10 s");
}

void PointTree::present(std::shared_ptr<const OutlinedCatalog> content, bool isSearched)
{
    m_unfoldsDevices = countPoints(content->outline) <= maxPointsUnfolded;
    m_model->present(std::move(content));
    const int valueWidth =
        fontMetrics().horizontalAdvance(QString(m_model->outlineAt({}).longestNumber, '0')) + 8;
    if (valueWidth > columnWidth(PointModel::Value)) // a number that is cut short reads as another number
        setColumnWidth(PointModel::Value, valueWidth);
    if (isSearched && m_unfoldsDevices && !m_isSearched)
        expandAll();
    m_isSearched = isSearched && m_unfoldsDevices;
}

void PointTree::rowsInserted(const QModelIndex& parent, int first, int last)
{
    QTreeView::rowsInserted(parent, first, last);
    for (int row = first; row <= last; ++row)
        unfold(m_model->index(row, 0, parent));
}

void PointTree::unfold(const QModelIndex& index)
{
    const Outline& outline = m_model->outlineAt(index);
    if (outline.point || (outline.device && !m_unfoldsDevices))
        return;
    expand(index);
    if (outline.device)
        return;
    setFirstColumnSpanned(index.row(), {}, true);
    for (int row = 0; row < m_model->rowCount(index); ++row)
        unfold(m_model->index(row, 0, index));
}

void PointTree::select(const points::Address& device, points::ObjectId object)
{
    setCurrentIndex(m_model->find(device, object));
    scrollTo(currentIndex(), PositionAtCenter);
}

void PointTree::currentChanged(const QModelIndex& index, const QModelIndex& before)
{
    QTreeView::currentChanged(index, before);
    Q_EMIT currentRowChanged();
}

void PointTree::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        showValuePacket();
    else
        QTreeView::keyPressEvent(event);
}

void PointTree::showValuePacket()
{
    if (const points::Point* point = current().point; point && (point->value || point->logColumns > 0))
        m_session.navigation().showRecord((point->value ? point->valueStamp : point->logStamp).record);
}

void PointTree::showDevicePackets()
{
    if (const points::Device* device = current().device)
        m_session.navigation().showFiltered(
            filter::either(device->address.sentFilter(), device->address.receivedFilter()));
}

} // namespace arcscope::gui
