#include "device/commands/probe_command.h"

#include "core/base/tr.h"
#include "core/trace/event.h"
#include "device/commands/bacnet_requests.h"
#include "device/commands/station.h"

namespace arcscope::commands {

using arcnet::NodeId;
using arcnet::NodeSet;
using controller::SendResult;
using trace::event::ProbeState;

namespace {

// Every device has these (ASHRAE 135, 12.11).
constexpr std::array identityProperties{decode::bacnet::ObjectName, decode::bacnet::VendorName,
                                        decode::bacnet::ModelName};

constexpr Duration timeForAnswers = 1s;
constexpr Duration betweenReads = 500ms; // to one node
constexpr Duration minRoundInterval = 30s;
constexpr int maxRounds = 12;
constexpr std::uint64_t reconfigurationsWithoutMap = 6;

// An older device answers the wildcard with an error, which is an answer.
Bytes readDeviceProperty(std::uint8_t invokeId, std::uint32_t property)
{
    using decode::bacnet::ObjectId;
    return requests::read({}, invokeId, {{ObjectId::anyDevice(), property}});
}

void noteProbe(controller::Context& context, ProbeState state, const NodeSet& nodes)
{
    context.journal.event(context.now(), trace::event::Probe{state, nodes});
}

Task<> awaitPlaceOnRing(Station& station)
{
    controller::Context& context = station.context();
    const controller::Ring& ring = context.ring;
    const controller::Mapper& mapper = station.mapper();
    // A ring that keeps reconfiguring may never be mapped, and is the one that most needs the probe.
    co_await context.scheduler.until([&] {
        const bool unsettled = ring.reconfigurations >= reconfigurationsWithoutMap;
        return !ring.transmitter || mapper.obstacle() || (ring.member && (mapper.map() || unsettled));
    });
    if (!ring.transmitter) {
        throw Error(Error::Kind::Input, Tr::tr("The adapter is not on the ring, so it cannot probe."),
                    Tr::tr("Start it in join mode."));
    }
}

Task<> probeOnce(Station& station, std::uint8_t& invokeId, const ProbeObserver& observe)
{
    controller::Context& context = station.context();
    const controller::Mapper& mapper = station.mapper();

    // Without a map, those that have been heard are all that is known.
    const auto knownNodes = [&] { return mapper.obstacle() ? context.ring.heard : mapper.present(); };
    noteProbe(context, ProbeState::Started, knownNodes());
    for (int tries = 0; tries < 3; ++tries) {
        const controller::SendOutcome outcome =
            co_await station.sender().send(NodeId::broadcast(), requests::whoIs());
        if (outcome.result != SendResult::NoToken)
            break;
        co_await awaitPlaceOnRing(station);
    }
    co_await context.scheduler.sleep(timeForAnswers);

    const NodeSet nodes = knownNodes();
    std::array<int, 256> failures{};
    ProbeProgress progress{.passes = int(identityProperties.size()), .nodes = int(nodes.size())};
    for (const std::uint32_t property : identityProperties) {
        ++progress.pass;
        progress.node = 0;
        const Instant nextPass = context.now() + betweenReads;
        for (const NodeId id : nodes.ids()) {
            ++progress.node;
            if (observe)
                observe(progress);
            if (failures[id.value()] == 2) // a refusal holds up the adapter, and twice is proof enough
                continue;
            const controller::SendOutcome outcome =
                co_await station.sender().send(id, readDeviceProperty(invokeId, property));
            if (outcome.result == SendResult::NoToken)
                co_await awaitPlaceOnRing(station);
            failures[id.value()] += outcome.result == SendResult::Acknowledged ? 0 : 1;
            co_await context.scheduler.sleep(context.timing().scaled(1ms)); // it adds little to the load
        }
        ++invokeId;
        co_await context.scheduler.sleepUntil(nextPass);
    }
    co_await context.scheduler.sleep(timeForAnswers);
    noteProbe(context, ProbeState::Finished, nodes);
}

struct ProbePlan {
    std::optional<Duration> captureLength;
    std::function<void()> done;
    ProbeObserver observe;
    std::uint8_t invokeId = 1;
};

Task<> probeThroughout(Station& station, ProbePlan plan)
{
    scheduler::Scheduler& scheduler = station.context().scheduler;
    const Duration length = plan.captureLength.value_or(0s);
    const Instant end = scheduler.now() + length;
    for (;;) {
        co_await awaitPlaceOnRing(station);
        const Instant start = scheduler.now();
        co_await probeOnce(station, plan.invokeId, plan.observe);
        plan.done();

        // A node that has hung meanwhile makes the last round longer.
        const Duration spare = 2s + station.context().timing().scaled(200ms);
        const Instant lastStart = end - (scheduler.now() - start) - spare;
        if (lastStart < scheduler.now())
            co_return;
        co_await scheduler.sleepUntil(
            std::min(lastStart, start + std::max(minRoundInterval, length / maxRounds)));
    }
}

} // namespace

Command probeCommand(std::optional<Duration> captureLength, std::function<void()> done,
                     std::function<void(const Error&)> failed, ProbeObserver observe)
{
    auto carryOut = [plan = ProbePlan{captureLength, std::move(done), std::move(observe)}](Station& station) {
        return probeThroughout(station, plan);
    };
    return {scheduler::Priority::Sending, std::move(carryOut), std::move(failed)};
}

} // namespace arcscope::commands
