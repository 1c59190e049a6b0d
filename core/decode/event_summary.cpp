#include "core/decode/event_summary.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/chip/command_table.h"
#include "core/trace/event_kinds.h"

#include <QRegularExpression>

namespace arcscope::decode {

namespace {

using trace::Event;

// A stored keyword that has no words here is shown as it is.
QString inWords(const QString& keyword, std::initializer_list<std::pair<const char*, QString>> known)
{
    const auto found = std::ranges::find_if(known, [&](const auto& pair) { return keyword == pair.first; });
    return found == known.end() ? keyword : found->second;
}

QString causeOf(const Event& event)
{
    return describeCause(event.text("cause"));
}

// Nothing for a value that is absent, or that no real trace could hold.
std::optional<QString> timeOf(const Event& event, const char* key)
{
    const std::chrono::microseconds time(event.number(key).value_or(0));
    return time > 0us && time < std::chrono::years(100) ? std::optional(describe(time)) : std::nullopt;
}

QString withSettings(const QString& opening, const Event& event)
{
    QStringList parts{event.text("device")};
    if (const auto rate = event.number("rate"); rate >= 1'000'000)
        parts += Tr::tr("%1 Mbit/s").arg(double(*rate) / 1e6);
    else if (rate)
        parts += Tr::tr("%1 kbit/s").arg(double(*rate) / 1e3);
    if (!event.text("mode").isEmpty())
        parts += Tr::tr("%1 mode").arg(event.text("mode"));
    if (event.number("id") > 0)
        parts += Tr::tr("node %1").arg(event.text("id"));
    if (event.number("emulated") == 1)
        parts += Tr::tr("emulated");
    parts.removeAll(QString());
    return parts.isEmpty() ? opening : Tr::tr("%1: %2").arg(opening, parts.join(", "));
}

QString sayCaptureStopped(const Event& event)
{
    return event.number("packets") == 1
        ? Tr::tr("Capture stopped after 1 packet")
        : Tr::tr("Capture stopped after %1 packets").arg(event.text("packets"));
}

QString sayReconfiguration(const Event& event)
{
    if (event.number("by_adapter") == 1)
        return Tr::tr("The network reconfigured because the adapter went too long without the token");
    return event.number("own") == 1
        ? Tr::tr("The adapter reported a reconfiguration of its own, as it started, joined or left")
        : Tr::tr("The network reconfigured");
}

QString sayPossibleLoss(const Event& event)
{
    if (event.number("packets") == 1)
        return Tr::tr("1 packet may have been lost: %1").arg(causeOf(event));
    if (event.number("packets"))
        return Tr::tr("%1 packets may have been lost: %2").arg(event.text("packets"), causeOf(event));
    if (const auto span = timeOf(event, "span_us"))
        return Tr::tr("Packets of the last %1 may have been lost: %2").arg(*span, causeOf(event));
    return Tr::tr("Packets may have been lost: %1").arg(causeOf(event));
}

QString sayLine(const Event& event)
{
    return inWords(event.text("state"),
                   {
                       {"ring", Tr::tr("Tokens are on the line")},
                       {"silent", Tr::tr("The line is silent")},
                       {"no-token", Tr::tr("The line is active, but has no token")},
                       {"lone-node", Tr::tr("One node seems to be alone on the line")},
                       {"alone", Tr::tr("No other node passes the adapter a token")},
                   });
}

QString sayMap(const Event& event)
{
    const QString nodes = event.text("nodes").replace(',', ", ");
    if (nodes.isEmpty())
        return Tr::tr("No other nodes were found");
    const auto rotation = timeOf(event, "rotation_us");
    if (!rotation)
        return Tr::tr("Nodes on the ring: %1").arg(nodes);
    return (event.number("measured") == 1 ? Tr::tr("Nodes on the ring: %1; the token goes round in %2")
                                          : Tr::tr("Nodes on the ring: %1; the token should go round in %2"))
        .arg(nodes, *rotation);
}

QString saySent(const Event& event)
{
    const QString length =
        event.number("length") == 1 ? Tr::tr("1 byte") : Tr::tr("%1 bytes").arg(event.text("length"));
    if (event.number("to") == 0)
        return Tr::tr("Sent %1 to everyone: %2").arg(length, event.text("result"));
    return Tr::tr("Sent %1 to node %2: %3").arg(length, event.text("to"), event.text("result"));
}

QString sayRegisterWrite(const Event& event)
{
    const auto& registers = chip::allRegisters();
    const auto reg = std::ranges::find(registers, event.text("register"), &chip::Register::key);
    const QString name = reg == registers.end() ? event.text("register") : reg->title;
    const auto value = std::uint8_t(event.number("value").value_or(0));
    if (reg != registers.end() && reg->id == chip::Reg::Command)
        return Tr::tr("Command to the adapter: %1").arg(describeCommand(chip::Model::Com20022, value));
    if (const auto was = event.number("was"))
        return Tr::tr("The adapter's %1 was changed from %2 to %3").arg(name, hexByte(*was), hexByte(value));
    return Tr::tr("The adapter's %1 was set to %2").arg(name, hexByte(value));
}

QString sayCaptureStarted(const Event& event)
{
    return withSettings(event.number("restated") == 1
                            ? Tr::tr("File %1 of a longer capture").arg(event.text("part"))
                            : Tr::tr("Capture started"),
                        event);
}

QString sayClockStep(const Event& event)
{
    constexpr qint64 century = std::chrono::microseconds(std::chrono::years(100)).count();
    const qint64 step = std::clamp(event.number("step_us").value_or(0), -century, century);
    return (step < 0 ? Tr::tr("The PC's clock was set back by %1; the trace's times do not follow it")
                     : Tr::tr("The PC's clock was set forward by %1; the trace's times do not follow it"))
        .arg(describe(std::chrono::microseconds(std::abs(step))));
}

QString saySkipped(const Event& event)
{
    const QString span = timeOf(event, "span_us").value_or(describe(0s));
    return event.number("packets") == 1
        ? Tr::tr("1 packet of the last %1 was not kept, as no trigger was near").arg(span)
        : Tr::tr("%1 packets of the last %2 were not kept, as no trigger was near")
              .arg(event.text("packets"), span);
}

QString sayName(const Event& event)
{
    const QString name = event.text("name");
    const QString said = name.isEmpty() ? Tr::tr("Node %1 has no name").arg(event.text("id"))
                                        : Tr::tr("Node %1 is called %2").arg(event.text("id"), name);
    return event.text("segment").isEmpty() ? said
                                           : Tr::tr("%1, on segment %2").arg(said, event.text("segment"));
}

QString sayProbe(const Event& event)
{
    return event.text("state") == "finished" ? Tr::tr("The active probe has finished")
                                             : Tr::tr("The active probe has started");
}

QString sayMarkerNote(const Event& event)
{
    return Tr::tr("Note on marker %1: %2").arg(event.text("marker"), event.text("text"));
}

struct Wording {
    const char* kind;
    const char* neededKey; // without it the stored line says more
    QString (*say)(const Event&);
};

constexpr Wording wordings[] = {
    {trace::kind::captureStarted, nullptr, sayCaptureStarted},
    {trace::kind::clockStep, "step_us", sayClockStep},
    {trace::kind::triggered, "filter",
     [](const Event& event) { return Tr::tr("Triggered on %1").arg(event.text("filter")); }},
    {trace::kind::skipping, nullptr,
     [](const Event&) { return Tr::tr("Packets are not kept until the next trigger"); }},
    {trace::kind::skipped, "packets", saySkipped},
    {trace::kind::attached, nullptr,
     [](const Event& event) { return withSettings(Tr::tr("The adapter is ready"), event); }},
    {trace::kind::adapterLost, "cause",
     [](const Event& event) { return Tr::tr("The capture is interrupted: %1").arg(causeOf(event)); }},
    {trace::kind::adapterNote, "text", [](const Event& event) { return describeNote(event.text("text")); }},
    {trace::kind::leftRing, "cause",
     [](const Event& event) { return Tr::tr("The adapter left the ring: %1").arg(causeOf(event)); }},
    {trace::kind::line, "state", sayLine},
    {trace::kind::map, "sweep_us", sayMap},
    {trace::kind::nodeLeft, "id",
     [](const Event& event) { return Tr::tr("Node %1 left the ring").arg(event.text("id")); }},
    {trace::kind::nodeJoined, "id",
     [](const Event& event) { return Tr::tr("Node %1 joined the ring").arg(event.text("id")); }},
    {trace::kind::captureStopped, "packets", sayCaptureStopped},
    {trace::kind::reconfiguration, nullptr, sayReconfiguration},
    {trace::kind::joined, "id",
     [](const Event& event) {
         return Tr::tr("The adapter joined the ring as node %1").arg(event.text("id"));
     }},
    {trace::kind::possibleLoss, "cause", sayPossibleLoss},
    {trace::kind::sent, "result", saySent},
    {trace::kind::registerWrite, "value", sayRegisterWrite},
    {trace::kind::probe, "state", sayProbe},
    {trace::kind::name, "id", sayName},
    {trace::kind::markerNote, "text", sayMarkerNote},
    {trace::kind::marker, "text",
     [](const Event& event) { return Tr::tr("Marker: %1").arg(event.text("text")); }},
    {"text", nullptr, [](const Event& event) { return event.text("text"); }},
};

} // namespace

QString describeCause(const QString& cause)
{
    return inWords(cause,
                   {
                       {"unplugged", Tr::tr("the adapter was unplugged")},
                       {"no-answer", Tr::tr("the adapter stopped answering")},
                       {"refused", Tr::tr("the adapter refused a command")},
                       {"chip-reset", Tr::tr("the adapter's chip was reset")},
                       {"no-free-page", Tr::tr("the chip's buffers were full")},
                       {"unread-pages", Tr::tr("the chip's buffers could not be read in time")},
                       {"unreadable-page", Tr::tr("a buffer in the chip made no sense")},
                       {"unreadable-record", Tr::tr("the adapter sent something that made no sense")},
                       {"usb-stall", Tr::tr("the USB stalled")},
                       {"usb-error", Tr::tr("a USB transfer failed")},
                       {"slow-output", Tr::tr("the disk or pipe was too slow")},
                       {"settings", Tr::tr("the adapter's settings were changed")},
                       {"receiver-command", Tr::tr("the chip's receiver was given a command")},
                       {"sleep", Tr::tr("the PC was asleep")},
                       {"held-up", Tr::tr("the program was held up")},
                       {"own-reconfigurations", Tr::tr("it kept causing reconfigurations")},
                       {"own-id-answers", Tr::tr("it kept passing the token to its own ID")},
                   });
}

QString describeNote(const QString& english)
{
    // Every capture has this one. Of the others, those that hold no figure are translated as they stand.
    static const QRegularExpression assumed(
        R"(^Assuming timeouts ×(\d+) and (\w+) signalling, which cannot be heard.$)");
    if (const QRegularExpressionMatch match = assumed.match(english); match.hasMatch()) {
        return Tr::tr("Assuming timeouts ×%1 and %2 signalling, which cannot be heard.")
            .arg(match.captured(1), match.captured(2));
    }
    return Tr::tr(english.toUtf8());
}

QString describeEvent(const Event& event)
{
    for (const auto& [kind, neededKey, say] : wordings) {
        if (event.kind() == QLatin1StringView(kind) && (!neededKey || !event.text(neededKey).isEmpty()))
            return say(event);
    }
    const QString line = QString::fromUtf8(event.toLine());
    return line.mid(line.indexOf('>') + 1);
}

} // namespace arcscope::decode
