#include "app/gui/session/source_catalog.h"

#include "app/gui/jobs/job_runner.h"

namespace arcscope::gui {

using source::SourceInfo;

namespace {

std::vector<SourceInfo> allWaitingForLine(std::vector<SourceInfo> sources)
{
    std::ranges::transform(sources, sources.begin(), waitingForLine);
    return sources;
}

} // namespace

SourceInfo waitingForLine(SourceInfo source)
{
    source.options.waitForLine = true;
    return source;
}

SourceCatalog::SourceCatalog(JobRunner& jobs, Backend backend)
    : m_jobs(jobs)
    , m_backend(std::move(backend))
    , m_demoNetworks(allWaitingForLine(providers::listDemoNetworks()))
{
    m_timer.setInterval(1500ms);
    connect(&m_timer, &QTimer::timeout, this, &SourceCatalog::look);
    resume();
}

SourceCatalog::~SourceCatalog()
{
    m_listing.wait();
}

SourceInfo SourceCatalog::sourceFor(const source::SourceOptions& options) const
{
    const auto listed = std::ranges::find(adapters(), options.device,
                                          [](const SourceInfo& info) { return info.options.device; });
    if (listed != adapters().end())
        return {options, listed->title};
    try {
        const SourceInfo described = providers::providerOf(options).describe(options);
        SourceInfo source{.options = options, .title = described.title, .messages = described.messages};
        source.options.device = described.options.device;
        return source;
    } catch (const Error&) { // starting it says what is wrong
        return {options, options.device};
    }
}

Job SourceCatalog::pause()
{
    m_timer.stop();
    return m_listing;
}

void SourceCatalog::resume()
{
    m_timer.start();
    look();
}

void SourceCatalog::look()
{
    if (m_listing.isRunning())
        return;
    m_listing = m_jobs.start(this, m_backend.listAdapters, [this](const providers::Listing& found) {
        if (std::exchange(m_hasLooked, true) && found == m_found)
            return;
        m_found = {allWaitingForLine(found.sources), found.problems};
        Q_EMIT changed();
    });
}

} // namespace arcscope::gui
