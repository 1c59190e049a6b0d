// A catalog as the JSON of the commands `points` and `writes`.
#pragma once

#include "core/points/catalog.h"

#include <QJsonObject>

namespace arcscope::points {

QJsonObject addressToJson(const Address& address); // "node", "network" and "address"

// The keys of `more` are added, and win.
QJsonObject pointsToJson(const Catalog& catalog, const QJsonObject& more = {});
QJsonObject writesToJson(const Catalog& catalog, const QJsonObject& more = {});

} // namespace arcscope::points
