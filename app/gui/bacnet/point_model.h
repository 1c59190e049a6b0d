// An outline of BACnet points as an item model. As the trace grows, rows are added and the others stay.
#pragma once

#include "app/gui/bacnet/outline.h"
#include "app/gui/theme/theme.h"

#include <QAbstractItemModel>

namespace arcscope::gui {

struct OutlinedCatalog {
    points::Catalog catalog;
    Outline outline;
};

Tone toneOf(const points::Point& point); // of its status

class PointModel : public QAbstractItemModel {
public:
    enum Column { Name, Object, Value, Units, Status, Age, ColumnCount };

    using QAbstractItemModel::QAbstractItemModel;

    void present(std::shared_ptr<const OutlinedCatalog> content);
    const points::Catalog& catalog() const { return m_content->catalog; }
    std::shared_ptr<const OutlinedCatalog> content() const { return m_content; }

    const Outline& outlineAt(const QModelIndex& index) const { return *itemAt(index).outline; }
    QModelIndex find(const points::Address& device,
                     points::ObjectId object) const; // the wildcard finds the device

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Item {
        const Outline* outline = nullptr;
        Item* parent = nullptr;
        int row = 0;
        std::vector<std::unique_ptr<Item>> children;
    };

    static std::unique_ptr<Item> makeItem(const Outline& outline, Item* parent, int row);
    static void renumber(Item& parent, int from);
    const Item& itemAt(const QModelIndex& index) const;
    QModelIndex indexOf(const Item& item) const;
    void merge(Item& item, const Outline& outline);
    QString textOf(const Outline& outline, int column) const;

    std::shared_ptr<const OutlinedCatalog> m_content = std::make_shared<OutlinedCatalog>();
    Item m_root{&m_content->outline};
};

} // namespace arcscope::gui
