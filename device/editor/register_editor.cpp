#include "device/editor/register_editor.h"

#include "core/base/tr.h"
#include "core/trace/event.h"
#include "device/controller/free_id.h"
#include "device/controller/wake.h"

namespace arcscope::editor {

using namespace chip;
using controller::LineState;
namespace event = trace::event;

namespace {

// Any read clears the diagnostic bits, so each is shown for this long after it was seen.
constexpr Duration afterglow = 500ms;

// Longer than the quiet spell of a reconfiguration at the lowest rate.
constexpr Duration listeningTime = 1500ms;

void require(const Assessment& assessment, Consent consent)
{
    if (!assessment.refusal.isEmpty())
        throw Error(Error::Kind::Input, assessment.refusal);
    if (!assessment.warnings.isEmpty() && consent != Consent::Given)
        throw Error(Error::Kind::Input, assessment.warnings.join(' '),
                    Tr::tr("The change was not confirmed, so nothing was written."));
}

bool retunes(const ChipState& before, const ChipState& after)
{
    const std::uint8_t changed = before.values[Reg::Configuration] ^ after.values[Reg::Configuration];
    return before.profile().rate() != after.profile().rate() || (changed & configuration::BACKPLANE);
}

bool renames(const ChipState& before, const ChipState& after)
{
    return before.values[Reg::NodeId] != after.values[Reg::NodeId];
}

// Status and addresses change by themselves, and undoing must leave them alone.
Edit undoOf(const Edit& change, const ChipState& before, const ChipState& after)
{
    Edit undo;
    for (const Register& reg : allRegisters())
        undo.set(reg.id, change.mask(reg.id), before.values[reg.id]);
    return undo.against(after.values);
}

} // namespace

QString describe(const CheckedWrite& write)
{
    const QString& name = registerOf(write.reg).title;
    if (!write.readBack)
        return Tr::tr("%1: wrote %2. It cannot be read back.").arg(name, hexByte(write.value));
    return (write.wasKept ? Tr::tr("%1: wrote %2, read back %3.")
                          : Tr::tr("%1 did not keep its value: %2 was written and %3 read back."))
        .arg(name, hexByte(write.value), hexByte(*write.readBack));
}

RegisterEditor::RegisterEditor(controller::Context& context, controller::LineWatch& watch,
                               controller::Sender& sender, Host& host)
    : m_context(context)
    , m_chip(context.chip)
    , m_watch(watch)
    , m_sender(sender)
    , m_host(host)
    , m_turns(context.scheduler)
{
}

Task<ChipState> RegisterEditor::look()
{
    ChipState state = m_host.circumstances();
    const auto enter = [&](Reg reg, std::optional<std::uint8_t> value, Origin origin) {
        state.values[reg] = value.value_or(0);
        state.origins[reg] = value ? origin : Origin::Unknown;
    };
    const std::vector<const Register*> registers = registersOf(state.model);
    for (const Register* reg : registers) {
        if (reg->access == Access::Write || !reg->readEffect.isEmpty())
            continue;
        const std::uint8_t value = co_await read(reg->id);
        enter(reg->id, value, Origin::Read);
    }
    enter(Reg::Diagnostic, m_chip.diagnostics().seenAfter(m_context.now() - afterglow), Origin::Shared);
    enter(Reg::NextId, m_chip.lastNextId(), Origin::Shared);
    enter(Reg::InterruptMask, m_interruptMask, Origin::Written);
    co_return state;
}

Task<> RegisterEditor::readNextId()
{
    co_await read(Reg::NextId);
}

Task<EditOutcome> RegisterEditor::apply(Edit edit, Consent consent)
{
    const auto turn = co_await m_turns.take();
    const auto noSending = co_await m_sender.takeTurn();
    ChipState before = co_await look();
    if (m_context.ring.transmitter) // the line watch may have switched it off for a moment
        before.values[Reg::Configuration] |= configuration::TXEN;
    require(assess(before, edit), consent);
    const ChipState target = edit.appliedTo(before);

    // Nothing is transmitted under a rate or an ID that has not been checked (COM20022I datasheet, 6.9.1).
    const bool moves =
        retunes(before, target) || renames(before, target) || before.transmits() != target.transmits();
    m_writes.clear();
    if (moves && before.transmits())
        co_await leave();
    if (moves)
        m_host.holdMapper(true);
    co_await writeSettings(before, target);

    EditOutcome outcome;
    if (moves) {
        outcome.problem = co_await settleOnLine(before, target);
        m_host.holdMapper(m_offTune);
    }
    outcome.after = co_await look();
    outcome.undo = undoOf(edit, before, outcome.after);
    if (moves && before.transmits() && !outcome.after.transmits())
        outcome.undo.set(Reg::Configuration, configuration::TXEN, configuration::TXEN);
    if (!mismatch().isEmpty())
        outcome.problem = mismatch();
    outcome.writes = m_writes;

    if (moves || before.profile().line() != outcome.after.profile().line())
        recordSettings(outcome.after);
    const bool receivedAll = before.values[Reg::Setup1] & setup1::RCVALL;
    const bool receivesAll = outcome.after.values[Reg::Setup1] & setup1::RCVALL;
    noteBlindness(m_offTune || (!receivesAll && (receivedAll || m_blindSince)));
    co_return outcome;
}

// Setup 1 goes first, since a multiplied clock needs its prescaler and SLOWARB ready (table 6.11).
Task<> RegisterEditor::writeSettings(ChipState before, ChipState target)
{
    static constexpr std::array order{Reg::InterruptMask, Reg::TentativeId, Reg::DmaCount,
                                      Reg::BusControl,    Reg::Setup1,      Reg::Setup2,
                                      Reg::Configuration, Reg::NodeId};
    for (const Reg reg : order) {
        std::uint8_t changed = before.values[reg] ^ target.values[reg];
        if (reg == Reg::Configuration)
            changed &= ~configuration::TXEN;
        if (changed != 0)
            co_await write(reg, changed, target.values[reg]);
        if (reg == Reg::Setup2 && (changed & setup2::CKUP)) {
            co_await m_context.scheduler.sleep(2ms);
            co_await give(command::START_OPERATION);
        }
    }
    m_context.ring.line = *target.profile().line();
    m_context.ring.id = *target.profile().id();
}

// Checks the new rate and ID with the transmitter off, and only then switches it on. Gives what went wrong.
Task<QString> RegisterEditor::settleOnLine(ChipState before, ChipState target)
{
    controller::Ring& ring = m_context.ring;
    const QString staysOff =
        target.transmits() ? ' ' + Tr::tr("Joining is refused, and the transmitter stays off.") : QString();
    if (!target.transmits() && !retunes(before, target) && !renames(before, target))
        co_return QString();

    const LineState line = co_await listen();
    m_offTune = line == LineState::NoToken && (m_offTune || retunes(before, target));
    if (line == LineState::NoToken) {
        co_return Tr::tr("The line is active, but has no token at %1 with %2 signalling.")
                .arg(describe(ring.line.rate), keyword(ring.line.signalling))
            + staysOff;
    }
    if (line == LineState::Ring) {
        const arcnet::NodeId wanted = ring.id;
        const controller::IdSearch search = co_await controller::findFreeId(m_context, wanted);
        m_context.journal.activity({}, {});
        if (!search.freeId) {
            ring.id = *before.profile().id();
            co_await write(Reg::NodeId, 0xFF, ring.id.value());
            co_return Tr::tr("Node ID %1 is taken: another node is already using it.").arg(wanted.toString())
                + staysOff;
        }
    }
    if (target.transmits() && mismatch().isEmpty()) {
        co_await write(Reg::Configuration, configuration::TXEN, configuration::TXEN);
        ring.transmitter = true;
    }
    co_return QString();
}

Task<LineState> RegisterEditor::listen()
{
    const controller::Diagnostics& seen = m_chip.diagnostics(); // the line watch keeps it fresh
    const controller::Diagnostics::Mark mark = co_await m_chip.freshMark();
    m_context.journal.activity(Tr::tr("Listening with the new settings"), {});
    const auto hearsRing = [&] {
        return (seen.since(mark) & diagnostic::TOKEN) && carriesTokens(m_context.ring);
    };
    const bool isRing = co_await m_context.scheduler.until(hearsRing, m_context.now() + listeningTime);
    m_context.journal.activity({}, {});
    if (isRing)
        co_return LineState::Ring;
    co_return (seen.since(mark) & diagnostic::RCVACT) ? LineState::NoToken : LineState::Silent;
}

Task<> RegisterEditor::leave()
{
    co_await m_sender.withdraw();
    const auto turn = co_await m_chip.takeTurn();
    const std::uint8_t was = co_await read(Reg::Configuration);
    co_await controller::leaveRing(m_context);
    m_watch.expectOwnReconfiguration();
    recordWrite(Reg::Configuration, was, was & ~configuration::TXEN);
    co_await readBack(Reg::Configuration, configuration::TXEN, was & ~configuration::TXEN);
}

Task<> RegisterEditor::command(std::uint8_t command, Consent consent)
{
    const auto turn = co_await m_turns.take();
    const auto noSending = co_await m_sender.takeTurn();
    const ChipState state = co_await look();
    require(assessCommand(state, command), consent);
    co_await give(command);
    if (upsetsReceiver(command))
        recordLoss("receiver-command");
    if (command == command::CLEAR_DMAEND_MASK && m_interruptMask)
        *m_interruptMask &= ~mask::DMAEND;
}

Task<> RegisterEditor::reset(Consent consent)
{
    const auto turn = co_await m_turns.take();
    const ChipState state = co_await look();
    require(assessReset(state), consent);

    // The next start-up releases it. Released now, the core would write over a page that may be unread.
    co_await write(Reg::Configuration, configuration::RESET | configuration::TXEN, configuration::RESET);
    m_hasReset = true;
}

// The other bits are read afresh, in the same turn, since the capture's own procedures write registers too.
Task<> RegisterEditor::write(Reg reg, std::uint8_t mask, std::uint8_t bits)
{
    const Register& described = registerOf(reg);
    const bool isReadable = described.access != Access::Write;
    const auto turn = co_await m_chip.takeTurn();
    std::optional<std::uint8_t> was = m_interruptMask;
    if (isReadable)
        was = co_await read(reg);
    const std::uint8_t value =
        ((was.value_or(0) & ~mask) | (bits & mask)) & described.definedBits(m_host.circumstances().model);
    co_await m_chip.write(*described.address, value); // the read has chosen the sub-address
    recordWrite(reg, was, value);
    if (!isReadable) {
        m_interruptMask = value;
        m_writes.push_back({reg, value});
        co_return;
    }
    co_await readBack(reg, mask, value);
}

// The register is still selected from the write.
Task<> RegisterEditor::readBack(Reg reg, std::uint8_t mask, std::uint8_t value)
{
    const std::uint8_t kept = co_await m_chip.read(*registerOf(reg).address);
    m_writes.push_back({reg, value, kept, ((kept ^ value) & mask) == 0});
}

// The first register that did not keep its value.
QString RegisterEditor::mismatch() const
{
    const auto lost = std::ranges::find(m_writes, false, &CheckedWrite::wasKept);
    return lost == m_writes.end() ? QString() : describe(*lost);
}

Task<std::uint8_t> RegisterEditor::read(Reg reg)
{
    const Register& described = registerOf(reg);
    return described.sub ? m_chip.read(*described.sub) : m_chip.read(*described.address);
}

Task<> RegisterEditor::give(std::uint8_t command)
{
    co_await m_chip.command(command);
    recordWrite(Reg::Command, {}, command);
}

void RegisterEditor::recordWrite(Reg reg, std::optional<std::uint8_t> was, std::uint8_t value)
{
    m_context.journal.event(m_context.now(), event::RegisterWrite{registerOf(reg).key, value, was});
}

void RegisterEditor::recordSettings(const ChipState& state)
{
    const controller::Ring& ring = m_context.ring;
    const char* offRing = state.passive ? "passive" : "monitor";
    const event::Settings settings{.mode = ring.transmitter ? "join" : offRing,
                                   .rate = ring.line.rate,
                                   .id = ring.id,
                                   .timeouts = ring.line.timeouts,
                                   .signalling = ring.line.signalling,
                                   .capabilities = controller::chipCapabilities(ring.transmitter)};
    m_context.journal.event(m_context.now(), event::Attached{settings});
}

void RegisterEditor::recordLoss(const char* cause, Duration span)
{
    event::PossibleLoss loss{cause};
    if (span > 0s)
        loss.span = controller::inMicroseconds(span);
    m_context.journal.event(m_context.now(), loss);
}

// Both ends of the spell are marked, since the capture may end before it does.
void RegisterEditor::noteBlindness(bool blind)
{
    if (blind == m_blindSince.has_value())
        return;
    recordLoss("settings", blind ? 0s : m_context.now() - *m_blindSince);
    m_blindSince = blind ? std::optional(m_context.now() - listeningTime) : std::nullopt;
}

} // namespace arcscope::editor
