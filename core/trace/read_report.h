// What a reader has learnt about a trace, apart from its records.
#pragma once

#include "core/trace/link_type.h"

#include <QStringList>

#include <map>

namespace arcscope::trace {

struct ReadReport {
    bool relabelled = false;                   // it says link type 7, and was read as 129
    std::map<LinkType, std::uint64_t> skipped; // records of other link types
    QString damage; // why reading ended early; the records before that place are good

    // "3 records of Ethernet (link type 1), 1 record of ..."
    QString describeSkipped() const;

    // All of the above for people, a sentence or two each.
    QStringList notes() const;

    void add(const ReadReport& other);
};

} // namespace arcscope::trace
