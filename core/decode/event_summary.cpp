#include "core/decode/event_summary.h"

#include "core/base/bytes.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/chip/command_table.h"
#include "core/decode/line_summary.h"
#include "core/trace/causes.h"

#include <QRegularExpression>

namespace arcscope::decode {

namespace {

// Nothing for a value that is absent, or that no real trace could hold.
std::optional<QString> timeText(std::optional<trace::event::Microseconds> time)
{
    return time > 0us && time < std::chrono::years(100) ? std::optional(describe(*time)) : std::nullopt;
}

QString withSettings(const QString& opening, const trace::event::Settings& settings,
                     const QString& device = {}, bool emulated = false)
{
    QStringList parts{device};
    if (settings.rate)
        parts += describe(*settings.rate);
    if (!settings.mode.isEmpty())
        parts += Tr::tr("%1 mode").arg(settings.mode);
    if (settings.id)
        parts += Tr::tr("node %1").arg(settings.id->toString());
    if (emulated)
        parts += Tr::tr("emulated");
    parts.removeAll(QString());
    return parts.isEmpty() ? opening : Tr::tr("%1: %2").arg(opening, parts.join(", "));
}

// Each of these gives an empty text where the stored line says more.

QString say(const trace::event::CaptureStarted& start, bool restated)
{
    const QString opening = !restated ? Tr::tr("Capture started")
        : start.part                  ? Tr::tr("File %1 of a longer capture").arg(*start.part)
                                      : Tr::tr("Part of a longer capture");
    return withSettings(opening, start.settings, start.device, start.emulated);
}

QString say(const trace::event::CaptureStopped& stop)
{
    return stop.packets ? Tr::tr("Capture stopped after %Ln packet(s)", nullptr, *stop.packets) : QString();
}

QString say(const trace::event::Attached& attached)
{
    return withSettings(Tr::tr("The adapter is ready"), attached.settings);
}

QString say(const trace::event::AdapterLost& lost)
{
    return lost.cause.isEmpty()
        ? QString()
        : Tr::tr("The capture is interrupted: %1").arg(trace::describeCause(lost.cause));
}

QString say(const trace::event::AdapterNote& note)
{
    return describeNote(note.text);
}

QString say(const trace::event::PossibleLoss& loss)
{
    const QString cause = trace::describeCause(loss.cause);
    if (cause.isEmpty())
        return {};
    if (loss.packets)
        return Tr::tr("%n packet(s) may have been lost: %1", nullptr, *loss.packets).arg(cause);
    if (const auto span = timeText(loss.span))
        return Tr::tr("Packets of the last %1 may have been lost: %2").arg(*span, cause);
    return Tr::tr("Packets may have been lost: %1").arg(cause);
}

QString say(const trace::event::DeafSpells& spells)
{
    const auto length = timeText(spells.length);
    const auto every = timeText(spells.every);
    if (!length || !every || spells.count < 0)
        return {};
    if (spells.count == 0)
        return Tr::tr("The adapter probably cannot receive for %1, every %2, and misses any packet sent then")
            .arg(*length, *every);
    if (spells.count == 1)
        return Tr::tr("The adapter probably could not receive for %1, and missed any packet sent then")
            .arg(*length);
    return Tr::tr("The adapter probably could not receive %Ln time(s) for %1, every %2, and missed any "
                  "packet sent then",
                  nullptr, spells.count)
        .arg(*length, *every);
}

QString say(const trace::event::ClockStep& change)
{
    return (change.step < 0us
                ? Tr::tr("The PC's clock was set back by %1; the trace's times are not changed")
                : Tr::tr("The PC's clock was set forward by %1; the trace's times are not changed"))
        .arg(describe(std::chrono::abs(change.step)));
}

QString say(const trace::event::Triggered& trigger)
{
    return trigger.filter.isEmpty() ? QString() : Tr::tr("Triggered on %1").arg(trigger.filter);
}

QString say(const trace::event::Skipping& /*skipping*/)
{
    return Tr::tr("Packets are not kept until the next trigger");
}

QString say(const trace::event::Skipped& skipped)
{
    if (!skipped.packets)
        return {};
    const QString span = timeText(skipped.span).value_or(describe(0s));
    return Tr::tr("%n packet(s) of the last %1 were not kept, as no trigger was near", nullptr,
                  *skipped.packets)
        .arg(span);
}

QString say(const trace::event::Reconfiguration& reconfiguration)
{
    if (reconfiguration.burst)
        return sayOfLine(reconfiguration);
    if (reconfiguration.byAdapter)
        return Tr::tr("The network reconfigured because the adapter waited too long for the token");
    return reconfiguration.own
        ? Tr::tr("The adapter reported its own reconfiguration while it started, joined or left")
        : Tr::tr("The network reconfigured");
}

QString say(const trace::event::Joined& joined)
{
    return joined.id ? Tr::tr("The adapter joined the ring as node %1").arg(joined.id->toString())
                     : QString();
}

QString say(const trace::event::LeftRing& left)
{
    return left.cause.isEmpty()
        ? QString()
        : Tr::tr("The adapter left the ring: %1").arg(trace::describeCause(left.cause));
}

QString say(const trace::event::Line& line)
{
    using enum trace::event::LineState;
    switch (line.state) {
    case Ring: return Tr::tr("Tokens are on the line");
    case Silent: return Tr::tr("The line is silent");
    case NoToken: return Tr::tr("The line is active, but has no token");
    case LoneNode: return Tr::tr("One node seems to be alone on the line");
    case Alone: break;
    }
    return Tr::tr("No other node passes the adapter a token");
}

QString say(const trace::event::Map& map)
{
    if (!map.sweep)
        return {};
    if (map.nodes.empty())
        return Tr::tr("No other nodes were found");
    const QString nodes = map.nodes.toString().replace(',', ", ");
    const auto rotation = timeText(map.rotation);
    if (!rotation)
        return Tr::tr("Nodes on the ring: %1").arg(nodes);
    return (map.measured == true ? Tr::tr("Nodes on the ring: %1; token rotation time %2")
                                 : Tr::tr("Nodes on the ring: %1; calculated token rotation time %2"))
        .arg(nodes, *rotation);
}

QString say(const trace::event::NodeLeft& left)
{
    return left.how ? sayOfLine(left) : Tr::tr("Node %1 left the ring").arg(left.id.toString());
}

QString say(const trace::event::NodeJoined& joined)
{
    return Tr::tr("Node %1 joined the ring").arg(joined.id.toString());
}

QString say(const trace::event::Sent& sent)
{
    const QString length = Tr::tr("%Ln byte(s)", nullptr, sent.length);
    if (sent.to.isBroadcast())
        return Tr::tr("Sent %1 to everyone: %2").arg(length, keyword(sent.result));
    return Tr::tr("Sent %1 to node %2: %3").arg(length, sent.to.toString(), keyword(sent.result));
}

QString say(const trace::event::RegisterWrite& write)
{
    const auto& registers = chip::allRegisters();
    const auto reg = std::ranges::find(registers, write.key, &chip::Register::key);
    const QString name = reg == registers.end() ? write.key : reg->title;
    if (reg != registers.end() && reg->id == chip::Reg::Command)
        return Tr::tr("Command to the adapter: %1").arg(describeCommand(chip::Model::Com20022, write.value));
    if (write.was)
        return Tr::tr("The adapter's %1 was changed from %2 to %3")
            .arg(name, hexByte(*write.was), hexByte(write.value));
    return Tr::tr("The adapter's %1 was set to %2").arg(name, hexByte(write.value));
}

QString say(const trace::event::Probe& probe)
{
    return probe.state == trace::event::ProbeState::Finished ? Tr::tr("The active probe has finished")
                                                             : Tr::tr("The active probe has started");
}

QString say(const trace::event::Name& label)
{
    const QString said = label.name.isEmpty()
        ? Tr::tr("Node %1 has no name").arg(label.id.toString())
        : Tr::tr("Node %1 is named %2").arg(label.id.toString(), printable(label.name));
    return label.segment.isEmpty() ? said : Tr::tr("%1, on segment %2").arg(said, printable(label.segment));
}

QString say(const trace::event::Marker& marker)
{
    return marker.text.isEmpty() ? QString() : Tr::tr("Marker: %1").arg(printable(marker.text));
}

QString say(const trace::event::MarkerNote& note)
{
    return note.text.isEmpty()
        ? QString()
        : Tr::tr("Note on marker %1: %2").arg(QString::number(note.marker), printable(note.text));
}

QString say(const trace::event::Other& other)
{
    return other.line.plainText();
}

} // namespace

QString describeNote(const QString& english)
{
    // This note holds figures, and Arcscope 0.1 ended it differently. Other notes are translated as they are.
    static const QRegularExpression assumed(
        R"(^Assuming timeouts ×(\d+) and (\w+) signalling)"
        R"((?:, which cannot be heard|\. The adapter cannot detect these settings)\.$)");
    if (const QRegularExpressionMatch match = assumed.match(english); match.hasMatch()) {
        return Tr::tr("Assuming timeouts ×%1 and %2 signalling. The adapter cannot detect these settings.")
            .arg(match.captured(1), match.captured(2));
    }
    // Older traces have this note with other words.
    if (english.startsWith("The sample rate is low:"))
        return Tr::tr(
            "The sample rate is low: with fewer than six samples per bit, intact frames may seem damaged.");
    return printableMessage(Tr::tr(english.toUtf8()), LineBreaks::None);
}

QString describeEvent(const trace::Event& event)
{
    QString words =
        event.visit([&](const trace::event::CaptureStarted& start) { return say(start, event.isRestated()); },
                    [](const auto& kind) {
                        if constexpr (requires { say(kind); })
                            return say(kind);
                        else
                            return sayOfLine(kind);
                    });
    if (words.isEmpty())
        words = QString::fromUtf8(event.line().toLine()).section('>', 1);
    return printableMessage(words, LineBreaks::None);
}

} // namespace arcscope::decode
