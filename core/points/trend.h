// Finds one point's values in a trace: in replies to reads, in changes of value, and in the logs that record
// it.
#pragma once

#include "core/points/directory.h"

#include <functional>

namespace arcscope::points {

struct TrendSource {
    struct LogColumn {
        Address device;
        ObjectId log;
        std::uint32_t column = 0;

        bool operator==(const LogColumn&) const = default;
    };

    QString title;
    Address device;
    std::optional<ObjectId> object; // whose present value it follows
    std::vector<LogColumn> logs;

    bool operator==(const TrendSource&) const = default;
};

// One for most points, and one for each column of a log. None if no number has been seen for it.
std::vector<TrendSource> trendsOf(const Directory& directory, const Device& device, const Point& point);

class TrendReader {
public:
    using Visit = std::function<void(Timestamp time, double value)>;

    explicit TrendReader(TrendSource source);

    // The context must serve the propertyFields(). A record of a log is visited once, however often it is
    // read.
    void add(const trace::Record& record, const decode::FrameContext& context, const Visit& visit);

private:
    void addLog(std::size_t index, const PropertyValue& buffer, const Visit& visit);

    TrendSource m_source;
    arcnet::NodeSet m_senders;
    decode::Dissection m_dissection{propertyFields()};
    std::vector<PropertyValue> m_properties;
    std::set<std::pair<Timestamp, std::size_t>> m_logged; // the latest, with the index of their log
};

} // namespace arcscope::points
