#include "device/acquisition/probe_order.h"

#include "core/base/tr.h"
#include "core/trace/event_kinds.h"
#include "device/acquisition/attachment.h"

namespace arcscope::acquisition {

using arcnet::NodeId;
using arcnet::NodeSet;
using controller::SendResult;

namespace {

// object-name, vendor-name and model-name, which every device has (ASHRAE 135, 12.11).
constexpr std::array<std::uint8_t, 3> identityProperties{77, 121, 70};

constexpr Duration timeForAnswers = 1s;
constexpr Duration betweenReads = 500ms; // to one node
constexpr Duration leastBetweenRounds = 30s;
constexpr int mostRounds = 12;
constexpr std::uint64_t reconfigurationsWithoutMap = 6;

// With no destination network, no router passes it on.
Bytes whoIs()
{
    return {0xCD, 0x82, 0x82, 0x03, 0x01, 0x00, 0x10, 0x08};
}

// Instance 4194303 means "whichever you are". An older device answers that with an error, which is an answer.
Bytes readDeviceProperty(std::uint8_t invokeId, std::uint8_t property)
{
    return {0xCD, 0x82, 0x82, 0x03, 0x01, 0x04, 0x00, 0x03,    invokeId,
            0x0C, 0x0C, 0x02, 0x3F, 0xFF, 0xFF, 0x19, property};
}

void noteProbe(controller::Context& context, const char* state, const NodeSet& nodes)
{
    context.journal.event(context.now(),
                          trace::Event(trace::Level::Info, trace::kind::probe)
                              .set("state", state)
                              .set("nodes", nodes.toString()));
}

Task<> awaitPlaceOnRing(Attachment& attachment)
{
    controller::Context& context = attachment.context();
    const controller::Ring& ring = context.ring;
    const controller::Mapper& mapper = attachment.mapper();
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

Task<> probeOnce(Attachment& attachment, std::uint8_t& invokeId)
{
    controller::Context& context = attachment.context();
    const controller::Mapper& mapper = attachment.mapper();

    // Without a map, those that have been heard are all that is known.
    const auto knownNodes = [&] { return mapper.obstacle() ? context.ring.heard : mapper.present(); };
    noteProbe(context, "started", knownNodes());
    for (int tries = 0; tries < 3; ++tries) {
        const controller::SendOutcome outcome =
            co_await attachment.sender().send(NodeId::broadcast(), whoIs());
        if (outcome.result != SendResult::NoToken)
            break;
        co_await awaitPlaceOnRing(attachment);
    }
    co_await context.scheduler.sleep(timeForAnswers);

    const NodeSet nodes = knownNodes();
    std::array<int, 256> failures{};
    for (const std::uint8_t property : identityProperties) {
        const Instant nextPass = context.now() + betweenReads;
        for (const NodeId id : nodes.ids()) {
            if (failures[id.value()] == 2) // a refusal holds up the adapter, and twice is proof enough
                continue;
            const controller::SendOutcome outcome =
                co_await attachment.sender().send(id, readDeviceProperty(invokeId, property));
            if (outcome.result == SendResult::NoToken)
                co_await awaitPlaceOnRing(attachment);
            failures[id.value()] += outcome.result == SendResult::Acknowledged ? 0 : 1;
            co_await context.scheduler.sleep(context.timing().scaled(1ms)); // it adds little to the load
        }
        ++invokeId;
        co_await context.scheduler.sleepUntil(nextPass);
    }
    co_await context.scheduler.sleep(timeForAnswers);
    noteProbe(context, "finished", nodes);
}

struct ProbePlan {
    std::optional<Duration> captureLength;
    std::function<void()> done;
    std::uint8_t invokeId = 1;
};

Task<> probeThroughout(Attachment& attachment, ProbePlan plan)
{
    scheduler::Scheduler& scheduler = attachment.context().scheduler;
    const Duration length = plan.captureLength.value_or(0s);
    const Instant end = scheduler.now() + length;
    for (;;) {
        co_await awaitPlaceOnRing(attachment);
        const Instant start = scheduler.now();
        co_await probeOnce(attachment, plan.invokeId);
        plan.done();

        // A node that has hung meanwhile makes the last round longer.
        const Duration spare = 2s + attachment.context().timing().scaled(200ms);
        const Instant lastStart = end - (scheduler.now() - start) - spare;
        if (lastStart < scheduler.now())
            co_return;
        co_await scheduler.sleepUntil(
            std::min(lastStart, start + std::max(leastBetweenRounds, length / mostRounds)));
    }
}

} // namespace

Order probeOrder(std::optional<Duration> captureLength, std::function<void()> done,
                 std::function<void(const Error&)> failed)
{
    auto carryOut = [plan = ProbePlan{captureLength, std::move(done)}](Attachment& attachment) {
        return probeThroughout(attachment, plan);
    };
    return {scheduler::Priority::Sending, std::move(carryOut), std::move(failed)};
}

} // namespace arcscope::acquisition
