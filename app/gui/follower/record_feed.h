// Reads rows in order, decodes each once, and hands it to several consumers. For one job at a time.
#pragma once

#include "app/gui/follower/consumer.h"

#include <QDeadlineTimer>

#include <stop_token>

namespace arcscope::gui {

class RecordFeed {
public:
    struct Target {
        std::shared_ptr<Consumer> consumer;
        std::stop_token dropped; // its results are no longer wanted
    };

    struct Reached {
        trace::Row row = 0;   // the first that has not been handed on
        bool isAtEnd = false; // of what can be read of this snapshot
    };

    RecordFeed(const Consumer::Needs& needs, const decode::DecodeAs& decodeAs);

    bool serves(const Consumer::Needs& needs, const decode::DecodeAs& decodeAs) const;

    // Going on from the last call is cheapest. It returns early once every target is dropped.
    Reached feed(const trace::Snapshot& snapshot, trace::Row from, std::span<const Target> targets,
                 QDeadlineTimer deadline);

private:
    decode::ContextTracker& tracker() { return m_decoder ? m_decoder->tracker() : *m_tracker; }
    void handOn(trace::Row row, const trace::Record& record, std::span<Consumer* const> consumers);

    Consumer::Needs m_needs;
    decode::DecodeAs m_decodeAs;
    std::optional<decode::Decoder> m_decoder; // one of these two
    std::optional<decode::ContextTracker> m_tracker;
};

} // namespace arcscope::gui
