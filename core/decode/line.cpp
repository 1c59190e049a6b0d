// The fields of frames and outcomes, which packets and some events have.

#include "core/decode/protocols.h"
#include "core/trace/event.h"

namespace arcscope::decode {

namespace {

using arcnet::FrameKind;
using arcnet::FrameStatus;
using arcnet::NodeId;
using arcnet::Outcome;

// Beyond those of Outcome::Answer. See outcomeNames.
constexpr std::uint64_t badCrcOutcome = 4;

void putFrame(FrameReader& in, FrameKind kind, FrameStatus status, NodeId sender, std::optional<NodeId> to)
{
    in.put(Field::LineFrame, 0, std::uint64_t(kind));
    in.put(Field::LineStatus, 0, std::uint64_t(status));
    if (!sender.isBroadcast())
        in.put(Field::LineSender, 0, sender.value());
    if (to)
        in.put(Field::LineDestination, 0, to->value());
}

void putPacket(FrameReader& in, const trace::Record& packet)
{
    const Outcome outcome = packet.outcome;
    const FrameStatus status = outcome.isBad() ? FrameStatus::BadCrc
        : outcome.crc == Outcome::Crc::Good    ? FrameStatus::Ok
                                               : FrameStatus::Unverified;
    putFrame(in, FrameKind::Packet, status, packet.source(), packet.destination());
    if (outcome.isBad() || outcome.answer != Outcome::Answer::Unknown)
        in.put(Field::LineOutcome, 0, outcome.isBad() ? badCrcOutcome : std::uint64_t(outcome.answer));
}

// Most events are passed over without being parsed.
bool mayTellOfFrames(const trace::Record& event)
{
    const std::string_view line(reinterpret_cast<const char*>(event.data().data()), event.data().size());
    const std::string_view kind = line.substr(std::min<std::size_t>(line.find('>') + 1, line.size()));
    return kind.starts_with(trace::event::Frame::keyword) || kind.starts_with(trace::event::Naks::keyword);
}

} // namespace

void decodeLine(FrameReader& in)
{
    const trace::Record& record = in.record();
    if (record.isPacket() && record.outcome == Outcome()) [[likely]]
        return;
    const auto fields = {Field::Line,       Field::LineFrame,       Field::LineStatus,
                         Field::LineSender, Field::LineDestination, Field::LineOutcome};
    if (std::ranges::none_of(fields, [&](Field field) { return in.wants(field); })
        || (record.isEvent() && !mayTellOfFrames(record)))
        return;

    const auto within = [&](const auto& put) {
        const FrameReader::Opened opened = in.openProtocol(Field::Line);
        put();
        in.close(opened);
    };
    if (record.isPacket())
        return within([&] { putPacket(in, record); });
    trace::Event::of(record).visit(
        [&](const trace::event::Frame& frame) {
            within([&] {
                putFrame(in, frame.kind, frame.status, frame.from.value_or(NodeId()), frame.to);
                if (frame.unanswered)
                    in.put(Field::LineOutcome, 0, std::uint64_t(Outcome::Answer::Unanswered));
            });
        },
        [&](const trace::event::Frames& frames) {
            within([&] {
                for (const trace::event::ListedFrame& frame : frames.list)
                    putFrame(in, frame.kind, FrameStatus::Ok, frame.from, frame.to);
            });
        },
        [&](const trace::event::Naks& naks) {
            within([&] { putFrame(in, FrameKind::Nak, FrameStatus::Ok, naks.id, {}); });
        },
        [](const auto&) {});
}

} // namespace arcscope::decode
