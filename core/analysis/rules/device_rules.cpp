// Findings on how BACnet devices answer. Each device is judged by itself, also behind a router.

#include "core/analysis/rules/device_wording.h"
#include "core/analysis/rules/rules.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"

#include <ranges>

namespace arcscope::analysis::rules {

using arcnet::NodeId;

namespace {

using Devices = std::vector<const Answering*>;

constexpr std::size_t maxRefusalsNamed = 3;
constexpr std::uint64_t minRepliesForMedian = 5;
constexpr int timesSlowerThanPeers = 5;

// Those that fail the test, with the largest count first.
Devices devicesThat(const Case& c, const std::function<bool(const Answering&)>& fails,
                    const std::function<std::uint64_t(const Answering*)>& count)
{
    Devices devices = c.facts.requests.devices();
    std::erase_if(devices, [&](const Answering* each) {
        return c.facts.adapterIds.contains(each->device.node) || !fails(*each);
    });
    std::ranges::stable_sort(devices, std::greater(), count);
    return devices;
}

std::vector<Address> addressesOf(const Devices& devices)
{
    std::vector<Address> addresses;
    for (const Answering* each : devices)
        addresses.push_back(each->device);
    return addresses;
}

Finding findingOn(const Case& c, const char* code, const std::vector<Address>& accused, const QString& one,
                  const QString& many)
{
    Finding finding{code, Severity::Warning};
    accuse(finding, accused);
    finding.summary = (accused.size() == 1 ? one : many).arg(asSubject(c, accused));
    return finding;
}

bool isMuch(const Case& c, std::uint64_t part, std::uint64_t whole)
{
    return part >= std::uint64_t(c.thresholds.errors) && 100 * part >= c.thresholds.errorPercent * whole;
}

// A node cannot answer without the token, nor while a partner that refuses its packets holds it up.
TimeSet timesExcused(const Case& c, NodeId id, const arcnet::NodeSet& askers)
{
    const Duration wait = c.thresholds.replyTime + c.history.times.check;
    TimeSet excused;
    for (const Unrest& unrest : c.history.unrest)
        excused.add(widened(c.history.reachOf(unrest), wait, 0s));
    for (const Departure& each : c.history.departures) {
        if (each.node == id || askers.contains(each.node))
            excused.add(widened(each.span(c.history.now), wait, 1s));
    }
    for (const Silence& each : c.history.silences) {
        if (each.isOwn() && (each.node() == id || c.facts.pauses.sendsTo(id, each.node())))
            excused.add(widened(each.span, wait, 0s));
    }
    return excused;
}

// Of all that it missed, going by the latest.
std::uint64_t missedByItself(const Case& c, const Answering& device)
{
    if (device.missed.count < std::uint64_t(c.thresholds.unanswered))
        return 0;
    TimeSet excused = timesExcused(c, device.device.node, device.askers);
    const auto& networks = c.facts.routes.networks();
    if (const auto route =
            device.device.remote ? networks.find(device.device.remote->network) : networks.end();
        route != networks.end() && lacksRoute(route->second)) {
        const Sightings& rejected = route->second.rejected;
        excused.add(widened({rejected.first().time, rejected.last.time}, c.thresholds.replyTime,
                            c.thresholds.replyTime));
    }
    std::uint64_t all = 0;
    std::uint64_t own = 0;
    for (const MissedRequest& each : device.latest) {
        all += each.count;
        own += excused.contains(each.moment.time) ? 0 : each.count;
    }
    return own == all ? device.missed.count
                      : std::uint64_t(double(device.missed.count) * double(own) / double(all));
}

bool failsToAnswer(const Case& c, const Answering& device)
{
    const std::uint64_t missed = missedByItself(c, device);
    const auto minimum = std::uint64_t(c.thresholds.unanswered);

    // Any packet that the recording dropped at an unknown time may have been a reply.
    if (missed < c.facts.recording.unplacedDrops + minimum)
        return false;

    // The probe asks every node, and the user may have asked for a device that is not there.
    const auto isAdapter = [&](NodeId asker) { return c.facts.adapterIds.contains(asker); };
    const bool isKnown = device.device.remote
        ? device.sent > 0
        : c.facts.traffic.of(device.device.node).speaks(Protocol::Bacnet);
    if (std::ranges::all_of(device.askers.ids(), isAdapter) && !isKnown)
        return false;

    // A few requests that were tried in vain make no silent device, once it answers again.
    const bool inRow = std::min(std::max(device.maxRequestsInRow, device.missedInRow), missed) >= 2 * minimum;
    const bool often = 100 * missed >= c.thresholds.unansweredPercent * (missed + device.answered);
    const bool weMissPackets = 4 * device.strayReplies >= device.missed.count - device.retries
        && 2 * device.retries < device.missed.count;
    return (inRow || often) && !weMissPackets;
}

QString describeMisses(const Case& c, const Answering& device)
{
    const bool hadUselessReplies = 2 * device.malformed.count >= device.missed.count;
    const std::uint64_t waiting = device.missedInRow > 0 ? c.facts.requests.waitingFor(device) : 0;
    const std::uint64_t missed = device.missed.count + waiting;
    const QString sentence = hadUselessReplies
        ? Tr::tr("%1 sent no usable reply to %2 of %3 requests, from %4 to %5.")
        : Tr::tr("%1 left %2 of %3 requests unanswered, from %4 to %5.");
    QStringList line{sentence.arg(asSubject(c, {device.device}), groupedNumber(missed),
                                  groupedNumber(missed + device.answered), c.at(device.missed.first().time),
                                  c.at(waiting > 0 ? c.history.now : device.missed.last.time)),
                     describeSenders(c, device.askers)};
    if (waiting > 0)
        line << Tr::tr("The last %Ln had not yet timed out when the recording ended.", nullptr, waiting);
    if (device.silencedBy) {
        line << Tr::tr(
                    "It stopped answering after it accepted a DeviceCommunicationControl from node %1 at %2.")
                    .arg(c.names.describe(device.silencedBy->second), c.at(device.silencedBy->first));
    }
    if (device.retries > 0)
        line << Tr::tr("Retries among them: %1.").arg(groupedNumber(device.retries));
    return line.join(' ');
}

// A network on which devices are silent.
struct SilentNetwork {
    NodeId router;
    std::uint16_t number = 0;
    std::size_t devices = 0;
    bool othersAnswer = false;
    const RoutedNetwork* refusing = nullptr; // if the router rejected messages for it meanwhile
};

std::vector<SilentNetwork> networksOf(const Case& c, const Devices& silent)
{
    std::vector<SilentNetwork> networks;
    const Devices all = c.facts.requests.devices();
    for (const Answering* device : silent) {
        const Address& address = device->device;
        if (!address.remote)
            continue;
        const auto isThere = [&](const Answering* each) {
            return each->device.node == address.node && each->device.network() == address.network();
        };
        if (*std::ranges::find_if(silent, isThere) != device)
            continue;
        const Span span{device->missed.first().time, device->missed.last.time};
        SilentNetwork network{address.node, address.remote->network,
                              std::size_t(std::ranges::count_if(silent, isThere))};
        network.othersAnswer = std::ranges::any_of(all, [&](const Answering* each) {
            return isThere(each) && each->lastReply > span.from && std::ranges::count(silent, each) == 0;
        });
        const auto route = c.facts.routes.networks().find(network.number);
        if (route != c.facts.routes.networks().end()
            && 2 * route->second.refused.count >= device->missed.count)
            network.refusing = &route->second;
        networks.push_back(network);
    }
    return networks;
}

// What the router and the other devices show. Where they point away from the devices, that comes first.
void judgeNetworks(const Case& c, Finding& finding, const Devices& silent)
{
    for (const SilentNetwork& network : networksOf(c, silent)) {
        const QString router = c.names.describe(network.router), number = QString::number(network.number);
        const bool isWholeFinding = network.devices == silent.size();
        if (network.refusing) {
            finding.evidence.prepend(Tr::tr("Router %1 rejected messages for network %2 with: %3.")
                                         .arg(router, number, network.refusing->refusal)
                                     + ' ' + c.when(network.refusing->refused));
            if (isWholeFinding) {
                finding.summary = Tr::tr("Router %1 rejects the BACnet requests for network %2: %3.")
                                      .arg(router, number, network.refusing->refusal);
                finding.action = Tr::tr("Check the load and the settings of router %1.").arg(router);
            }
        } else if (network.othersAnswer) {
            addEvidence(finding,
                        Tr::tr("Other devices on network %2 answer through router %1.").arg(router, number));
        } else {
            finding.confidence = Confidence::Likely;
            finding.evidence.prepend(Tr::tr("No other device on network %2 was seen to answer during that "
                                            "time. So router %1, or that network's cable, may be the cause.")
                                         .arg(router, number));
            if (isWholeFinding && network.devices > 1) {
                finding.summary = Tr::tr("No device on network %1 answers BACnet requests.").arg(number);
                finding.action = Tr::tr("Check router %1, and the cable of network %2.").arg(router, number);
            }
        }
    }
}

bool refusesMuch(const Case& c, const Answering& device)
{
    // A service that keeps failing counts too, however much the device answers besides.
    const auto mostlyFails = [&](const Refusal& each) {
        return each.seen.count >= 3 * std::uint64_t(c.thresholds.errors)
            && 2 * each.seen.count >= device.refusals.repliesTo(each.service);
    };
    return isMuch(c, device.refusals.all().count, device.answered)
        || std::ranges::any_of(device.refusals.commonest(), mostlyFails);
}

// The median of the others' medians: of those on its own network, or of those elsewhere if they are quicker.
std::optional<Duration> usualTimeOfPeers(const Devices& all, const Answering& device)
{
    std::optional<Duration> usual;
    for (const bool isNear : {true, false}) {
        std::vector<Duration> times;
        for (const Answering* peer : all) {
            if (peer != &device && peer->times.count() >= minRepliesForMedian
                && (peer->device.network() == device.device.network()) == isNear)
                times.push_back(peer->times.median());
        }
        std::ranges::sort(times);
        if (!times.empty())
            usual = std::min(times[(times.size() - 1) / 2], usual.value_or(Duration::max()));
    }
    return usual;
}

// A reply waits for the token, so on a ring that keeps breaking its time says nothing of the device.
bool wasRingInTrouble(const Case& c, const Sightings& slow)
{
    const Span span{slow.first().time, slow.last.time};
    return std::ranges::any_of(c.history.unrest,
                               [&](const Unrest& each) { return touch(c.history.reachOf(each), span); });
}

// To two digits.
QString roughly(Duration time)
{
    Duration unit = 1us;
    while (time >= 100 * unit)
        unit *= 10;
    return describe((time + unit / 2) / unit * unit);
}

bool isAccusedAlready(const Findings& findings, const Address& device)
{
    return std::ranges::any_of(findings, [&](const Finding& each) {
        return each.severity != Severity::Info && std::ranges::count(each.nodes, device.node) > 0;
    });
}

} // namespace

void malformedPackets(const Case& c, Findings& findings)
{
    if (c.facts.recording.pipeCutPackets)
        return;
    const Devices devices = devicesThat(
        c, [&](const Answering& each) { return isMuch(c, each.malformed.count, each.sent); },
        [](const Answering* each) { return each->malformed.count; });
    if (devices.empty())
        return;
    const std::vector<Address> accused = addressesOf(devices);
    Finding finding = findingOn(c, "damaged-packets", accused, Tr::tr("%1 sends malformed BACnet packets."),
                                Tr::tr("%1 send malformed BACnet packets."));
    bool areAllMarked = true;
    for (const Answering* each : devices) {
        QStringList line{Tr::tr("%1: %2 of %3 packets were malformed.")
                             .arg(asSubject(c, {each->device}), groupedNumber(each->malformed.count),
                                  groupedNumber(each->sent))};
        if (each->cutReplies > 0)
            line << Tr::tr("Replies among them that lack their first byte: %1.")
                        .arg(groupedNumber(each->cutReplies));
        if (each->device.remote) {
            line << Tr::tr("Its router, node %1, may have damaged them.")
                        .arg(c.names.describe(each->device.node));
            finding.confidence = Confidence::Possible;
        }
        addEvidence(finding, line.join(' '));
        addSightings(c, finding, each->malformed);
        areAllMarked &= each->cutReplies == 0;
    }
    finding.action = Tr::tr("Restart %1. If the fault continues, report it to the manufacturer.")
                         .arg(asObject(c, accused));
    finding.advice =
        Tr::tr("The packets passed ARCNET's own check, so the line did not damage them. The fault is in the "
               "firmware of their sender, or of a router on their way. Send this trace to the manufacturer.");
    finding.filter = packetsOf(accused, &Address::sentFilter, areAllMarked ? "damage" : "");
    findings.push_back(finding);
}

void unansweredRequests(const Case& c, Findings& findings)
{
    const Devices devices = devicesThat(
        c, [&](const Answering& each) { return failsToAnswer(c, each); },
        [](const Answering* each) { return each->missed.count; });
    if (devices.empty())
        return;
    const std::vector<Address> accused = addressesOf(devices);
    Finding finding =
        findingOn(c, "unanswered-requests", accused, Tr::tr("%1 does not answer BACnet requests."),
                  Tr::tr("%1 do not answer BACnet requests."));
    finding.confidence = c.facts.recording.missedSomething() ? Confidence::Likely : Confidence::Measured;
    finding.isEffect = std::ranges::all_of(
        devices, [&](const Answering* each) { return isMuch(c, each->malformed.count, each->sent); });
    for (const Answering* each : devices) {
        addEvidence(finding, describeMisses(c, *each));
        addSightings(c, finding, each->missed);
        finding.ongoing |= each->missedInRow > 0;
        c.explain(finding, {Incident::Kind::Unanswered}, {each->missed.first().time, each->missed.last.time},
                  {each->device.node});
    }
    finding.action =
        (accused.size() == 1
             ? Tr::tr("Check whether BACnet is still running on %1, and how often it is polled.")
             : Tr::tr("Check whether BACnet is still running on %1, and how often they are polled."))
            .arg(asObject(c, accused));
    finding.advice = Tr::tr(
        "If the device answers no requests, it is off, its BACnet task has stopped, or its communication was "
        "disabled: restart it. If it answers some, it is overloaded: poll it less often.");
    finding.filter = packetsOf(accused, &Address::receivedFilter, "bacapp.type == 0");
    judgeNetworks(c, finding, devices);
    findings.push_back(finding);
}

void deviceErrors(const Case& c, Findings& findings)
{
    const Devices devices = devicesThat(
        c, [&](const Answering& each) { return refusesMuch(c, each); },
        [](const Answering* each) { return each->refusals.all().count; });
    if (devices.empty())
        return;
    const std::vector<Address> accused = addressesOf(devices);
    Finding finding = findingOn(c, "device-errors", accused, Tr::tr("%1 refuses BACnet requests."),
                                Tr::tr("%1 refuse BACnet requests."));
    for (const Answering* each : devices) {
        const std::vector<Refusal> kinds = each->refusals.commonest();
        for (const Refusal& kind : kinds | std::views::take(maxRefusalsNamed)) {
            const QString service =
                decode::bacnet::nameOf(decode::bacnet::confirmedServiceNames, std::uint64_t(kind.service));
            addEvidence(finding,
                        Tr::tr("%1 answered %2 of %3 %4 requests with: %5.")
                                .arg(asSubject(c, {each->device}), groupedNumber(kind.seen.count),
                                     groupedNumber(each->refusals.repliesTo(kind.service)), service,
                                     kind.reason)
                            + ' ' + describeSenders(c, kind.askers));
        }
        addSightings(c, finding, each->refusals.all());
    }
    finding.action =
        Tr::tr("Find out why the requests are refused, and correct the settings of their sender or of %1.")
            .arg(asObject(c, accused));
    finding.advice =
        Tr::tr("An error usually means that the client's request is wrong, such as a write that is not "
               "allowed. An abort or a reject means that the device is overloaded or does not understand the "
               "request. Reason codes of 64 and above are vendor-specific.");
    finding.filter = packetsOf(accused, &Address::sentFilter, "bacapp.type >= 5");
    findings.push_back(finding);
}

void slowDevice(const Case& c, Findings& findings)
{
    const Devices all = c.facts.requests.devices();
    const auto isSlow = [&](const Answering& each) {
        if (each.slowReplies.count < minRepliesForMedian || 2 * each.slowReplies.count <= each.times.count()
            || isAccusedAlready(findings, each.device) || wasRingInTrouble(c, each.slowReplies))
            return false;
        const std::optional<Duration> usual = usualTimeOfPeers(all, each);
        return usual && each.times.median() >= timesSlowerThanPeers * *usual;
    };
    const Devices devices = devicesThat(
        c, isSlow, [](const Answering* each) { return std::uint64_t(each->times.median().count()); });
    if (devices.empty())
        return;
    const std::vector<Address> accused = addressesOf(devices);
    Finding finding =
        findingOn(c, "slow-device", accused, Tr::tr("%1 answers far more slowly than other devices."),
                  Tr::tr("%1 answer far more slowly than other devices."));
    for (const Answering* each : devices) {
        addEvidence(finding,
                    Tr::tr("%1 usually takes about %2, and up to %3. The others usually take about %4.")
                        .arg(asSubject(c, {each->device}), roughly(each->times.median()),
                             roughly(each->slowestReply),
                             roughly(usualTimeOfPeers(all, *each).value_or(0s))));
        addSightings(c, finding, each->slowReplies);
    }
    finding.action =
        Tr::tr("Find out which system polls %1 most, and reduce its polling rate.").arg(asObject(c, accused));
    finding.advice = Tr::tr("The device's processor may be overloaded, or the device may fetch the values "
                            "from elsewhere, as a gateway does. If it is behind a router, the network there "
                            "may be slow or busy. Clients time out after about 3 s.");
    finding.filter = packetsOf(accused, &Address::sentFilter, "bacapp.response_time");
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
