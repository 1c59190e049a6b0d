#include "core/line/history/seen_frame.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/line/bits.h"

namespace arcscope::line {

namespace {

// A file may state any length.
Duration plausibleLength(Duration length)
{
    return std::clamp<Duration>(length, 0ns, 1h);
}

QString nameOfKind(FrameKind kind)
{
    switch (kind) {
    case FrameKind::Token: return Tr::tr("Token");
    case FrameKind::Enquiry: return Tr::tr("Enquiry");
    case FrameKind::Ack: return "ACK";
    case FrameKind::Nak: return "NAK";
    case FrameKind::Packet: return Tr::tr("Packet");
    case FrameKind::Burst: return Tr::tr("Burst");
    case FrameKind::Noise: break;
    }
    return Tr::tr("Noise");
}

QString troubleWith(const SeenFrame& frame)
{
    if (frame.isCut)
        return Tr::tr("cut short");
    if (frame.status == FrameStatus::BadCrc)
        return Tr::tr("bad CRC");
    if (frame.status == FrameStatus::Damaged && frame.kind != FrameKind::Noise)
        return Tr::tr("damaged");
    return frame.isUnanswered ? Tr::tr("unanswered") : QString();
}

bool isBroadcastPacket(const SeenFrame& frame)
{
    return frame.kind == FrameKind::Packet && frame.destination.isBroadcast()
        && frame.status != FrameStatus::Damaged;
}

QString sizeOfData(const SeenFrame& frame)
{
    return frame.dataLength > 0 ? Tr::tr("%Ln byte(s)", nullptr, frame.dataLength) : QString();
}

} // namespace

SeenFrame seenFrame(const Frame& frame)
{
    return {.start = Timestamp(frame.start),
            .length = frame.end - frame.start,
            .dataLength = frame.length,
            .kind = frame.kind,
            .status = frame.status,
            .sender = frame.sender,
            .destination = frame.destination,
            .isUnanswered = frame.isIntact() && frame.answered == Answered::No,
            .isCut = frame.cut != Cut::No};
}

std::optional<SeenFrame> frameIn(const trace::Record& record, const trace::Event* event,
                                 arcnet::DataRate rate)
{
    if (record.isPacket()) {
        const std::size_t whole = std::max<std::size_t>(record.originalLength, record.frame.size());
        const std::size_t size = std::min<std::size_t>(whole - std::min(whole, record.headerSize()), 511);
        using Crc = arcnet::Outcome::Crc;
        return SeenFrame{.start = record.orderedTime(),
                         .length = cellsOf(charactersIn(FrameKind::Packet, size)) * bitTime(rate),
                         .record = record.number,
                         .dataLength = std::uint16_t(size),
                         .kind = FrameKind::Packet,
                         .status = record.outcome.isBad()      ? FrameStatus::BadCrc
                             : record.outcome.crc == Crc::Good ? FrameStatus::Ok
                                                               : FrameStatus::Unverified,
                         .sender = record.source(),
                         .destination = record.destination(),
                         .isUnanswered = !record.outcome.isBad()
                             && record.outcome.answer == arcnet::Outcome::Answer::Unanswered};
    }
    const auto* unusual = event ? event->as<trace::event::Frame>() : nullptr;
    if (!unusual)
        return std::nullopt;
    return SeenFrame{.start = record.orderedTime(),
                     .length = plausibleLength(unusual->length),
                     .record = record.number,
                     .kind = unusual->kind,
                     .status = unusual->status,
                     .sender = unusual->from.value_or(arcnet::NodeId()),
                     .destination = unusual->to.value_or(arcnet::NodeId()),
                     .isUnanswered = unusual->unanswered,
                     .isCut = unusual->cut};
}

std::vector<SeenFrame> framesIn(const trace::event::Frames& listed, Timestamp time)
{
    std::vector<SeenFrame> frames;
    frames.reserve(listed.list.size());
    for (const trace::event::ListedFrame& frame : listed.list) {
        frames.push_back({.start = laterBy(time, -std::max(frame.since, 0ns)),
                          .length = plausibleLength(frame.length),
                          .kind = frame.kind,
                          .sender = frame.from,
                          .destination = frame.to});
    }
    return frames;
}

QStringList labelsOf(const SeenFrame& frame)
{
    const QString name = nameOfKind(frame.kind);
    const QString to = isBroadcastPacket(frame) ? "→ " + Tr::tr("all", "the destination of a broadcast")
        : isReply(frame.kind) || frame.destination.isBroadcast() ? QString()
                                                                 : "→ " + frame.destination.toString();
    const QString plain = to.isEmpty() ? name : name + ' ' + to;
    QStringList labels{dotted({plain, sizeOfData(frame), troubleWith(frame)}),
                       dotted({plain, troubleWith(frame)}), plain,
                       frame.kind == FrameKind::Token && !to.isEmpty() ? to : name, name.left(1)};
    labels.removeDuplicates();
    return labels;
}

QString describe(const SeenFrame& frame, const trace::NodeNames& names)
{
    const QString kind = nameOfKind(frame.kind);
    const QString from = frame.lane().isBroadcast() ? QString() : names.describe(frame.sender);
    const QString to = isBroadcastPacket(frame) ? Tr::tr("all", "the destination of a broadcast")
        : frame.destination.isBroadcast()       ? QString()
                                                : names.describe(frame.destination);
    const QString subject = from.isEmpty()
        ? (to.isEmpty() ? kind : Tr::tr("%1 to %2", "a frame and its destination").arg(kind, to))
        : to.isEmpty() ? Tr::tr("%1 from %2", "a frame and its sender").arg(kind, from)
                       : Tr::tr("%1 from %2 to %3", "a frame and its nodes").arg(kind, from, to);
    return dotted({subject, sizeOfData(frame), troubleWith(frame), arcscope::describe(frame.length)});
}

} // namespace arcscope::line
