#include "device/net/net_source.h"

#include "core/base/tr.h"
#include "device/net/readiness.h"

#include <QScopeGuard>

namespace arcscope::net {

namespace event = trace::event;

namespace {

constexpr Duration readEvery = 20ms;
constexpr Duration lookEvery = 100ms; // at the interface's state and counters

// A counter that went back has been reset, which says nothing about the network.
std::uint64_t growth(std::uint64_t before, std::uint64_t after)
{
    return after > before ? after - before : 0;
}

} // namespace

NetSource::NetSource(Settings settings, std::shared_ptr<NetHost> host)
    : m_settings(std::move(settings))
    , m_host(std::move(host))
{
}

source::Status NetSource::initialStatus() const
{
    return {.title = m_settings.name, .rate = m_settings.rate};
}

void NetSource::run(source::CaptureContext& capture)
{
    m_capture = &capture;
    if (capture.attend())
        return;
    const auto leavePromiscuousMode = qScopeGuard([this] { m_listener.reset(); });
    attach(findInterface(*m_host, m_settings.name));
    while (!capture.attend()) {
        if (m_listener)
            observe();
        else
            awaitReturn();
        clock().waitUntil(std::min(clock().now() + (m_listener ? readEvery : lookEvery), capture.end()));
    }
    if (m_listener) {
        capture.endNow();
        const std::optional<Interface> card = m_host->interfaceNamed(m_card.name);
        drain();
        takeCounters(card);
    }
}

void NetSource::attach(const Interface& card)
{
    if (const source::SourceInfo info = examineInterface(*m_host, card);
        info.state != source::SourceInfo::State::Ready)
        throw Error(Error::Kind::Device, info.description, info.remedy);
    m_listener = m_host->listen(card.name, m_settings.bufferBytes);
    // Until now the kernel has counted as dropped every packet that nothing on this PC took.
    const std::optional<Interface> opened = m_host->interfaceNamed(card.name);
    m_card = opened && opened->index == card.index ? *opened : card;
    m_lookedAt = clock().now();
    m_receivedAtStart = m_card.counters.received;

    const event::Settings settings{
        .rate = m_settings.rate, .id = card.id, .capabilities = trace::Capabilities()};
    if (m_capture->hasBegun())
        m_capture->journal().event(clock().now(), event::Attached{settings});
    else
        m_capture->begin({.device = "net:" + card.name, .settings = settings});
    m_capture->endGap();
    noteLimits();
    m_capture->changeStatus([&](source::Status& status) {
        status.title = card.name;
        status.id = card.id;
    });
    m_capture->showCapturing();
}

void NetSource::noteLimits()
{
    controller::Journal& journal = m_capture->journal();
    journal.note("card-limits", [] {
        return Tr::tr("A Linux card is on the ring while its interface is up. It shows packets and counts "
                      "reconfigurations, but not which nodes take the token.");
    });
    if (dropsSomeProtocols(*m_host, m_card)) {
        journal.note("some-protocols", [] {
            return Tr::tr(
                       "The driver drops the packets of protocols that it has no module for, such as BACnet.")
                + ' ' + protocolModuleRemedy();
        });
    }
}

void NetSource::observe()
{
    const bool stayedUp = readFrames();
    if (stayedUp && clock().now() < m_lookedAt + lookEvery)
        return;
    const std::optional<Interface> card = m_host->interfaceNamed(m_card.name);
    if (stayedUp && card && card->index == m_card.index && card->isUp) {
        watchDelivery();
        takeCounters(card);
        return;
    }

    // It went at some time after the last look.
    const Instant since = m_lookedAt;
    drain();
    takeCounters(card);
    m_listener.reset();
    // An interface that is being removed goes down first, so it is asked for again after the wait.
    const std::optional<Interface> remaining = m_host->interfaceNamed(m_card.name);
    m_capture->beginGap(remaining && remaining->index == m_card.index ? "interface-down" : "interface-gone",
                        since);
    m_capture->showWaiting(Tr::tr("The interface %1 went down. Waiting for it to return").arg(m_card.name));
}

bool NetSource::readFrames()
{
    return m_listener->read([this](Timestamp pcTime, ByteView frame) {
        constexpr std::size_t headerSize = 4;
        const Instant time = std::min(m_capture->instantOf(pcTime), clock().now());
        controller::Journal& journal = m_capture->journal();
        m_receivedAtStart.reset();
        if (frame.size() >= headerSize)
            journal.packet(time, arcnet::NodeId(frame[0]), arcnet::NodeId(frame[1]),
                           frame.subspan(headerSize));
        else
            journal.event(
                time,
                event::PossibleLoss{.cause = "unreadable-record", .packets = 1, .bytes = toBytes(frame)});
    });
}

// Waits for the frames that the kernel has not handed over yet.
void NetSource::drain()
{
    for (const Instant end = clock().now() + Listener::maxDelay; clock().now() < end;)
        clock().waitUntil(end);
    readFrames();
}

// The events are dated to the last look. A later time would delay the frames that are still on their way.
void NetSource::takeCounters(const std::optional<Interface>& card)
{
    controller::Journal& journal = m_capture->journal();
    const Instant time = std::exchange(m_lookedAt, clock().now());
    const auto admitDrops = [&](const char* cause, std::uint64_t count) {
        if (count > 0)
            journal.event(time, event::PossibleLoss{cause, qint64(count)});
    };
    admitDrops("kernel-drop", m_listener->takeDrops());
    if (!card || card->index != m_card.index)
        return;

    const Interface::Counters before = std::exchange(m_card, *card).counters;
    admitDrops("driver-drop", growth(before.dropped, card->counters.dropped));
    for (auto count = growth(before.reconfigurations, card->counters.reconfigurations); count > 0; --count)
        journal.event(time, event::Reconfiguration{});
}

// With a driver that is built into the kernel, this is the only sign of a missing protocol module. It goes by
// the count at the last look, because those packets have had time to arrive.
void NetSource::watchDelivery()
{
    constexpr std::uint64_t packetsThatProveIt = 10;
    if (!m_receivedAtStart || growth(*m_receivedAtStart, m_card.counters.received) < packetsThatProveIt)
        return;
    m_receivedAtStart.reset();
    m_capture->journal().event(m_lookedAt, event::PossibleLoss{"driver-drop"});
    m_capture->journal().note("nothing-delivered", [] {
        return Tr::tr("The card receives packets, but its driver passes none of them on.") + ' '
            + protocolModuleRemedy();
    });
}

void NetSource::awaitReturn()
{
    const std::optional<Interface> card = m_host->interfaceNamed(m_card.name);
    if (!card || !card->isArcnet) {
        m_capture->beginGap("interface-gone", m_lookedAt);
        m_capture->showWaiting(
            Tr::tr(
                "The interface %1 has been removed. Check the card and its driver. Waiting for it to return")
                .arg(m_card.name));
        return;
    }
    try {
        attach(*card);
    } catch (const Error& error) {
        m_capture->showWaiting(Tr::tr("%1 Waiting for it to return").arg(error.text()));
    }
}

} // namespace arcscope::net
