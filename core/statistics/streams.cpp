#include "core/statistics/streams.h"

#include "core/base/local_time.h"
#include "core/base/tr.h"

#include <QJsonObject>

namespace arcscope::statistics {

using messages::Lapse;

namespace {

bool isDecoded(const trace::Record& packet, const decode::FrameContext& context)
{
    const std::uint8_t code = packet.data()[0];
    const decode::Payload payload =
        context.decodeAs ? context.decodeAs->payloadOf(packet, code) : decode::payloadOfCode(code);
    return payload != decode::Payload::Data && payload != decode::Payload::Rfc1201Data;
}

// A time stamp is no finer than this.
Cell inMicroseconds(std::optional<Duration> time)
{
    return time ? Cell(Duration(std::chrono::round<std::chrono::microseconds>(*time))) : Cell();
}

} // namespace

QString StreamList::filterFor(const Stream& stream) const
{
    if (stream.message) {
        const messages::Match& own = stream.message->match;
        return own.from && own.to
            ? stream.message->name
            : stream.message->name + " && " + messages::Match{stream.match.from, stream.match.to}.filter();
    }
    return stream.match.filter() + (stream.match.starts.empty() ? " && arcnet.len > 0" : "")
        + (description.isEmpty() ? "" : " && !message");
}

const Stream* StreamList::withId(std::uint64_t rowId) const
{
    const auto found =
        std::ranges::find(streams, rowId, [](const Stream& each) { return each.content.first; });
    return found == streams.end() ? nullptr : &*found;
}

Table StreamList::table() const
{
    Table table{"streams",
                Tr::tr("Streams"),
                {{"source", Tr::tr("From"), Unit::Node},
                 {"destination", Tr::tr("To"), Unit::Node},
                 {"message", Tr::tr("Message"), Unit::Text},
                 {"starts", Tr::tr("Starts with"), Unit::Bytes},
                 {"packets", Tr::tr("Packets")},
                 {"period_us", Tr::tr("Period"), Unit::Microseconds},
                 {"shortest_us", Tr::tr("Shortest"), Unit::Microseconds},
                 {"longest_us", Tr::tr("Longest"), Unit::Microseconds},
                 {"jitter_us", Tr::tr("Jitter"), Unit::Microseconds},
                 {"late", Tr::tr("Late")},
                 {"missed", Tr::tr("Missed")},
                 {"bad_checksums", Tr::tr("Wrong checksums")}},
                4,
                true};
    if (leftOut > 0)
        table.note = Tr::tr("There are too many streams. Left out: %Ln packet(s).", nullptr, leftOut);
    for (const Stream& stream : streams) {
        const messages::CycleReport& cycle = stream.cycle;
        const bool isJudged = cycle.period || (stream.message && stream.message->period);
        const auto countOf = [&](Lapse::Kind kind) {
            return isJudged ? Cell(cycle.lapses.count(kind)) : Cell();
        };
        const bool isChecked =
            stream.message && std::ranges::any_of(stream.message->signalList, &messages::Signal::checksum);
        table.rows.push_back(
            {stream.content.first,
             {stream.match.from, stream.match.to, stream.message ? stream.message->name : Cell(),
              stream.match.startsText(), stream.content.packets, inMicroseconds(cycle.period),
              inMicroseconds(cycle.shortest), inMicroseconds(cycle.longest), inMicroseconds(cycle.jitter),
              countOf(Lapse::Kind::Late), countOf(Lapse::Kind::Missed),
              isChecked ? Cell(cycle.lapses.count(Lapse::Kind::BadChecksum)) : Cell()},
             stream.message ? stream.message->name : stream.match.label(),
             filterFor(stream)});
    }
    return table;
}

Table StreamList::tableWithData() const
{
    Table whole = table();
    whole.columns.push_back({"length", Tr::tr("Len")});
    whole.columns.push_back({"data", Tr::tr("Latest data"), Unit::Bytes});
    for (std::size_t i = 0; i < streams.size(); ++i) {
        const ByteView data = streams[i].content.bytes.value().latest();
        whole.rows[i].cells.insert(whole.rows[i].cells.end(), {data.size(), toHex(data, ' ')});
    }
    return whole;
}

messages::Message StreamList::draftOf(const Stream& stream, std::size_t firstValue) const
{
    // Later bytes may be values that have not changed yet, unless they tell two streams apart.
    const Bytes& starts = stream.match.starts;
    std::size_t needed =
        starts.size() > 1 && starts[1] == 0 ? 1 : 2; // a zero may be the high byte of a counter
    needed = std::min(needed, firstValue);
    for (const Stream& other : streams) {
        if (&other != &stream && other.match.from == stream.match.from && other.match.to == stream.match.to)
            needed = std::max(
                needed,
                std::size_t(std::ranges::mismatch(starts, other.match.starts).in1 - starts.begin()) + 1);
    }
    messages::Message draft{.match = {stream.match.from,
                                      stream.match.to,
                                      {},
                                      toBytes(ByteView(starts).first(std::min(needed, starts.size())))}};
    if (stream.cycle.period >= 100us) {
        Duration step = 1us;
        while (*stream.cycle.period >= 400 * step)
            step *= 10;
        draft.period = (*stream.cycle.period + step / 2) / step * step;
    }
    return draft;
}

QJsonArray StreamList::toJson() const
{
    QJsonArray rows = table().toJson();
    for (qsizetype i = 0; i < rows.size(); ++i) {
        QJsonArray lapses;
        for (const Lapse& lapse : streams[std::size_t(i)].cycle.lapses.kept()) {
            lapses << QJsonObject{{"kind", keyword(lapse.kind)},
                                  {"time", toSeconds(lapse.due.time_since_epoch())},
                                  {"frame", qint64(lapse.record)},
                                  {"count", qint64(lapse.count)}};
        }
        QJsonObject row = rows[i].toObject();
        row.insert("lapses", lapses);
        for (const char* key : {"late", "missed"}) // scripts add them up
            row.insert(key, row.value(key).toDouble());
        rows[i] = row;
    }
    return rows;
}

Table StreamList::lapseTable(std::span<const Stream> chosen) const
{
    Table table{"lapses",
                Tr::tr("Late, missed and wrong packets"),
                {{"time", Tr::tr("Time"), Unit::Text},
                 {"stream", Tr::tr("Stream"), Unit::Text},
                 {"what", Tr::tr("What happened"), Unit::Text},
                 {"frame", Tr::tr("Packet"), Unit::Identifier}},
                3,
                true};
    std::multimap<Timestamp, Row> byTime;
    std::uint64_t places = 0;
    for (const Stream& stream : chosen) {
        const QString label = stream.message ? stream.message->name : stream.match.label();
        places += stream.cycle.lapses.places();
        for (const Lapse& lapse : stream.cycle.lapses.kept()) {
            const LocalTime local(lapse.due);
            const QString time = local.date.toString(Qt::ISODate) + ' ' + local.clockText("HH:mm:ss.zzz");
            byTime.emplace(
                lapse.due,
                Row{.id = 8 * lapse.record + 2 * std::uint64_t(lapse.kind) + (lapse.lasts ? 1 : 0),
                    .cells = {time, chosen.size() > 1 ? label : Cell(), lapse.text(), lapse.record},
                    .example = lapse.record});
        }
    }
    for (auto& [time, row] : byTime)
        table.rows.push_back(std::move(row));
    if (places > table.rows.size())
        table.note =
            Tr::tr("These are the first and the latest of %1. Choose a period to see others.").arg(places);
    return table;
}

Streams::Streams(const measure::Period& period, Detail detail)
    : m_period(period)
    , m_detail(detail)
{
}

void Streams::add(const trace::Record& record, const decode::FrameContext& context, const trace::Event* event,
                  bool isShown, bool isMalformed)
{
    if (!m_supervisor) [[unlikely]]
        m_supervisor.emplace(context.decodeAs ? context.decodeAs->messages : messages::Description(),
                             m_period);
    StreamPacket packet{record, isShown, false, isMalformed, m_detail == Detail::Bytes};
    if (const std::optional<std::size_t> index = m_supervisor->add(record, event)) {
        m_described.resize(m_supervisor->streams().size());
        return packet.addTo(m_described[*index]);
    }
    if (!record.isPacket() || record.data().empty() || record.outcome.isBad()
        || !m_period.contains(record.orderedTime()))
        return;
    if (m_supervisor->description().find(record))
        return void(m_leftOut += isShown ? 1 : 0);
    packet.isDecoded = isDecoded(record, context);
    m_finder.add(packet, m_supervisor->blindSpots());
}

StreamList Streams::list() const
{
    if (!m_supervisor)
        return {};
    StreamList list{m_supervisor->description(), m_finder.streams(m_supervisor->blindSpots()),
                    m_leftOut + m_finder.leftOut()};
    for (std::size_t i = 0; i < m_described.size(); ++i) {
        const messages::Supervisor::Stream& stream = m_supervisor->streams()[i];
        const messages::Match& match = stream.message->match;
        list.streams.push_back({{stream.source, stream.destination, match.length, match.starts, match.anyAt},
                                stream.message,
                                false,
                                m_described[i],
                                m_supervisor->report(stream)});
    }
    std::erase_if(list.streams, [](const Stream& stream) { return stream.content.packets == 0; });
    std::ranges::sort(list.streams, {}, [](const Stream& stream) {
        return std::tie(stream.match.from, stream.match.to, stream.match.starts, stream.content.first);
    });
    return list;
}

} // namespace arcscope::statistics
