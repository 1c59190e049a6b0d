// The streams of a trace, described or not, with their rhythms. Its memory is bounded.
#pragma once

#include "core/decode/frame_context.h"
#include "core/messages/supervisor.h"
#include "core/statistics/stream_finder.h"
#include "core/statistics/table.h"

namespace arcscope::statistics {

struct StreamList {
    messages::Description description; // which the streams' messages belong to
    std::vector<Stream> streams;       // by source, destination and leading bytes
    std::uint64_t leftOut = 0;         // packets, for want of room

    QString filterFor(const Stream& stream) const;

    // For a description; it has no name yet. From `firstValue` on, no byte is taken to stay as it is.
    messages::Message draftOf(const Stream& stream, std::size_t firstValue = SIZE_MAX) const;

    const Stream* withId(std::uint64_t rowId) const;

    Table table() const;
    Table tableWithData() const; // of streams that have their bytes. The data is the last column
    QJsonArray toJson() const;   // the table, and the lapses of each row
    Table lapseTable(std::span<const Stream> chosen) const; // each row leads to its packet
};

class Streams {
public:
    enum class Detail : std::uint8_t { Timing, Bytes };

    explicit Streams(const measure::Period& period = {}, Detail detail = Detail::Timing);

    // It must see every record. Rhythms are judged by all packets in the period, since a hidden one would
    // pass for a missed one. The counts and the bytes are those of the packets that are shown.
    void add(const trace::Record& record, const decode::FrameContext& context, const trace::Event* event,
             bool isShown, bool isMalformed = false);

    StreamList list() const; // those with a packet that is shown

private:
    measure::Period m_period;
    Detail m_detail;
    std::optional<messages::Supervisor>
        m_supervisor;                       // from the first record on, which brings the description
    std::vector<StreamContent> m_described; // as the supervisor's streams
    StreamFinder m_finder;
    std::uint64_t m_leftOut = 0;
};

} // namespace arcscope::statistics
