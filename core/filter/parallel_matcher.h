// Judges a long run of records on several threads, and gives them back in their order.
// It reads thousands of records ahead, so it suits a file and not a pipe.
#pragma once

#include "core/filter/filter.h"

#include <deque>
#include <future>

namespace arcscope::filter {

class ParallelMatcher {
public:
    struct Judged {
        trace::Record record;
        decode::FrameContext context;
        bool matches = false;
    };

    // Gives the next record with its context, or two nulls at the end. It runs on the thread of next().
    using Source = std::function<std::pair<const trace::Record*, const decode::FrameContext*>()>;

    ParallelMatcher(Filter filter, Source source);
    ~ParallelMatcher();

    // Null at the end, and otherwise valid until the next call.
    // What the source throws comes out here, after the records before it.
    const Judged* next();

private:
    struct Batch;

    void launch(std::unique_ptr<Batch> batch);

    Filter m_filter;
    Source m_source;
    std::deque<std::unique_ptr<Batch>> m_underWay;
    std::unique_ptr<Batch> m_current;
    std::size_t m_given = 0;
    bool m_ended = false;
    std::exception_ptr m_failure;
};

} // namespace arcscope::filter
