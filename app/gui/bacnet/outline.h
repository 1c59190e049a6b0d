// The networks, devices and points of a catalog that match a search, as a tree. For any thread.
#pragma once

#include "core/statistics/point_tables.h"

namespace arcscope::gui {

// Every word must occur, in any letter case. An object such as "AV 2" finds exactly that object.
class Search {
public:
    explicit Search(const QString& text = {});

    bool isEmpty() const { return m_words.isEmpty(); }
    bool matches(const QString& text) const;
    bool matches(const points::Catalog& catalog, const points::Device& device,
                 const points::Point* point) const;
    statistics::Table narrowed(statistics::Table table) const;

private:
    QStringList m_words;
    std::optional<points::ObjectId> m_object;
};

// It points into its catalog.
struct Outline {
    // It orders the rows of one parent, and stays the same as the catalog grows.
    using Key = std::tuple<std::optional<std::uint16_t>, std::optional<decode::bacnet::Remote>,
                           arcnet::NodeId, points::ObjectId>;

    Key key;
    arcnet::NodeSet routers;                // of a network
    const points::Device* device = nullptr; // also of a point
    const points::Point* point = nullptr;
    std::vector<Outline> children;
    qsizetype longestNumber = 0; // of the root: how many characters the values need

    std::optional<std::uint16_t> network() const { return std::get<0>(key); }
};

Outline outlineOf(const points::Catalog& catalog, const Search& search);

} // namespace arcscope::gui
