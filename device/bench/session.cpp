#include "device/bench/session.h"

#include "core/trace/event.h"
#include "device/bench/endpoint.h"

namespace arcscope::bench {

namespace {

qint64 wholeMicroseconds(Duration time)
{
    return controller::inMicroseconds(time).count();
}

void addSignals(QJsonObject& answer, const decode::Dissection& packet)
{
    if (!packet.message())
        return;
    QJsonObject values;
    for (const messages::Signal& signal : packet.message()->signalList) {
        if (const std::optional<double> value = signal.valueIn(packet.record().data()))
            values.insert(signal.name, *value);
    }
    answer.insert("message", packet.message()->name);
    answer.insert("signals", values);
    answer.insert("bad_checksum", packet.message()->badChecksumIn(packet.record()) != nullptr);
}

class StepRunner {
public:
    explicit StepRunner(Endpoint& endpoint)
        : m_endpoint(endpoint)
        , m_sentAt(endpoint.now())
    {
    }

    Task<Answer> operator()(const SendStep& step)
    {
        m_endpoint.arrivals().clear();
        m_endpoint.takeDropped();
        m_dropped = 0;
        m_sentAt = m_endpoint.now();
        const controller::SendOutcome outcome = co_await m_endpoint.send(step.to, step.data);
        Answer answer{controller::wentOut(outcome.result)};
        answer.json.insert("result", keyword(outcome.result));
        answer.json.insert("took_us", wholeMicroseconds(outcome.took));
        co_return answer;
    }

    // A packet that has matched is used up. The others stay, since replies may come in any order.
    Task<Answer> operator()(const ExpectStep& step)
    {
        std::deque<Arrival>& arrivals = m_endpoint.arrivals();
        const Instant deadline = m_endpoint.now() + step.within;
        trace::RecordNumber judged = 0;
        const std::function<bool()> hasNews = [&] {
            return !arrivals.empty() && arrivals.back().number > judged;
        };
        for (;;) {
            for (auto each = std::ranges::upper_bound(arrivals, judged, {}, &Arrival::number);
                 each != arrivals.end(); ++each) {
                judged = each->number;
                if (const decode::Dissection& packet = m_endpoint.dissect(*each);
                    step.filter.matches(packet)) {
                    Answer answer = matched(*each);
                    addSignals(answer.json, packet);
                    arrivals.erase(each);
                    co_return answer;
                }
            }
            if (m_endpoint.now() >= deadline)
                co_return timedOut();
            co_await m_endpoint.wait(hasNews, deadline);
        }
    }

    Task<Answer> operator()(const WaitStep& step)
    {
        co_await m_endpoint.wait(nullptr, m_endpoint.now() + step.time);
        Answer answer{true};
        answer.json.insert("result", "waited");
        co_return answer;
    }

private:
    Answer matched(const Arrival& arrival) const
    {
        return {true,
                {{"result", "matched"},
                 {"from", arrival.source().value()},
                 {"to", arrival.destination().value()},
                 {"hex", toHex(arrival.data())},
                 {"after_us", wholeMicroseconds(arrival.time - m_sentAt)}}};
    }

    Answer timedOut()
    {
        Answer answer{false, {{"result", "timeout"}}};
        m_dropped += m_endpoint.takeDropped();
        if (m_dropped > 0)
            answer.json.insert("dropped", qint64(m_dropped));
        return answer;
    }

    Endpoint& m_endpoint;
    Instant m_sentAt;
    std::uint64_t m_dropped = 0; // since the last send
};

} // namespace

Session::Session(scheduler::Clock& clock, bool outrunsTheClock, messages::Description description)
    : m_clock(clock)
    , m_outrunsTheClock(outrunsTheClock)
    , m_description(std::move(description))
{
}

commands::Command Session::command(std::function<void()> done, std::function<void(const Error&)> failed)
{
    return {scheduler::Priority::Sending,
            [this, done = std::move(done)](commands::Station& station) { return run(station, done); },
            [this, failed = std::move(failed)](const Error& error) {
                abandon(error);
                failed(error);
            }};
}

std::optional<Answer> Session::perform(Step step)
{
    std::unique_lock lock(m_mutex);
    if (m_isOver)
        return std::nullopt;
    m_step = std::move(step);
    m_answer.reset();
    announceInput();
    m_changed.wait(lock, [this] { return m_answer || m_isOver; });
    return m_answer;
}

void Session::endInput()
{
    const std::scoped_lock lock(m_mutex);
    announceInput();
}

void Session::announceInput()
{
    m_hasInput = true;
    m_changed.notify_all();
    if (!m_outrunsTheClock)
        m_clock.wake();
}

void Session::abandon(const Error& reason)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_isOver.exchange(true) && m_hasBegun && !m_answer)
        m_answer = Answer::of(reason);
    m_changed.notify_all();
}

Task<> Session::run(commands::Station& station, std::function<void()> done)
{
    decode::FieldSet wanted = decode::FieldSet::all();
    wanted.erase(decode::Field::ApduReply);
    Endpoint endpoint(station, Endpoint::Keeps::Everything, wanted, m_description);
    StepRunner runner(endpoint);
    co_await endpoint.awaitRing();
    for (;;) {
        const std::optional<Step> step = co_await nextStep(endpoint);
        if (!step)
            break;
        const Answer answer = co_await std::visit(runner, *step);
        const std::scoped_lock lock(m_mutex);
        m_answer = answer;
        m_changed.notify_all();
    }
    done();
}

Task<std::optional<Step>> Session::nextStep(Endpoint& endpoint)
{
    const std::function<bool()> hasInput = [this] { return m_hasInput.load(); };
    for (;;) {
        // A wait that is over at once lets no time pass, and still lets the capture see that it is to stop.
        co_await endpoint.wait(hasInput, m_outrunsTheClock ? endpoint.now() : never);
        std::unique_lock lock(m_mutex);
        m_hasBegun = true;
        if (m_changed.wait_for(lock, 50ms, hasInput)) {
            m_hasInput = false;
            co_return std::exchange(m_step, std::nullopt);
        }
    }
}

} // namespace arcscope::bench
