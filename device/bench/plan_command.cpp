#include "device/bench/plan_command.h"

#include "core/base/tr.h"
#include "device/bench/endpoint.h"

#include <QScopeGuard>

#include <queue>
#include <ranges>

namespace arcscope::bench {

namespace {

constexpr std::size_t maxWaitingReplies = 1000;

// Waiting for the token is part of ARCNET, and no sign of overload. A longer wait than this is.
constexpr Duration longestUsualDelay = 100ms;

decode::FieldSet fieldsOfRules(const Plan& plan)
{
    decode::FieldSet fields;
    for (const ReplyRule& rule : plan.replies)
        fields |= rule.when.fields();
    return fields;
}

class Schedule {
public:
    Schedule(commands::Station& station, const PlanRun& run)
        : m_run(run)
        , m_plan(run.plan)
        , m_endpoint(station, m_plan.replies.empty() ? Endpoint::Keeps::Nothing : Endpoint::Keeps::ForAdapter,
                     fieldsOfRules(m_plan), m_plan.messages)
        , m_usesOfRule(m_plan.replies.size())
    {
    }

    Task<> run()
    {
        co_await m_endpoint.awaitRing();
        begin();
        const auto noteLength = qScopeGuard([this] { m_run.progress->setElapsed(now() - m_start); });
        const Instant end = m_run.duration ? m_start + *m_run.duration : never;
        const std::function<bool()> hasNews = [this] {
            return m_run.stop.stop_requested() || !m_endpoint.arrivals().empty();
        };
        while (!m_run.stop.stop_requested() && now() < end) {
            planReplies();
            if (m_queue.empty() && !m_run.duration && !canStillReply())
                break;
            const bool hasNext = !m_queue.empty() && m_queue.top().due < end;
            const Instant wakeAt = hasNext ? handOverTime(m_queue.top()) : end;
            if (hasNext && now() >= wakeAt)
                co_await sendNext();
            else
                co_await m_endpoint.wait(hasNews, wakeAt);
        }
    }

private:
    struct Slot {
        Instant due;             // when the packet is to end on the line, which is how a trace dates it
        std::uint64_t order = 0; // among those due together
        arcnet::NodeId to;
        const Bytes* data = nullptr;
        const TimedPacket* entry = nullptr; // null for a reply
        std::uint64_t sent = 0;
        const messages::Message* message = nullptr;

        Duration period() const { return entry ? entry->every.value_or(0s) : 0s; }
        bool operator>(const Slot& other) const
        {
            return std::tie(due, order) > std::tie(other.due, other.order);
        }
    };

    Instant now() const { return m_endpoint.now(); }

    Duration lineTime(arcnet::NodeId to, const Bytes& data) const
    {
        return m_endpoint.context().timing().exchange(data.size(), to.isBroadcast());
    }

    Instant handOverTime(const Slot& slot) const { return slot.due - lineTime(slot.to, *slot.data); }

    void enqueue(Slot slot)
    {
        slot.order = m_slots++;
        m_queue.push(slot);
    }

    void begin()
    {
        Duration lead{};
        for (const TimedPacket& packet : m_plan.traffic)
            lead = std::max(lead, lineTime(packet.to, packet.data) - packet.start);

        // The queue of a long replay takes a while to build, so its times count from when that is done.
        std::vector<Slot> first;
        for (const TimedPacket& packet : m_plan.traffic) {
            if (packet.enabled)
                first.push_back({Instant(packet.start), m_slots++, packet.to, &packet.data, &packet, 0,
                                 packet.message.get()});
        }
        m_start = now() + lead;
        for (Slot& slot : first)
            slot.due += m_start.time_since_epoch();
        m_queue = Queue({}, std::move(first));
        m_run.progress->begin(m_endpoint.context().ring.id);
    }

    bool isOpen(std::size_t rule) const
    {
        const ReplyRule& reply = m_plan.replies[rule];
        return reply.enabled && (!reply.count || m_usesOfRule[rule] < *reply.count);
    }

    bool canStillReply() const
    {
        return std::ranges::any_of(std::views::iota(std::size_t(0), m_plan.replies.size()),
                                   [this](std::size_t rule) { return isOpen(rule); });
    }

    void planReplies()
    {
        skip(m_endpoint.takeDropped());
        for (std::deque<Arrival>& arrivals = m_endpoint.arrivals(); !arrivals.empty(); arrivals.pop_front()) {
            const decode::Dissection& dissection = m_endpoint.dissect(arrivals.front());
            for (std::size_t rule = 0; rule < m_plan.replies.size(); ++rule) {
                if (isOpen(rule) && m_plan.replies[rule].when.matches(dissection)) {
                    planReply(rule, arrivals.front());
                    break;
                }
            }
        }
    }

    void planReply(std::size_t rule, const Arrival& request)
    {
        if (m_waitingReplies == maxWaitingReplies)
            return skip(1);
        ++m_waitingReplies;
        ++m_usesOfRule[rule];
        const ReplyRule& reply = m_plan.replies[rule];
        const arcnet::NodeId to = reply.to.value_or(request.source());
        enqueue({.due = std::max(request.time, m_start) + reply.after + lineTime(to, reply.data),
                 .to = to,
                 .data = &reply.data,
                 .message = reply.message.get()});
    }

    Task<> sendNext()
    {
        Slot slot = m_queue.top();
        m_queue.pop();
        m_waitingReplies -= slot.entry ? 0 : 1;
        const Duration heldUp = now() - handOverTime(slot);
        Bytes data = *slot.data;
        if (slot.message)
            advance(*slot.message, slot.to, data);
        const controller::SendOutcome outcome = co_await m_endpoint.send(slot.to, std::move(data));

        const Duration delay = controller::wentOut(outcome.result) ? now() - slot.due : heldUp;
        const Duration period = slot.period();
        const Duration tolerance = period > 0s ? std::max<Duration>(period / 2, 2ms) : m_plan.tolerance;
        const bool isLate = heldUp > tolerance || delay > longestUsualDelay;
        m_run.progress->add({wallClock(), slot.to, slot.data->size(), outcome, delay, isLate, !slot.entry});
        if (isLate)
            noteBehind();

        if (!slot.entry || !slot.entry->every || ++slot.sent == slot.entry->count)
            co_return;
        // Cycles that have passed meanwhile are not made up for, and the later ones keep their times.
        const Duration::rep missed = period > 0s ? heldUp / period : 0;
        skip(std::uint64_t(missed));
        slot.due = period > 0s ? slot.due + (missed + 1) * period : now() + lineTime(slot.to, *slot.data);
        enqueue(slot);
    }

    // All entries that send one message to one node share its counter. The first of them gives its start.
    void advance(const messages::Message& message, arcnet::NodeId to, Bytes& data)
    {
        const messages::Raw given = message.counter() ? message.counter()->rawIn(data).value_or(0) : 0;
        messages::Raw& next = m_counters.try_emplace({message.name, to}, given).first->second;
        message.advance(data, next++ - given);
    }

    void skip(std::uint64_t count)
    {
        if (count == 0)
            return;
        m_run.progress->addSkipped(count);
        noteBehind();
    }

    void noteBehind()
    {
        m_endpoint.context().journal.note("schedule-behind", [] {
            return Tr::tr(
                "Sending has fallen behind its schedule. The adapter sends one packet at a time, and "
                "has to wait for the token and for a node that refuses a packet.");
        });
    }

    using Queue = std::priority_queue<Slot, std::vector<Slot>, std::greater<>>;

    const PlanRun& m_run;
    const Plan& m_plan;
    Endpoint m_endpoint;
    Instant m_start;
    Queue m_queue;
    std::uint64_t m_slots = 0;
    std::size_t m_waitingReplies = 0;
    std::vector<std::uint64_t> m_usesOfRule;
    std::map<std::pair<QString, arcnet::NodeId>, messages::Raw> m_counters;
};

Task<> followPlan(commands::Station& station, std::shared_ptr<const PlanRun> run, std::function<void()> done)
{
    Schedule schedule(station, *run);
    co_await schedule.run();
    done();
}

} // namespace

commands::Command planCommand(PlanRun run, std::function<void()> done,
                              std::function<void(const Error&)> failed)
{
    auto carryOut = [run = std::make_shared<const PlanRun>(std::move(run)), done = std::move(done)](
                        commands::Station& station) { return followPlan(station, run, done); };
    return {scheduler::Priority::Sending, std::move(carryOut), std::move(failed)};
}

} // namespace arcscope::bench
