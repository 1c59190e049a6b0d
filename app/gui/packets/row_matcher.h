// Finds the rows that lie in a period and match a filter.
#pragma once

#include "app/gui/follower/consumer.h"
#include "core/filter/filter.h"

namespace arcscope::gui {

class RowMatcher : public Consumer {
public:
    // On the window's thread, with the rows found since the last call, in order.
    using Receiver = std::function<void(std::span<const trace::Row>)>;

    RowMatcher(const filter::Filter& filter, const measure::Period& period, Receiver receiver)
        : m_fields(filter.fields())
        , m_matcher(filter)
        , m_period(period)
        , m_receiver(std::move(receiver))
    {
    }

    Needs needs() const override { return {.fields = m_fields}; }

    void add(const FollowedRecord& followed) override
    {
        if (m_period.contains(followed.record.orderedTime())
            && m_matcher.matches(followed.record, followed.context))
            m_found.push_back(followed.row);
    }

    Delivery report() override
    {
        return [receiver = m_receiver, rows = std::make_shared<Rows>(std::exchange(m_found, {}))] {
            receiver(*rows);
        };
    }

private:
    using Rows = std::vector<trace::Row>;

    decode::FieldSet m_fields;
    filter::Matcher m_matcher;
    measure::Period m_period;
    Receiver m_receiver;
    Rows m_found;
};

} // namespace arcscope::gui
