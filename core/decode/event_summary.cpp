#include "core/decode/event_summary.h"

#include "core/base/tr.h"
#include "core/trace/event_kinds.h"

namespace arcscope::decode {

namespace {

using trace::Event;

QString sayCaptureStarted(const Event& event)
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
    return parts.isEmpty() ? Tr::tr("Capture started") : Tr::tr("Capture started: %1").arg(parts.join(", "));
}

QString sayCaptureStopped(const Event& event)
{
    return event.number("packets") == 1
        ? Tr::tr("Capture stopped after 1 packet")
        : Tr::tr("Capture stopped after %1 packets").arg(event.text("packets"));
}

QString sayReconfiguration(const Event& event)
{
    return event.number("own") == 1 ? Tr::tr("The network reconfigured because the adapter joined or left")
                                    : Tr::tr("The network reconfigured");
}

QString sayPossibleLoss(const Event& event)
{
    const QString cause = event.text("cause");
    if (!event.number("packets"))
        return Tr::tr("Packets may have been lost (%1)").arg(cause);
    return event.number("packets") == 1
        ? Tr::tr("1 packet may have been lost (%1)").arg(cause)
        : Tr::tr("%1 packets may have been lost (%2)").arg(event.text("packets"), cause);
}

QString saySent(const Event& event)
{
    const QString length =
        event.number("length") == 1 ? Tr::tr("1 byte") : Tr::tr("%1 bytes").arg(event.text("length"));
    if (event.number("to") == 0)
        return Tr::tr("Sent %1 to everyone: %2").arg(length, event.text("result"));
    return Tr::tr("Sent %1 to node %2: %3").arg(length, event.text("to"), event.text("result"));
}

struct Wording {
    const char* kind;
    const char* neededKey; // without it the stored line says more
    QString (*say)(const Event&);
};

constexpr Wording wordings[] = {
    {trace::kind::captureStarted, nullptr, sayCaptureStarted},
    {trace::kind::captureStopped, "packets", sayCaptureStopped},
    {trace::kind::reconfiguration, nullptr, sayReconfiguration},
    {trace::kind::joined, "id",
     [](const Event& event) {
         return Tr::tr("The adapter joined the ring as node %1").arg(event.text("id"));
     }},
    {trace::kind::possibleLoss, "cause", sayPossibleLoss},
    {trace::kind::sent, "result", saySent},
    {"marker", "text", [](const Event& event) { return Tr::tr("Marker: %1").arg(event.text("text")); }},
    {"text", nullptr, [](const Event& event) { return event.text("text"); }},
};

} // namespace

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
