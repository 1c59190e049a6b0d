// The sources on this PC and the demo networks. The former are listed again and again in the background.
#pragma once

#include "app/gui/jobs/job.h"
#include "device/providers/providers.h"

#include <QObject>
#include <QTimer>

namespace arcscope::gui {

class JobRunner;

// The window's two ways to the devices. Tests put their own in place.
struct Backend {
    std::function<providers::Listing()> listAdapters = providers::listAdapters;
    std::function<std::unique_ptr<source::Source>(const source::SourceOptions&)> open = providers::open;
};

// The same source, set to wait on a silent line: unlike a script, a person can cancel.
source::SourceInfo waitingForLine(source::SourceInfo source);

class SourceCatalog : public QObject {
    Q_OBJECT

public:
    SourceCatalog(JobRunner& jobs, Backend backend);
    ~SourceCatalog() override;

    // Throws as providers::open() does.
    std::unique_ptr<source::Source> open(const source::SourceOptions& options) const
    {
        return m_backend.open(options);
    }

    bool hasLooked() const { return m_hasLooked; }
    const std::vector<source::SourceInfo>& adapters() const { return m_found.sources; }
    QString problem() const { return m_found.problems.join(' '); } // why some kind cannot be listed at all
    const std::vector<source::SourceInfo>& demoNetworks() const { return m_demoNetworks; }

    // A source with these options, under the title that its device has.
    source::SourceInfo sourceFor(const source::SourceOptions& options) const;

    // Listing opens each adapter, so a capture would find it in use. Gives the listing under way, to wait
    // for.
    Job pause();
    void resume();

Q_SIGNALS:
    void changed();

private:
    void look();

    JobRunner& m_jobs;
    Backend m_backend;
    providers::Listing m_found;
    bool m_hasLooked = false;
    std::vector<source::SourceInfo> m_demoNetworks;
    Job m_listing;
    QTimer m_timer;
};

} // namespace arcscope::gui
