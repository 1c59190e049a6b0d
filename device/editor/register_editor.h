// Reads and changes the registers of an adapter while it captures, and records each write in the trace.
// Acquisition thread only.
#pragma once

#include "device/controller/line_watch.h"
#include "device/controller/sender.h"
#include "device/editor/edit_rules.h"

namespace arcscope::editor {

// Whether the user has seen the assessment's warnings, and agreed.
enum class Consent : std::uint8_t { NotGiven, Given };

struct CheckedWrite {
    chip::Reg reg;
    std::uint8_t value = 0;
    std::optional<std::uint8_t> readBack; // nothing for a register that cannot be read
    bool wasKept = true;
};

// "Setup 1: wrote 0x50, read back 0x50."
QString describe(const CheckedWrite& write);

struct EditOutcome {
    ChipState after; // as read back
    Edit undo;       // of what really changed
    QString problem; // why not all of the edit took effect, or empty
    std::vector<CheckedWrite> writes;
};

class RegisterEditor {
public:
    // The attachment whose chip this is.
    class Host {
    public:
        virtual ~Host() = default;

        virtual ChipState circumstances() const = 0; // everything but the registers
        virtual void holdMapper(bool held) = 0;
    };

    RegisterEditor(controller::Context& context, controller::LineWatch& watch, controller::Sender& sender,
                   Host& host);

    // Makes no read that has a side effect.
    Task<ChipState> look();

    // Clears NEWNXTID. The value shows in the next look.
    Task<> readNextId();

    // These throw an input Error, with nothing written, for what is refused or lacks consent.
    Task<EditOutcome> apply(Edit edit, Consent consent);
    Task<> command(std::uint8_t command, Consent consent);
    Task<> reset(Consent consent);

    // The attachment is then of no more use.
    bool hasReset() const { return m_hasReset; }

private:
    Task<> writeSettings(ChipState before, ChipState target);
    Task<QString> settleOnLine(ChipState before, ChipState target);
    Task<controller::LineState> listen();
    Task<> leave();
    Task<> write(chip::Reg reg, std::uint8_t mask, std::uint8_t bits);
    Task<std::uint8_t> read(chip::Reg reg);
    Task<> give(std::uint8_t command);
    Task<> readBack(chip::Reg reg, std::uint8_t mask, std::uint8_t value);
    QString mismatch() const;
    void recordWrite(chip::Reg reg, std::optional<std::uint8_t> was, std::uint8_t value);
    void recordSettings(const ChipState& state);
    void recordLoss(const char* cause, Duration span = {});
    void noteBlindness(bool blind);

    controller::Context& m_context;
    controller::Controller& m_chip;
    controller::LineWatch& m_watch;
    controller::Sender& m_sender;
    Host& m_host;
    scheduler::Turns m_turns;
    std::optional<std::uint8_t> m_interruptMask;
    bool m_offTune = false; // the line is active, but has no token with the settings that the user chose
    std::optional<Instant> m_blindSince;
    std::vector<CheckedWrite> m_writes; // of the edit under way
    bool m_hasReset = false;
};

} // namespace arcscope::editor
