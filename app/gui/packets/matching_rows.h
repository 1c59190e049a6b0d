// Finds the rows that a filter matches, on a thread of its own, as a trace grows. The window's thread asks.
#pragma once

#include "core/filter/scan.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace arcscope::gui {

class MatchingRows {
public:
    MatchingRows(const filter::Filter& filter, const decode::DecodeAs& decodeAs);

    void catchUp(const trace::Snapshot& snapshot);

    struct ScanResult {
        std::vector<trace::Row> rows; // found since the last one, in order
        trace::Row judgedEnd = 0;     // every row before it has been looked at
        bool isIdle = false;          // until the next catchUp()
    };
    ScanResult takeResult();

private:
    void run(const std::stop_token& stop, const filter::Filter& filter, const decode::DecodeAs& decodeAs);
    std::optional<trace::Snapshot> awaitSnapshot(const std::stop_token& stop);

    std::mutex m_mutex; // guards the next two
    std::optional<trace::Snapshot> m_newest;
    ScanResult m_result;
    std::condition_variable_any m_wake;
    std::jthread m_thread; // it stops within a record, so its end is no wait
};

} // namespace arcscope::gui
