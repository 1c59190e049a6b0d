// A catalog of BACnet points as tables, for the window, the terminal and CSV.
#pragma once

#include "core/points/catalog.h"
#include "core/statistics/table.h"

namespace arcscope::statistics {

using PointTest = std::function<bool(const points::Device&, const points::Point&)>;

// Everything about each point, for a spreadsheet. A device with no known points has a row of its own.
Table pointTable(const points::Catalog& catalog, const PointTest& isWanted = {});

Table objectTable(const points::Catalog& catalog, const points::Device& device); // the same, to be read
Table heldTable(const points::Catalog& catalog);
Table writeTable(const points::Catalog& catalog);
Table eventTable(const points::Catalog& catalog);
Table faultTable(const points::Catalog& catalog);

// All 16 slots of the point's priority array, and its default.
Table priorityTable(const points::Catalog& catalog, const points::Device& device, const points::Point& point);

// The point that a row of the held, write, event or fault table is about.
using PointPlace = std::pair<points::Address, points::ObjectId>;
std::optional<PointPlace> pointOfRow(const points::Catalog& catalog, const Table& table, const Row& row);

// "Node 5 · Device 240005 · AHU 1 · Vendor: ...", and printable.
QString describeDevice(const points::Catalog& catalog, const points::Device& device);

// These texts are not made printable.
QString titleOf(const points::Catalog& catalog,
                const points::Address& device); // "5 (AHU 1)", "3:108 (VAV 8)"
QString labelOf(const points::Catalog& catalog,
                const points::Address& device); // "Node 5 (AHU 1)", where it stands alone
QString statusOf(const points::Catalog& catalog, const points::Point& point); // "fault (open-loop)"
QString ageOf(const points::Catalog& catalog, points::Stamp stamp);           // "12 s"; empty if never
QString briefTimeOf(const points::Catalog& catalog, points::Stamp stamp);     // no date if it is the last day
QString limitNote(const points::Catalog& catalog); // empty unless something had no room

} // namespace arcscope::statistics
