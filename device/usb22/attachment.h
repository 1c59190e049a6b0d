// One adapter, from the moment it is opened until it is closed or unplugged, in one of the three modes.
#pragma once

#include "device/commands/station.h"
#include "device/usb22/driver.h"
#include "device/usb22/network_check.h"

#include <list>
#include <map>

namespace arcscope::usb22 {

class Attachment final : public commands::Station, Driver::Observer, editor::RegisterEditor::Host {
public:
    // Opens a running adapter, and sends it nothing. The options must name a mode.
    Attachment(scheduler::Scheduler& scheduler, usb::UsbHost& host, controller::Journal& journal,
               const usb::DeviceInfo& device, SourceOptions options);
    ~Attachment() override;

    // The start-up, in its two halves. Only the second can transmit, and never in passive mode.
    // `waiting` is called when the first has to wait for a dead line.
    Task<> look(std::function<void()> waiting);
    Task<> start();

    // After start(): sets the receiver, the line watch and the mapper going.
    void beginWork();
    void endWork();

    // After endWork(), from any state: takes the adapter off the ring and collects what it still holds.
    // `leaving` is called just before the transmitter goes off, after which the chip is deaf at times.
    Task<> leave(std::function<void()> leaving = {});

    // After leave(), whether or not that worked: reports as lost what could not be collected.
    void abandon();

    // For a capture that goes on with the transmitter off.
    void noteDeafSpells();

    Mode mode() const { return *m_options.mode; }
    controller::Context& context() override { return m_context; }
    controller::Sender& sender() override { return m_sender; }
    controller::PageReceiver& receiver() override { return m_receiver; }
    editor::RegisterEditor& editor() override { return m_editor; }
    const controller::Mapper& mapper() const override { return m_mapper; }
    bool isPassive() const override { return mode() == Mode::Passive; }
    bool registersWork() const { return m_registersWork; }
    Driver& driver() { return m_driver; }

    // Nothing if the registers were out of reach.
    const std::optional<NetworkCheck>& networkCheck() const { return m_networkCheck; }

    // What the firmware made of Init, before anything was put right. The self-test reports on it.
    struct AfterInit {
        std::optional<arcnet::DataRate> rate;
        bool receiveAll = false;
        std::optional<bool> clockRuns; // checked only with the clock multiplier, on a line with a ring
    };
    const std::optional<AfterInit>& afterInit() const { return m_afterInit; }

    // Whether TXEN was set after Restart. Nothing if none was sent, or if the registers could not tell.
    std::optional<bool> restartSetTransmitter() const { return m_restartSetTransmitter; }

private:
    Task<std::optional<bool>> switchTransmitterOff();
    Task<bool> clearLeftovers();
    Task<bool> firmwareMayBeStarted();
    Task<> restartFirmware(bool registersAnswer);
    Task<> listenFirst(std::function<void()> waiting);
    Task<> verifyClock();
    Task<> startFirmware();
    Task<> verifyInit(bool accepted);
    Task<> applyProfile();
    Task<> watchForwarding();

    editor::ChipState circumstances() const override;
    void holdMapper(bool held) override;

    void packetReceived(arcnet::NodeId source, arcnet::NodeId destination, ByteView data) override;
    void sendFinished(bool acknowledged) override { m_sender.finished(acknowledged); }
    void reconfigured() override;
    void possibleLoss(const char* cause, ByteView bytes) override;
    void oddity(const char* code, ByteView bytes) override;
    void flagsLost(Instant since) override;

    SourceOptions m_options;
    arcnet::Signalling m_modelSignalling;
    Driver m_driver;
    controller::Controller m_chip;
    controller::Context m_context;
    controller::LineWatch m_watch;
    controller::PageReceiver m_receiver;
    controller::Sender m_sender;
    controller::Mapper m_mapper;
    editor::RegisterEditor m_editor;
    std::optional<NetworkCheck> m_networkCheck;
    std::optional<AfterInit> m_afterInit;
    std::optional<bool> m_restartSetTransmitter;
    int m_lostReads = 0;
    bool m_registersWork = false;
    bool m_receiverStarted = false;
    bool m_initSent = false;
    bool m_heardOthers = false; // the firmware has forwarded a packet that was not for us
    std::map<std::string_view, int> m_oddities;
    std::list<scheduler::Job> m_jobs; // last, so that they are cancelled before what they use is gone
    std::optional<scheduler::Job> m_mapping;
};

} // namespace arcscope::usb22
