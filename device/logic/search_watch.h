// The state of a line on which no ARCNET has been found yet: silent, or active without a token.
#pragma once

#include "core/trace/event_types.h"

namespace arcscope::logic {

class SearchWatch {
public:
    // The search may take this long to make up its mind about frames that it has seen.
    static constexpr Duration hesitation = 1s;

    explicit SearchWatch(Instant start = {})
        : m_end(start)
        , m_quietSince(start)
    {
    }

    // The samples until then have been searched.
    void add(Instant end, bool hadEdges)
    {
        if (hadEdges) {
            m_activeSince = m_activeSince.value_or(m_end);
            m_quietSince = end;
        } else if (end >= m_quietSince + hesitation) {
            m_activeSince.reset();
        }
        m_end = end;
    }

    // No frame that the search may still find begins before this.
    Instant settled() const { return m_end - hesitation; }

    // As it was at settled(). Nothing while it is changing.
    std::optional<trace::event::LineState> state() const
    {
        if (m_activeSince.value_or(m_quietSince) > settled())
            return std::nullopt;
        return bestGuess();
    }

    // For a recording that ends before there is a state.
    trace::event::LineState bestGuess() const
    {
        return m_activeSince ? trace::event::LineState::NoToken : trace::event::LineState::Silent;
    }

private:
    Instant m_end;
    Instant m_quietSince;
    std::optional<Instant> m_activeSince;
};

} // namespace arcscope::logic
