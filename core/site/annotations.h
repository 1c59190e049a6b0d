// What the user adds to a recording, whose file is never changed. It is found by the recording's content, so
// it follows a copy or a new name, and does not pass to another file of the same name. That of a visit is
// kept in its site's folder, and any other in the user's data folder.
#pragma once

#include "core/trace/insertions.h"
#include "core/trace/node_names.h"
#include "core/trace/snapshot.h"

namespace arcscope::site {

struct AddedMarker {
    qint64 number = 0; // from 1
    Timestamp time;    // an ordered time
    QString text;
    bool rewords = false; // the recording has a marker of this number, and only its words are new

    bool operator==(const AddedMarker&) const = default;
};

// What puts them into a trace.
std::vector<trace::TimedEvent> eventsOf(const std::vector<AddedMarker>& markers);

struct Annotations {
    trace::NodeNames names; // typed while no site was open
    trace::Comments comments;
    std::vector<AddedMarker> markers;

    // For the report. The last three were typed while no site was open.
    QString remarks;
    QString siteName;
    QString customer;
    QString address;

    bool operator==(const Annotations&) const = default;
};

// The path is that of a file or a rotated set, which may still grow.
// Both throw an Error for annotations that are damaged or of a newer version, and leave those as they are.
Annotations loadAnnotations(const QString& recording);
void saveAnnotations(const QString& recording, const Annotations& annotations);

// By the same test: their sizes, and samples of their content.
bool isSameRecording(const QString& one, const QString& other);

} // namespace arcscope::site
