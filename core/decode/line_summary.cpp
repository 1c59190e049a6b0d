#include "core/decode/line_summary.h"

#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/line/sample_rate.h"

namespace arcscope::decode {

namespace {

QString countText(qint64 count)
{
    return groupedNumber(std::max<qint64>(count, 0));
}

} // namespace

QString describeFrameKind(arcnet::FrameKind kind)
{
    using enum arcnet::FrameKind;
    switch (kind) {
    case Token: return Tr::tr("Token");
    case Enquiry: return Tr::tr("Enquiry");
    case Ack: return "ACK";
    case Nak: return "NAK";
    case Packet: return Tr::tr("Packet");
    case Burst: return Tr::tr("Burst");
    case Noise: break;
    }
    return Tr::tr("Noise");
}

QString sayOfLine(const trace::event::Reconfiguration& reconfiguration)
{
    if (reconfiguration.first)
        return Tr::tr("The ring begins to form");
    if (reconfiguration.times() > 1)
        return Tr::tr("The network reconfigured %Ln time(s), because the token was lost", nullptr,
                      reconfiguration.times());
    if (reconfiguration.burst == true)
        return Tr::tr("The network reconfigured after a burst");
    return reconfiguration.holder ? Tr::tr("The network reconfigured, because the token was lost at node %1")
                                        .arg(reconfiguration.holder->toString())
                                  : Tr::tr("The network reconfigured, because the token was lost");
}

QString sayOfLine(const trace::event::NodeLeft& left)
{
    using enum trace::event::Leaving;
    const QString words = left.how == Unanswered
        ? Tr::tr("Node %1 left the ring: it did not answer the token")
        : left.how == DamagedToken ? Tr::tr("Node %1 left the ring: its token was damaged")
                                   : Tr::tr("Node %1 left the ring: the token did not reach it");
    return words.arg(left.id.toString());
}

QString sayOfLine(const trace::event::Tap& tap)
{
    QStringList parts{Tr::tr("The line is on channel %1").arg(printable(tap.channel))};
    if (tap.sampleRate)
        parts << Tr::tr("sampled at %1").arg(line::describeSampleRate(double(*tap.sampleRate)));
    if (tap.timeouts)
        parts << Tr::tr("timeouts ×%1").arg(int(*tap.timeouts));
    if (!tap.crc.isEmpty())
        parts << "CRC " + printable(tap.crc);
    return parts.join(", ");
}

QString sayOfLine(const trace::event::Frame& frame)
{
    QString words = describeFrameKind(frame.kind);
    if (frame.from || frame.to)
        words += QString(" %1 → %2")
                     .arg(frame.from ? frame.from->toString() : "?", frame.to ? frame.to->toString() : "?");
    if (frame.kind == arcnet::FrameKind::Burst || frame.kind == arcnet::FrameKind::Noise)
        words += ", " + describe(frame.length);
    if (frame.cut)
        return words + " [" + Tr::tr("cut short") + ']';
    if (frame.status != arcnet::FrameStatus::Ok && frame.kind != arcnet::FrameKind::Noise)
        return words + " [" + Tr::tr("damaged") + ']';
    return frame.unanswered ? words + " [" + Tr::tr("unanswered") + ']' : words;
}

QString sayOfLine(const trace::event::Frames& frames)
{
    return Tr::tr("%Ln frame(s) around an unusual one, shown in the Line view", nullptr, frames.list.size());
}

QString sayOfLine(const trace::event::Rotations& rotations)
{
    QStringList parts{rotations.mean ? Tr::tr("Token rotations in %1: %2, mean %3")
                                           .arg(describe(rotations.span), countText(rotations.count),
                                                describe(*rotations.mean))
                                     : Tr::tr("No whole rotation in %1").arg(describe(rotations.span))};
    if (rotations.damaged)
        parts << Tr::tr("damaged frames: %1").arg(countText(*rotations.damaged));
    if (rotations.leftOut)
        parts << Tr::tr("unusual frames that were only counted: %1").arg(countText(*rotations.leftOut));
    return parts.join("; ");
}

QString sayOfLine(const trace::event::NodeCounts& counts)
{
    return Tr::tr("Frames per node in %1. Nodes: %2")
        .arg(describe(counts.span), counts.nodes.toString().replace(',', ", "));
}

QString sayOfLine(const trace::event::Naks& naks)
{
    return Tr::tr("Node %1 has answered %2 enquiries in a row with NAK, in %3")
        .arg(naks.id.toString(), countText(naks.count), describe(naks.since - naks.last));
}

QString sayOfLine(const trace::event::NoAnswer& missed)
{
    return Tr::tr("Node %1 did not answer when it was offered the token").arg(missed.id.toString());
}

QString sayOfLine(const trace::event::Samples& /*samples*/)
{
    return Tr::tr("The waveform around an unusual frame, shown in the Line view");
}

} // namespace arcscope::decode
