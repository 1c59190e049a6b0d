// A site's visits are the recordings in its folder "visits", however they came there.
#pragma once

#include "core/site/site.h"

namespace arcscope::site {

struct Visit {
    QString path; // of a file or a rotated set
    QString name; // without the folder
    std::uint64_t bytes = 0;
    std::optional<Timestamp> start; // nothing for samples, and for a file that cannot be read

    bool operator==(const Visit&) const = default;
};

// The latest first. It reads the start of each.
std::vector<Visit> listVisits(const Site& site);

// Copies a recording or a rotated set into the site, with its annotations, and gives the copy's path. One
// that is there already is not copied again. Throws an Error, and then leaves no copy.
QString addVisit(const Site& site, const QString& recording, const std::stop_token& stop = {});

} // namespace arcscope::site
