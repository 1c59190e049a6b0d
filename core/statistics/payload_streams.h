// A first look at packets that nobody can decode: those with the same source, destination and leading bytes
// are taken for one stream, whose rhythm and changing bytes hint at what it carries.
#pragma once

#include "core/decode/frame_context.h"
#include "core/measure/losses.h"
#include "core/statistics/table.h"

namespace arcscope::statistics {

struct StreamKey {
    static constexpr std::size_t maxLeadingBytes = 8;

    arcnet::NodeId source;
    arcnet::NodeId destination;
    std::uint8_t length = 0;
    bool isWholePacket = false; // it had fewer bytes than were asked for
    std::array<std::uint8_t, maxLeadingBytes> leading{};

    static StreamKey of(const trace::Record& packet, std::size_t leadingBytes);
    bool matches(const trace::Record& record) const;
    QString filter() const;
    QString label() const; // "5 → 1, 42 01"

    auto operator<=>(const StreamKey&) const = default;
};

enum class ByteChange : std::uint8_t { Never, Earlier, Latest };

struct Stream {
    StreamKey key;
    std::uint64_t packets = 0;
    Timestamp lastTime;
    Bytes data;                      // of the latest packet
    std::vector<ByteChange> changes; // for each of those bytes, at least

    // Of the intervals, in microseconds, by Welford's method. One in which the adapter was deaf just when a
    // packet was due is left out.
    std::uint64_t intervals = 0;
    double meanInterval = 0;
    double squaredDeviations = 0;
};

class PayloadStreams {
public:
    static constexpr std::size_t maxStreams = 4096;

    struct Options {
        std::size_t leadingBytes = 1;
        bool includesKnown = false; // also packets whose protocol is decoded
    };

    explicit PayloadStreams(Options options);

    // Every record goes to one of these two. One that a filter hides may still tell of deaf spells.
    void add(const trace::Record& record, const decode::FrameContext& context);
    void passOver(const trace::Record& record);

    const std::vector<Stream>& streams() const { return m_streams; }
    Table table() const; // a row's ID is its stream's index, and the last column has its data

private:
    bool missedOneWhileDeaf(const Stream& stream, Timestamp time) const;

    Options m_options;
    measure::DeafSpells m_deafSpells;
    std::vector<Stream> m_streams;
    std::map<StreamKey, std::size_t> m_indexOf;
    std::uint64_t m_leftOut = 0;
};

} // namespace arcscope::statistics
