#include "device/logic/sigrok_feed.h"

#include "core/base/tr.h"
#include "core/platform/process.h"
#include "device/logic/sigrok_trouble.h"

namespace arcscope::logic {

namespace {

constexpr Duration timeForCleanStop = 500ms;
constexpr qsizetype longestDescription = 1 << 20;

SampleFeed::Outage overrun()
{
    return {"overrun",
            {Error::Kind::Device, Tr::tr("Samples from the logic analyzer were lost."), overrunRemedy()}};
}

} // namespace

SigrokFeed::SigrokFeed(SigrokRequest request, SigrokTimes times, source::Clocks clocks)
    : m_request(std::move(request))
    , m_times(times)
    , m_clocks(std::move(clocks))
{
}

SigrokFeed::Delivery SigrokFeed::next(controller::Journal& journal)
{
    if (m_held)
        return Samples{std::exchange(m_held, nullptr), *m_origin};
    if (!m_child && now() < m_restartAt) {
        m_clock.waitUntil(std::min(m_restartAt, now() + longestWait));
        return Nothing();
    }
    if (!m_child) {
        if (!hasPlan())
            journal.activity(Tr::tr("Starting the logic analyzer"), {});
        try {
            start();
        } catch (const Error& error) {
            return interrupt({"sampling-stopped", error});
        }
    }
    return hasPlan() ? readSamples() : readDescription(journal);
}

void SigrokFeed::start()
{
    const QString program = platform::findProgram(sigrokProgram);
    if (program.isEmpty())
        throw sigrokMissing();
    m_child.emplace(program, hasPlan() ? m_plan.arguments : m_request.showArguments());
    m_samples = RawSamples(m_plan.unitSize);
    m_heardAt = now();
    m_clocks.look();
}

SigrokFeed::Delivery SigrokFeed::readDescription(controller::Journal& journal)
{
    const ByteSpan room = m_samples.room();
    const std::optional<std::size_t> count = m_child->read(room, longestWait);
    m_description.append(reinterpret_cast<const char*>(room.data()), qsizetype(count.value_or(0)));
    if (count && m_description.size() < longestDescription)
        return awaitMore();

    const QString shown = QString::fromLocal8Bit(std::exchange(m_description, {})).remove('\r');
    std::optional<SigrokPlan> plan = planSampling(m_request, shown);
    if (!plan)
        return interrupt(explainSigrok(m_request, m_child->errorText()));
    m_plan = std::move(*plan);
    m_child.reset();
    if (m_request.isFx2() && m_request.rate == arcnet::DataRate::Mbit5) {
        journal.note("marginal-rate", [] {
            return Tr::tr("5 Mbit/s is at the limit of an FX2 analyzer, which samples at up to 24 MHz.");
        });
    }
    return Nothing();
}

SigrokFeed::Delivery SigrokFeed::readSamples()
{
    const ByteSpan room = m_samples.room();
    const std::optional<std::size_t> count = m_child->read(room, longestWait);
    if (m_clocks.look().slept > 0s && m_origin) // nothing says where in the samples it slept
        return interrupt({"sleep", {Error::Kind::Device, Tr::tr("The PC was asleep.")}});
    if (!count) {
        const bool hadSamples = m_origin.has_value();
        Outage outage = interrupt(explainSigrok(m_request, m_child->errorText()));
        m_suspectsOverrun = hadSamples && outage.cause == std::string_view("sampling-stopped");
        return outage;
    }
    line::Stretch* stretch = m_samples.take(*count);
    if (!stretch)
        return awaitMore();

    if (!m_origin) {
        m_origin = std::max(m_heardAt, now() - info().timeOf(stretch->end()));
        m_usualLag = 0s;
    } else if (*count < room.size() && hasFallenBehind(stretch->end())) { // no more is waiting in the pipe
        return interrupt(overrun());
    }
    m_heardAt = now();

    // The analyzer was there all along.
    if (std::exchange(m_suspectsOverrun, false)) {
        m_held = stretch;
        return overrun();
    }
    return Samples{stretch, *m_origin};
}

SigrokFeed::Delivery SigrokFeed::awaitMore()
{
    if (now() < m_heardAt + (m_origin ? m_times.stall : m_times.start))
        return Nothing();
    return interrupt({"no-samples",
                      {Error::Kind::Device, Tr::tr("The logic analyzer sends no samples."),
                       Tr::tr("Plug it in again, straight into the PC and with a short cable.")}});
}

// A driver may lose samples and carry on. The two clocks may also differ, but by far less than 0.1 %.
bool SigrokFeed::hasFallenBehind(line::Tick end)
{
    const Duration lag = now() - (*m_origin + info().timeOf(end));
    m_usualLag = std::min(lag, m_usualLag + (now() - m_heardAt) / 1000);
    return lag > std::max(m_usualLag, 0ns) + m_times.stall;
}

SampleFeed::Outage SigrokFeed::interrupt(Outage outage)
{
    const bool ranWell = m_origin && now() > *m_origin + m_times.longestPause;
    m_pause = std::clamp(ranWell ? 0ns : 2 * m_pause, m_times.shortestPause, m_times.longestPause);
    m_child.reset();
    m_origin.reset();
    m_suspectsOverrun = false;
    m_restartAt = now() + m_pause;
    return outage;
}

// It stops the analyzer at a key on its standard input.
void SigrokFeed::close()
{
    if (m_child)
        m_child->askToEnd("\n", timeForCleanStop);
    m_child.reset();
}

} // namespace arcscope::logic
