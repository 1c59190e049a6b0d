// What a reader has learnt about a trace, apart from its records.
#pragma once

#include "core/trace/declared_drops.h"
#include "core/trace/link_type.h"
#include "core/trace/time_order.h"

#include <QStringList>

#include <map>

namespace arcscope::trace {

struct ReadReport {
    bool relabelled = false;                   // it says link type 7, and was read as 129
    std::map<LinkType, std::uint64_t> skipped; // records of other link types
    QString damage; // why reading ended early; the records before that place are good

    Disorder disorder;
    std::uint64_t cutEvents = 0; // by a snap length
    DeclaredDrops drops;
    QString hiddenSet; // the name of the file that was read, if a rotated set has it too

    // "3 records of Ethernet (link type 1), 1 record of ..."
    QString describeSkipped() const;

    // All of the above for people, a sentence or two each.
    QStringList notes() const;

    // The part of them that limits a diagnosis, and that the analysis cannot tell from the records.
    QStringList limits() const;

    void addDamage(const QString& text);
};

} // namespace arcscope::trace
