#include "app/gui/bacnet/point_model.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/decode/bacnet_text.h"

namespace arcscope::gui {

namespace {

QString describeNetwork(const points::Catalog& catalog, const Outline& network)
{
    if (!network.network())
        return Tr::tr("This ring");
    QStringList routers;
    for (const arcnet::NodeId id : network.routers.ids())
        routers << printable(statistics::titleOf(catalog, {id}));
    return Tr::tr("Network %1, through node %2")
        .arg(QString::number(network.network().value_or(0)), routers.join(", "));
}

// So that a device that is folded up still shows what needs a look.
QString summarize(const points::Device& device)
{
    std::uint64_t held = 0, troubled = 0;
    for (const auto& [id, point] : device.points) {
        held += point.held.empty() ? 0 : 1;
        troubled += point.isTroubled() ? 1 : 0;
    }
    return dotted({held > 0 ? Tr::tr("held: %1").arg(held) : QString(),
                   troubled > 0 ? Tr::tr("in alarm or fault: %1").arg(troubled) : QString()});
}

bool isNumberColumn(int column)
{
    return column == PointModel::Value || column == PointModel::Age;
}

} // namespace

// Schedules and programs use the priorities below the operator's as a matter of course.
Tone toneOf(const points::Point& point)
{
    constexpr int manualOperator = 8;
    if (point.isTroubled())
        return Tone::Error;
    const bool needsLook = point.flags != 0 || !point.failure.isEmpty()
        || (!point.held.empty() && point.held.begin()->first <= manualOperator);
    return needsLook ? Tone::Warning : Tone::Plain;
}

void PointModel::present(std::shared_ptr<const OutlinedCatalog> content)
{
    const std::shared_ptr<const OutlinedCatalog> before = std::exchange(m_content, std::move(content));
    merge(m_root, m_content->outline); // meanwhile some items still point into the one before
}

std::unique_ptr<PointModel::Item> PointModel::makeItem(const Outline& outline, Item* parent, int row)
{
    auto item = std::make_unique<Item>(Item{&outline, parent, row});
    for (const Outline& child : outline.children)
        item->children.push_back(makeItem(child, item.get(), int(item->children.size())));
    return item;
}

void PointModel::renumber(Item& parent, int from)
{
    for (int row = from; row < std::ssize(parent.children); ++row)
        parent.children[row]->row = row;
}

// Both lists are in the order of their keys.
void PointModel::merge(Item& item, const Outline& outline)
{
    item.outline = &outline;
    auto& rows = item.children;
    const std::vector<Outline>& wanted = outline.children;
    for (int row = 0; row < std::ssize(rows) || row < std::ssize(wanted);) {
        int end = row;
        while (end < std::ssize(rows)
               && (row == std::ssize(wanted) || rows[end]->outline->key < wanted[row].key))
            ++end;
        if (end > row) {
            beginRemoveRows(indexOf(item), row, end - 1);
            rows.erase(rows.begin() + row, rows.begin() + end);
            renumber(item, row);
            endRemoveRows();
            continue;
        }
        std::vector<std::unique_ptr<Item>> added;
        for (; end < std::ssize(wanted)
             && (row == std::ssize(rows) || wanted[end].key < rows[row]->outline->key);
             ++end)
            added.push_back(makeItem(wanted[end], &item, end));
        if (added.empty()) {
            merge(*rows[row], wanted[row]);
            ++row;
            continue;
        }
        beginInsertRows(indexOf(item), row, end - 1);
        rows.insert(rows.begin() + row, std::make_move_iterator(added.begin()),
                    std::make_move_iterator(added.end()));
        renumber(item, end);
        endInsertRows();
        row = end;
    }
    if (!rows.empty())
        Q_EMIT dataChanged(index(0, 0, indexOf(item)),
                           index(int(rows.size()) - 1, ColumnCount - 1, indexOf(item)));
}

QModelIndex PointModel::find(const points::Address& device, points::ObjectId object) const
{
    for (const auto& network : m_root.children) {
        for (const auto& owner : network->children) {
            if (owner->outline->device->address != device)
                continue;
            const auto point = std::ranges::find(owner->children, object,
                                                 [](const auto& each) { return each->outline->point->id; });
            if (point != owner->children.end())
                return indexOf(**point);
            return object == points::ObjectId::anyDevice() ? indexOf(*owner) : QModelIndex();
        }
    }
    return {};
}

const PointModel::Item& PointModel::itemAt(const QModelIndex& index) const
{
    return index.isValid() ? *static_cast<const Item*>(index.constInternalPointer()) : m_root;
}

QModelIndex PointModel::indexOf(const Item& item) const
{
    return item.parent ? createIndex(item.row, 0, &item) : QModelIndex();
}

QModelIndex PointModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, itemAt(parent).children[row].get())
                                         : QModelIndex();
}

QModelIndex PointModel::parent(const QModelIndex& child) const
{
    return child.isValid() ? indexOf(*itemAt(child).parent) : QModelIndex();
}

int PointModel::rowCount(const QModelIndex& parent) const
{
    return parent.column() > 0 ? 0 : int(itemAt(parent).children.size());
}

QString PointModel::textOf(const Outline& outline, int column) const
{
    if (!outline.device)
        return column == Name ? describeNetwork(catalog(), outline) : QString();
    const points::Device& device = *outline.device;
    if (!outline.point) {
        switch (column) {
        case Name: return printable(statistics::labelOf(catalog(), device.address));
        case Object:
            return device.instance ? decode::bacnet::nameOf({points::ObjectType::Device, *device.instance})
                                   : QString();
        case Status: return summarize(device);
        case Age: return statistics::ageOf(catalog(), device.lastHeard);
        default: return {};
        }
    }
    const points::Point& point = *outline.point;
    switch (column) {
    case Name: return point.name.isEmpty() ? decode::bacnet::nameOf(point.id) : printable(point.name);
    case Object: return decode::bacnet::nameOf(point.id);
    case Value:
        return point.value ? printable(point.valueText()) : point.logColumns > 0 ? Tr::tr("log") : QString();
    case Units: return point.unitsName();
    case Status: return printable(statistics::statusOf(catalog(), point));
    default: return statistics::ageOf(catalog(), point.valueStamp);
    }
}

QVariant PointModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Outline& outline = outlineAt(index);
    const Tone tone = outline.point && index.column() == Status ? toneOf(*outline.point) : Tone::Plain;
    switch (role) {
    case Qt::DisplayRole: return textOf(outline, index.column());
    case Qt::ToolTipRole: {
        const QString text = textOf(outline, index.column());
        return text.isEmpty() ? QVariant() : plainToolTip(text);
    }
    case Qt::TextAlignmentRole:
        return ((isNumberColumn(index.column()) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    case Qt::DecorationRole: return tone == Tone::Plain ? QVariant() : signOf(tone);
    case Qt::FontRole: {
        QFont font;
        font.setBold(!outline.point && index.column() == Name);
        return font;
    }
    default: return {};
    }
}

QVariant PointModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return {};
    if (role == Qt::TextAlignmentRole)
        return ((isNumberColumn(section) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    if (role != Qt::DisplayRole)
        return {};
    const QStringList titles{Tr::tr("Name"),  Tr::tr("Object"), Tr::tr("Value"),
                             Tr::tr("Units"), Tr::tr("Status"), Tr::tr("Age")};
    return titles[section];
}

} // namespace arcscope::gui
