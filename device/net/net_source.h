// Captures on a Linux ARCNET interface. The kernel's driver owns the card, so this source sends nothing and
// sets nothing but promiscuous mode. When the interface goes down or away, it waits for it to return.
#pragma once

#include "device/net/net_host.h"
#include "device/source/source.h"

namespace arcscope::net {

class NetSource final : public source::Source {
public:
    struct Settings {
        QString name; // empty for the only ARCNET interface
        std::optional<arcnet::DataRate> rate;
        int bufferBytes = 32 << 20;
    };

    NetSource(Settings settings, std::shared_ptr<NetHost> host);

    scheduler::Clock& clock() override { return m_host->clock(); }
    source::Status initialStatus() const override;
    void run(source::CaptureContext& capture) override;

private:
    void attach(const Interface& card);
    void noteLimits();
    void observe();
    bool readFrames();
    void drain();
    void takeCounters(const std::optional<Interface>& card);
    void watchDelivery();
    void awaitReturn();

    Settings m_settings;
    const std::shared_ptr<NetHost> m_host;
    source::CaptureContext* m_capture = nullptr; // during run()
    std::unique_ptr<Listener> m_listener;        // null while the interface is away
    Interface m_card;                            // as it was at the last look
    Instant m_lookedAt;
    std::optional<std::uint64_t> m_receivedAtStart; // until the first frame arrives
};

} // namespace arcscope::net
