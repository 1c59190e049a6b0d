// A number over time, taken from some bytes of a stream, from a field or a signal, or from a BACnet point.
#pragma once

#include "core/decode/named_field.h"
#include "core/filter/filter.h"
#include "core/points/trend.h"

namespace arcscope::statistics {

// Bytes that no description names.
struct BytesProbe {
    messages::Match stream;
    messages::Signal signal;
};

// Every occurrence of the field, in the packets that meet the condition. Where a BACnet message has several
// properties, each must meet it by itself, with its own object.
struct FieldProbe {
    decode::NamedField field;
    filter::Filter condition;
};

using Probe = std::variant<BytesProbe, FieldProbe, points::TrendSource>;

bool isNumeric(const decode::NamedField& field);
decode::NamedField parseNumericField(const QString& name,
                                     const messages::Description& description); // may throw
QString titleOf(const Probe& probe);

struct Sample {
    Timestamp time;
    double value = 0;
    trace::RecordNumber record = 0;
};

class Series {
public:
    static constexpr std::size_t maxGroups = 16'384;

    // With a listener it keeps no samples, and hands each of them over instead.
    explicit Series(Probe probe, std::function<void(const Sample&)> listener = {});

    decode::FieldSet wanted() const; // of the ContextTracker
    void add(const trace::Record& record, const decode::FrameContext& context);

    // All of them, until they are too many. From then on, the lowest and the highest of each group of
    // neighbours, so that no spike is lost. Infinities and NaN are left out.
    std::vector<Sample> samples() const;
    std::uint64_t count() const { return m_count; }
    std::uint64_t leftOut() const { return m_leftOut; }
    std::uint64_t groupSize() const { return m_groupSize; }

private:
    struct Group {
        Sample lowest;
        Sample highest;

        void include(const Sample& sample);
    };

    void addField(const FieldProbe& probe);
    void addOccurrences(const decode::Dissection& dissection, const decode::NamedField& field);
    void addSample(const Sample& sample);

    Probe m_probe;
    std::function<void(const Sample&)> m_listener;
    decode::Dissection m_dissection;
    decode::Dissection m_part; // of it, for one property
    std::vector<points::PropertyValue> m_properties;
    std::optional<points::TrendReader> m_trend;
    std::vector<Group> m_groups;
    std::uint64_t m_count = 0;
    std::uint64_t m_leftOut = 0;
    std::uint64_t m_groupSize = 1;
};

} // namespace arcscope::statistics
