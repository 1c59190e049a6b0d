#include "device/emulator/tap/emulated_feed.h"

#include "core/base/tr.h"

namespace arcscope::emulator {

EmulatedFeed::EmulatedFeed(Scenario scenario, std::optional<double> sampleRate, source::Source::Pace pace)
    : m_scenario(std::move(scenario))
    , m_pace(pace)
    , m_network(m_scenario)
    , m_sampler(m_network, m_scenario, sampleRate.value_or(usualSampleRate(m_scenario.line.rate)))
{
    followPlug();
    m_network.onFaultsChanged([this] { followPlug(); });
}

void EmulatedFeed::followPlug()
{
    if (std::exchange(m_isUnplugged, m_network.faults().isUnplugged()) != m_isUnplugged) {
        const double seconds = toSeconds(m_network.clock().now().time_since_epoch());
        m_plugChanges.push_back(std::llround(seconds * info().ticksPerSecond));
    }
}

EmulatedFeed::Delivery EmulatedFeed::next(controller::Journal& /*journal*/)
{
    if (!m_plugChanges.empty() && m_plugChanges.front() <= m_given) {
        m_plugChanges.pop_front();
        m_runStart = m_runStart ? std::nullopt : std::optional(m_given);
        if (!m_runStart)
            return Outage{"unplugged", {Error::Kind::Device, Tr::tr("The logic analyzer is unplugged.")}};
    }
    if (m_given == m_sampler.end())
        runOn();

    const line::Tick from = m_given;
    m_given = m_plugChanges.empty() ? m_sampler.end() : std::min(m_sampler.end(), m_plugChanges.front());
    if (!m_runStart)
        return Nothing();
    m_window.show(m_sampler, from, m_given, *m_runStart);
    return Samples{&m_window, Instant(info().timeOf(*m_runStart))};
}

void EmulatedFeed::runOn()
{
    const Instant until = m_network.clock().now() + std::min(m_sampler.bestStep(), longestWait);
    if (m_pace == source::Source::Pace::RealTime)
        m_wall.waitUntil(until);

    std::unique_lock lock(m_mutex);
    const auto switches = std::exchange(m_switches, {});
    lock.unlock();
    for (const auto& [fault, on] : switches)
        m_network.faults().switchByHand(fault, on);
    m_sampler.runUntil(until);
}

void EmulatedFeed::switchFault(const FaultSpec& fault, bool on)
{
    const std::scoped_lock lock(m_mutex);
    m_switches.emplace_back(fault, on);
}

} // namespace arcscope::emulator
