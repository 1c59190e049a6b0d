// The adapters on this PC and the demo networks. Adapters are listed again and again on a pool thread.
#pragma once

#include "device/acquisition/sources.h"

#include <QFuture>
#include <QTimer>

namespace arcscope::gui {

using AdapterLister = std::function<std::vector<acquisition::Source>()>;
using HostMaker = std::function<std::shared_ptr<usb::UsbHost>(const acquisition::AttachOptions&)>;

// The window's two ways to the USB. Tests put their own in place.
struct Backend {
    AdapterLister listAdapters = acquisition::listAdapters;
    HostMaker makeHost = acquisition::makeHost;
};

// The same source, set to wait on a silent line: unlike a script, a person can cancel.
acquisition::Source patient(acquisition::Source source);

class SourceCatalog : public QObject {
    Q_OBJECT

public:
    explicit SourceCatalog(Backend backend);
    ~SourceCatalog() override;

    // Throws an Error for a device name or a scenario that cannot be used.
    std::shared_ptr<usb::UsbHost> makeHost(const acquisition::AttachOptions& options) const;

    bool hasLooked() const { return m_adapters.has_value(); }
    std::vector<acquisition::Source> adapters() const
    {
        return m_adapters.value_or(std::vector<acquisition::Source>());
    }
    const QString& problem() const { return m_problem; } // why adapters cannot be listed at all
    const std::vector<acquisition::Source>& demoNetworks() const { return m_demoNetworks; }

    // A source with these options, under the title that the catalog has for their device.
    acquisition::Source sourceFor(const acquisition::AttachOptions& options) const;

    // Listing opens each adapter, which a capture would take for another program's doing.
    // The result finishes when the listing under way has.
    QFuture<void> pause();
    void resume();

Q_SIGNALS:
    void changed();

private:
    void look();

    Backend m_backend;
    std::optional<std::vector<acquisition::Source>> m_adapters;
    QString m_problem;
    std::vector<acquisition::Source> m_demoNetworks;
    QFuture<void> m_listing;
    QTimer m_timer;
};

} // namespace arcscope::gui
