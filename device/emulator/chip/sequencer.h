// The chip's microsequencer: the token protocol of figure 3.1 in the COM20022I datasheet.
// With the transmitter off it runs just the same, and its frames simply never reach the line.
#pragma once

#include "core/arcnet/timing.h"
#include "device/emulator/chip/buffers.h"
#include "device/emulator/line/line.h"

namespace arcscope::emulator {

// Ways in which one particular chip differs from the datasheet.
struct Defects {
    bool deaf = false;               // senses activity, but decodes no frame
    bool tentativeNeedsRing = false; // TENTID works only with the transmitter on
    bool reconOnOwnTimer = false;    // an unsent burst raises RECON

    bool operator==(const Defects&) const = default;
};

class Sequencer final : private Station {
public:
    using Station::setFlaws;

    // Its settings, from the registers.
    struct Settings {
        arcnet::LineSettings line;
        arcnet::NodeId id;
        arcnet::NodeId tentativeId;
        bool transmitter = false;
        bool receiveAll = false;
        bool broadcasts = false;
        bool fourNaks = false;
        bool enhanced = false;      // EF
        bool noSync = false;        // NOSYNC
        bool thirdTimeouts = false; // ET3
        Defects defects;

        bool operator==(const Settings&) const = default;
    };

    // `changed` is called when a status bit or an interrupt source may have risen.
    Sequencer(Line& line, Buffers& buffers, std::function<void()> changed);
    ~Sequencer() override { halt(); }

    void configure(const Settings& settings);
    void start();
    void halt();
    bool isRunning() const { return m_state != State::Halted; }

    bool sent(const Frame& frame) const { return frame.origin == this; }

    void clearAll(); // what a reset does to RECON, the diagnostic bits and Next ID
    bool sawReconfiguration() const { return m_reconfigured; }
    void clearReconfiguration() { m_reconfigured = false; }
    void clearExcessiveNaks() { m_diagnostic &= ~chip::diagnostic::EXCNAK; }
    std::uint8_t heldDiagnosticBits() const { return m_diagnostic; }
    std::uint8_t readDiagnostic();
    arcnet::NodeId readNextId();

private:
    enum class State {
        Halted,
        Listening,
        AwaitingIdle,     // listening, on a line that was already quiet
        Claiming,         // the line went idle, and the highest ID waits least
        Preparing,        // the turnaround before m_frameKind
        Transmitting,     // m_frameKind
        AwaitingResponse, // to m_frameKind
        HearingResponse,
    };

    // Worked out once, since every frame needs them.
    struct Times {
        Duration bit, token, reply, burst, turnaround, response, idle, lostToken;
    };

    void hear(const Frame& frame) override;
    void activityBegan() override;
    void frameEnded(const Frame& frame) override;
    void lineIdle() override;

    // sequencer.cpp: the protocol.
    void enter(State state, Duration timeout);
    void timerExpired();
    void listen();
    void lostTokenTimerExpired();
    void takeToken();
    void passToken(Duration delay);
    void prepare(FrameKind kind, arcnet::NodeId destination, Duration delay);
    void transmit();
    void putOnLine(bool damaged);
    void takeOffLine();
    void transmitted();
    void responseBegan();
    void responseMissing();
    void finishTransmit(bool acknowledged);

    // sequencer_diagnostics.cpp: the diagnostic bits.
    bool canDecode(const Frame& frame) const;
    void writeSignature();
    void latchLineBits();
    void forgetLineBits();
    void watchIds();
    void noteInvitation(arcnet::NodeId invited);
    void noteAnswer();

    Coding coding() const { return {m_settings.line.rate, m_settings.line.signalling}; }
    Instant now() const { return m_clock.now(); }

    Line& m_line;
    Clock& m_clock;
    Buffers& m_buffers;
    std::function<void()> m_changed;
    Settings m_settings;
    Times m_times{};

    State m_state = State::Halted;
    Timer m_timer;
    Timer m_claimTimer;
    Timer m_lostTokenTimer;
    Instant m_lastInvited{};
    Instant m_deafUntil{};
    FrameKind m_frameKind = FrameKind::Burst;
    arcnet::NodeId m_frameDestination;
    Bytes m_frameData;
    Frame* m_onLine = nullptr;
    arcnet::NodeId m_invitee; // the flow chart's NID
    int m_naks = 0;

    bool m_reconfigured = false;
    bool m_signatureDue = false;
    std::uint8_t m_diagnostic = 0;
    arcnet::NodeId m_nextId;
    std::uint64_t m_framesSeen = 0;
    std::uint64_t m_tokensSeen = 0;
    std::uint8_t m_bitsIfAnswered = 0;
    Instant m_answerDeadline{};
    arcnet::NodeId m_lingeringId;
    arcnet::NodeId m_lingeringTentativeId;
    std::vector<arcnet::NodeId> m_watched;
};

} // namespace arcscope::emulator
