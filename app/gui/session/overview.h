// The totals and time buckets of a trace, worked out on a pool thread as the trace grows.
// Every function is for the window's thread, and none waits for the disk.
#pragma once

#include "core/analysis/time_buckets.h"
#include "core/arcnet/line_settings.h"
#include "core/trace/snapshot.h"

#include <QFuture>

namespace arcscope::gui {

using analysis::Bucket;
using analysis::BucketSeries;
using analysis::TimeBuckets;

struct Totals {
    trace::Row rowsRead = 0;
    Bucket sum;
    std::uint64_t lostPackets = 0; // of the losses whose size is known
    arcnet::NodeSet senders;
    std::optional<arcnet::DataRate> rate;   // as last stated; unknown while waiting for the line
    bool triggered = false;                 // a trigger has left packets out
    std::optional<Timestamp> skippingSince; // and is still doing so
};

// A stretch in which the line was not observed, or its packets were not kept.
struct Gap {
    Timestamp from;
    Timestamp to;
};

class Overview {
public:
    Overview();
    ~Overview();
    Q_DISABLE_COPY_MOVE(Overview)

    // Starts on the rows not yet read, unless it is still busy with earlier ones.
    void catchUp(const trace::Snapshot& snapshot);

    Totals totals() const;
    BucketSeries series(Timestamp from, Timestamp to, int most) const;
    std::vector<Gap> gaps() const; // the latest thousand of those long enough to be seen

private:
    class Scan;
    std::shared_ptr<Scan> m_scan; // shared with the job, so that closing a trace need not wait for it
    QFuture<void> m_job;
};

} // namespace arcscope::gui
