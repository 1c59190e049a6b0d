// Talks to one running USB22: a command at a time, with packets and events passed on as they arrive.
#pragma once

#include "device/controller/adapter.h"
#include "device/scheduler/turns.h"
#include "device/usb/usb_host.h"
#include "device/usb22/messages.h"
#include "device/usb22/record_stream.h"

namespace arcscope::usb22 {

using controller::AdapterError;

class Driver final : public controller::Adapter, usb::LinkListener, RecordStream::Listener {
public:
    // Called from inside the host's wait, so none of these may throw. Codes and causes are never translated.
    class Observer {
    public:
        virtual ~Observer() = default;

        virtual void packetReceived(arcnet::NodeId source, arcnet::NodeId destination, ByteView data) = 0;
        virtual void sendFinished(bool acknowledged) = 0;
        virtual void reconfigured() = 0;
        virtual void possibleLoss(const char* cause, ByteView bytes) = 0;
        virtual void oddity(const char* code, ByteView bytes) = 0;
    };

    // Opens the adapter, and sends it nothing.
    Driver(scheduler::Scheduler& scheduler, usb::UsbHost& host, const usb::DeviceInfo& device,
           Observer& observer);
    ~Driver() override;

    // The vendor's start-up, in this order. Whatever arrives before it is left from an earlier program.
    Task<> restart();
    Task<> exchangeMarker();
    Task<bool> init(InitRequest settings); // false when refused; it turns the transmitter on

    Task<std::uint8_t> read(chip::Address address) override;
    Task<> write(chip::Address address, std::uint8_t value) override;
    Task<> writeUnconfirmed(chip::Address address, std::uint8_t value); // a last resort, before closing

    Task<scheduler::Turns::Turn> takeTurn() override { return m_turns.take(); }

    // The outcome goes to the observer, if there ever is one.
    void send(arcnet::NodeId destination, ByteView data) override;

    bool isUnplugged() const { return m_unplugged; }

    // Reports a record whose rest is long overdue. Call it now and then.
    void checkStream();

private:
    struct Pending {
        Bytes command;
        Instant deadline;
    };

    Task<Bytes> request(Bytes command, Duration timeout, int tries);
    Task<std::uint8_t> access(Bytes command, bool repeatable);
    void takeMessages(ByteView transfer);
    void takeEvent(ByteView message);

    void received(std::uint8_t endpoint, ByteView bytes) override;
    void failed(std::uint8_t endpoint, usb::TransferFault fault) override;
    void packetArrived(arcnet::NodeId source, arcnet::NodeId destination, ByteView data) override;
    void markerArrived() override;
    void unreadableRecord(ByteView bytes) override;

    scheduler::Scheduler& m_scheduler;
    Observer& m_observer;
    scheduler::Turns m_turns;
    RecordStream m_stream;
    Instant m_streamFedAt;
    std::optional<Pending> m_pending; // outlasts a cancelled job, since the adapter still answers
    Bytes m_reply;
    bool m_restarted = false;
    bool m_markerEchoed = false;
    bool m_unplugged = false;
    std::unique_ptr<usb::UsbLink> m_link;
};

} // namespace arcscope::usb22
