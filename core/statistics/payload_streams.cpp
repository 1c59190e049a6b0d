#include "core/statistics/payload_streams.h"

#include "core/arcnet/packet.h"
#include "core/base/tr.h"
#include "core/measure/line_time.h"

#include <cmath>

namespace arcscope::statistics {

namespace {

bool isUnknown(const trace::Record& packet, const decode::FrameContext& context)
{
    const std::uint8_t code = packet.data()[0];
    const decode::Payload payload =
        context.decodeAs ? context.decodeAs->payloadOf(packet, code) : decode::payloadOfCode(code);
    return payload == decode::Payload::Data || payload == decode::Payload::Rfc1201Data;
}

void addInterval(Stream& stream, Duration interval)
{
    const double deviation = toMicroseconds(interval) - stream.meanInterval;
    stream.meanInterval += deviation / double(++stream.intervals);
    stream.squaredDeviations += deviation * (toMicroseconds(interval) - stream.meanInterval);
}

void replaceData(Stream& stream, ByteView data)
{
    stream.changes.resize(std::max(stream.changes.size(), data.size()));
    for (std::size_t i = 0; i < data.size() && stream.packets > 0; ++i) {
        if (i >= stream.data.size() || data[i] != stream.data[i])
            stream.changes[i] = ByteChange::Latest;
        else if (stream.changes[i] == ByteChange::Latest)
            stream.changes[i] = ByteChange::Earlier;
    }
    stream.data.assign(data.begin(), data.end());
}

} // namespace

StreamKey StreamKey::of(const trace::Record& packet, std::size_t leadingBytes)
{
    const ByteView data = packet.data();
    const std::size_t length = std::min({leadingBytes, data.size(), maxLeadingBytes});
    StreamKey key{packet.source(), packet.destination(), std::uint8_t(length), data.size() < leadingBytes};
    std::ranges::copy(data.first(length), key.leading.begin());
    return key;
}

bool StreamKey::matches(const trace::Record& record) const
{
    return record.isPacket() && *this == of(record, length + (isWholePacket ? 1 : 0));
}

QString StreamKey::filter() const
{
    QString text = "arcnet.src == " + source.toString() + " && arcnet.dst == " + destination.toString();
    if (length > 0)
        text += QString(" && arcnet.data[0:%1] == %2")
                    .arg(length)
                    .arg(toHex(ByteView(leading).first(length), ':'));
    if (isWholePacket)
        text += QString(" && arcnet.len == %1").arg(length);
    return text;
}

QString StreamKey::label() const
{
    const QString ends = source.toString() + " → " + Cell(destination).toText(Unit::Node);
    return length == 0 ? ends : ends + ", " + toHex(ByteView(leading).first(length), ' ');
}

PayloadStreams::PayloadStreams(Options options)
    : m_options(options)
{
}

void PayloadStreams::passOver(const trace::Record& record)
{
    const std::optional<trace::Event> event = eventIn(record);
    if (const auto* spells = event ? event->as<trace::event::DeafSpells>() : nullptr)
        m_deafSpells.add(record.orderedTime(), *spells);
}

bool PayloadStreams::missedOneWhileDeaf(const Stream& stream, Timestamp time) const
{
    const Duration usual(qint64(std::min(stream.meanInterval * 1000, 1e18)));
    return stream.intervals > 0 && timeBetween(stream.lastTime, time) >= usual * 3 / 2
        && m_deafSpells.explainGap(stream.lastTime, time, usual);
}

void PayloadStreams::add(const trace::Record& record, const decode::FrameContext& context)
{
    passOver(record);
    if (!record.isPacket() || record.data().empty()
        || !(m_options.includesKnown || isUnknown(record, context)))
        return;
    const StreamKey key = StreamKey::of(record, m_options.leadingBytes);
    auto found = m_indexOf.find(key);
    if (found == m_indexOf.end()) {
        if (m_streams.size() >= maxStreams) {
            ++m_leftOut;
            return;
        }
        found = m_indexOf.emplace(key, m_streams.size()).first;
        m_streams.push_back({key});
    }

    Stream& stream = m_streams[found->second];
    if (stream.packets > 0 && !missedOneWhileDeaf(stream, record.orderedTime()))
        addInterval(stream, timeBetween(stream.lastTime, record.orderedTime()));
    replaceData(stream, record.data().first(std::min(record.data().size(), arcnet::longestPacket)));
    stream.lastTime = record.orderedTime();
    ++stream.packets;
}

Table PayloadStreams::table() const
{
    Table table{"payloads",
                Tr::tr("Payloads"),
                {{"source", Tr::tr("From"), Unit::Node},
                 {"destination", Tr::tr("To"), Unit::Node},
                 {"packets", Tr::tr("Packets")},
                 {"packets_per_second", Tr::tr("Per second"), Unit::PerSecond},
                 {"interval_us", Tr::tr("Every"), Unit::Microseconds},
                 {"jitter_us", Tr::tr("Jitter"), Unit::Microseconds},
                 {"length", Tr::tr("Len")},
                 {"data", Tr::tr("Latest data"), Unit::Text}},
                2,
                true};
    if (m_leftOut > 0) {
        table.note = Tr::tr("Only the first %1 rows are kept, and packets left out: %2. Use a filter, or "
                            "fewer leading bytes.")
                         .arg(maxStreams)
                         .arg(m_leftOut);
    }
    for (const auto& [key, index] : m_indexOf) {
        const Stream& stream = m_streams[index];
        const auto intervals = double(stream.intervals);
        table.rows.push_back({index,
                              {key.source, key.destination, stream.packets,
                               stream.meanInterval > 0 ? Cell(1e6 / stream.meanInterval) : Cell(),
                               intervals > 0 ? Cell(stream.meanInterval) : Cell(),
                               intervals > 1 ? Cell(std::sqrt(stream.squaredDeviations / intervals)) : Cell(),
                               stream.data.size(), toHex(stream.data, ' ')},
                              key.label(),
                              key.filter()});
    }
    return table;
}

} // namespace arcscope::statistics
