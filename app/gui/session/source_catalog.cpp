#include "app/gui/session/source_catalog.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QFileInfo>
#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace arcscope::gui {

using acquisition::Source;

namespace {

struct Listing {
    std::vector<Source> adapters;
    QString problem;
};

std::vector<Source> allPatient(std::vector<Source> sources)
{
    std::ranges::transform(sources, sources.begin(), patient);
    return sources;
}

Listing listWith(const AdapterLister& lister)
{
    try {
        return {allPatient(lister())};
    } catch (const Error& error) {
        return {{}, error.text()};
    }
}

} // namespace

Source patient(Source source)
{
    source.options.waitForLine = true;
    return source;
}

SourceCatalog::SourceCatalog(Backend backend)
    : m_backend(std::move(backend))
    , m_demoNetworks(allPatient(acquisition::listDemoNetworks()))
{
    m_timer.setInterval(1500ms);
    connect(&m_timer, &QTimer::timeout, this, &SourceCatalog::look);
    resume();
}

SourceCatalog::~SourceCatalog()
{
    m_listing.waitForFinished();
}

std::shared_ptr<usb::UsbHost> SourceCatalog::makeHost(const acquisition::AttachOptions& options) const
{
    return m_backend.makeHost(options);
}

Source SourceCatalog::sourceFor(const acquisition::AttachOptions& options) const
{
    if (options.device == "emu" && !m_demoNetworks.empty()) {
        Source demo{options, m_demoNetworks.front().title};
        demo.options.device = m_demoNetworks.front().options.device;
        return demo;
    }
    for (const std::vector<Source>& group : {adapters(), m_demoNetworks}) {
        for (const Source& known : group) {
            if (known.options.device == options.device)
                return {options, known.title};
        }
    }
    if (options.isEmulated())
        return {options, QFileInfo(options.device.section(':', 1)).fileName()};
    const QString port = options.device.section(':', 1);
    return {options, port.isEmpty() ? Tr::tr("USB22") : Tr::tr("USB22 at port %1").arg(port)};
}

QFuture<void> SourceCatalog::pause()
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
    if (!m_listing.isFinished())
        return;
    auto* watcher = new QFutureWatcher<Listing>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher] {
        watcher->deleteLater();
        Listing found = watcher->result();
        if (m_adapters == found.adapters && m_problem == found.problem)
            return;
        m_adapters = std::move(found.adapters);
        m_problem = found.problem;
        Q_EMIT changed();
    });
    watcher->setFuture(QtConcurrent::run(listWith, m_backend.listAdapters));
    m_listing = QFuture<void>(watcher->future());
}

} // namespace arcscope::gui
