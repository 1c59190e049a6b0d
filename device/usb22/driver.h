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

        // A read that clears flags in the chip got no reply. What they told of the time since then is lost.
        virtual void flagsLost(Instant since) = 0;
    };

    // Opens the adapter, and sends it nothing.
    Driver(scheduler::Scheduler& scheduler, usb::UsbHost& host, const usb::DeviceInfo& device,
           Observer& observer);
    ~Driver() override;

    // The vendor's start-up, in this order. Whatever arrives before it is left from an earlier program.
    Task<> restart();
    Task<> exchangeMarker();
    Task<bool> init(InitRequest settings); // false when refused; it turns the transmitter on

    // In place of all three, for a chip that is worked through its registers alone.
    void startWithoutRestart() { m_started = true; }

    Task<std::uint8_t> read(chip::Address address) override;
    Task<> write(chip::Address address, std::uint8_t value) override;
    Task<> writeUnconfirmed(chip::Address address, std::uint8_t value); // a last resort, before closing

    Task<scheduler::Turns::Turn> takeTurn() override { return m_turns.take(); }

    // The outcome goes to the observer, if there ever is one.
    void send(arcnet::NodeId destination, ByteView data) override;

    usb::Speed speed() const { return m_connection.speed; }
    std::size_t packetSize(std::uint8_t endpoint) const;
    bool isUnplugged() const { return m_unplugged; }

    // Reports a record whose rest is long overdue. Call it now and then.
    void checkStream();

private:
    struct Pending {
        Bytes command;
        Instant deadline;
    };

    // When no reply comes, the command may still have been carried out.
    enum class IfUnanswered : std::uint8_t {
        Repeat,          // doing it twice is the same as doing it once
        ReportAndRepeat, // it clears flags, which are lost with the reply
        Fail,            // doing it twice would do harm
    };

    IfUnanswered ruleForReading(chip::Address address) const;
    Task<Bytes> request(Bytes command, Duration timeout, IfUnanswered rule);
    Task<std::uint8_t> access(Bytes command, IfUnanswered rule);
    void writeMessage(std::uint8_t endpoint, ByteView message);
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
    chip::Sub m_selected{};                  // what address 7 leads to
    Instant m_diagnosticsReadAt;             // when a read of the diagnostic register was last answered
    std::uint8_t m_unclaimedDiagnostics = 0; // from replies that came late, or for a cancelled job
    bool m_started = false;
    bool m_markerEchoed = false;
    bool m_unplugged = false;
    std::unique_ptr<usb::UsbLink> m_link;
    usb::Connection m_connection;
};

} // namespace arcscope::usb22
