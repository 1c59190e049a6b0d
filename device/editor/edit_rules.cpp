#include "device/editor/edit_rules.h"

#include "core/arcnet/timing.h"
#include "core/base/tr.h"
#include "core/chip/checks.h"
#include "core/chip/command_table.h"
#include "core/chip/settings.h"

namespace arcscope::editor {

using namespace chip;

namespace {

QString passiveNeverTransmits()
{
    return Tr::tr("Passive mode never transmits. Start the capture in join mode for that.");
}

QString firstHeld(const ChipState& state, const Edit& edit)
{
    for (const Register& reg : allRegisters()) {
        if (QString reason = whyHeld(state, reg.id, edit.mask(reg.id)); !reason.isEmpty())
            return reason;
    }
    return {};
}

QString refusalOf(const ChipState& before, const Edit& change)
{
    const ChipState after = change.appliedTo(before);
    const Profile target = after.profile();
    if ((change.mask(Reg::Setup2) & setup2::CKUP) && (before.values[Reg::Setup2] & setup2::CKUP))
        return Tr::tr("The clock multiplier may change only once. Replug the adapter to use another rate.");
    if (QString reason = firstHeld(before, change); !reason.isEmpty())
        return reason;
    for (const Problem& problem : check(target)) {
        if (problem.isError())
            return problem.message;
    }

    const bool joins = after.transmits() && !before.transmits();
    if (!target.id())
        return Tr::tr("Node ID 0 stops the chip. Choose an ID from 1 to 255.");
    if ((joins || change.mask(Reg::NodeId) != 0) && before.otherNodes.contains(*target.id()))
        return Tr::tr("Node ID %1 is taken: another node is already using it.").arg(target.id()->toString());
    if (after.transmits() && target.line()->signalling != before.ownSignalling) {
        return Tr::tr("This adapter can transmit only with %1 signalling.")
            .arg(keyword(before.ownSignalling));
    }
    const auto hearsNothing = [](const ChipState& state) {
        return !state.transmits() && !(state.values[Reg::Setup1] & setup1::RCVALL);
    };
    if (hearsNothing(after) && !hearsNothing(before))
        return Tr::tr("Off the ring, the capture and the map both need RCVALL.");
    return {};
}

QStringList effectsOnNetwork(const ChipState& before, const Edit& change)
{
    const ChipState after = change.appliedTo(before);
    const Profile target = after.profile();
    const QString pause = arcscope::describe(arcnet::Timing(*target.line()).longestReconfiguration());
    const bool moves = target.rate() != before.profile().rate() || change.mask(Reg::NodeId) != 0;
    QStringList effects;
    if (before.transmits() && (moves || !after.transmits()))
        effects +=
            Tr::tr("The adapter leaves the ring. If it holds the token just then, the network reconfigures.");
    if (!after.transmits())
        return effects;

    if (moves || !before.transmits()) {
        effects +=
            Tr::tr("The adapter joins the ring as node %1, unless that ID proves taken or the rate wrong. "
                   "Joining forces a reconfiguration, which stops all traffic for up to %2.")
                .arg(target.id()->toString(), pause);
    }
    if ((change.mask(Reg::Configuration) & configuration::ET) || (change.mask(Reg::Setup2) & setup2::RCNTM)) {
        effects +=
            Tr::tr("All nodes must have the same timeouts. If the adapter's now differ, it can make the "
                   "network reconfigure again and again.");
    }
    if (change.mask(Reg::Setup1) & setup1::P1MODE) {
        effects += Tr::tr("The transmitter is driven in another way. If that does not suit the adapter's "
                          "circuit, it can garble the line.");
    }
    return effects;
}

QStringList effectsOnCapture(const ChipState& before, const Edit& change)
{
    const ChipState after = change.appliedTo(before);
    const Profile target = after.profile();
    QStringList effects;
    if (target.rate() != before.profile().rate())
        effects += Tr::tr("Nothing is captured unless the network runs at %1.").arg(describe(*target.rate()));
    if (change.mask(Reg::Setup2) & setup2::CKUP)
        effects += Tr::tr("This cannot be undone: the clock keeps that rate until the adapter is replugged.");
    if (change.mask(Reg::Configuration) & configuration::BACKPLANE) {
        effects += Tr::tr("Nothing is captured unless the network uses %1 signalling.")
                       .arg(keyword(target.line()->signalling));
    }
    if ((change.mask(Reg::Setup1) & setup1::RCVALL) && !target.has(Reg::Setup1, setup1::RCVALL))
        effects += Tr::tr("Packets between other nodes are no longer captured.");
    if (!after.transmits() && (change.mask(Reg::Setup2) & setup2::RCNTM)
        && target.has(Reg::Setup2, setup2::RCNTM)) {
        effects +=
            Tr::tr("Off the ring, the chip is probably deaf for a moment whenever its lost-token timer "
                   "fires. A shorter timer makes it miss more packets.");
    }
    if (change.mask(Reg::InterruptMask) != 0 && !before.passive) {
        effects +=
            Tr::tr("The adapter's firmware may rely on the interrupt mask, whose first value cannot be "
                   "read and so cannot be restored. Packets may stop arriving.");
    }
    return effects;
}

bool enablesTransmit(std::uint8_t value)
{
    return (value & ~(command::PAGE | command::HALF_PAGE)) == command::ENABLE_TRANSMIT;
}

Assessment judgeCommand(const ChipState& state, std::uint8_t value)
{
    using namespace command;
    const bool chaining = state.values[Reg::Configuration] & configuration::CCHEN;
    if (!findCommand(state.model, value))
        return {Tr::tr("%1 is not a command of the %2.").arg(hexByte(value), title(state.model))};
    if ((value == CLEAR_RECEIVE_INTERRUPT || value == CLEAR_TRANSMIT_INTERRUPT) && !chaining)
        return {Tr::tr("This command is only for command chaining, which is off.")};
    if ((value & HALF_PAGE) && (value & PAGE) == PAGE)
        return {Tr::tr("The last half page has no room for a long packet, and long packets are on.")};

    if (upsetsReceiver(value)) {
        return {.warnings = {Tr::tr("The capture controls the receiver. After this command the capture may "
                                    "miss packets, or record an old one again, until it is restarted.")}};
    }
    if (!enablesTransmit(value))
        return {};
    if (state.passive)
        return {passiveNeverTransmits()};
    if (!state.transmits())
        return {Tr::tr("The transmitter is off, so the packet would wait in the chip.")};
    if (!(state.values[Reg::Status] & status::TA))
        return {Tr::tr("A packet is already waiting to be sent.")};
    return {
        .warnings = {Tr::tr("Whatever that page holds is sent to the network, and is not recorded. If it is "
                            "refused, the chip keeps trying until Disable Transmitter.")}};
}

} // namespace

QString whyHeld(const ChipState& state, Reg reg, std::uint8_t bits)
{
    const auto touches = [&](Reg id, std::uint8_t mask = 0xFF) { return reg == id && (bits & mask); };
    const Register& described = registerOf(reg);
    if (bits == 0)
        return {};
    if (described.access == Access::Read)
        return Tr::tr("%1 can only be read.").arg(described.title);
    if (touches(Reg::Command) || touches(Reg::Configuration, configuration::RESET))
        return Tr::tr("Choose this from the commands.");
    if (bits & ~described.definedBits(state.model))
        return Tr::tr("The undefined bits of %1 must stay 0.").arg(described.title);
    if (touches(Reg::PointerHigh) || touches(Reg::PointerLow) || touches(Reg::Data))
        return Tr::tr("The capture uses the RAM pointer.");
    if (touches(Reg::SubAddress) || touches(Reg::Configuration, configuration::SUBAD))
        return Tr::tr("The sub-address is set again for each access.");
    if (touches(Reg::Configuration, configuration::CCHEN))
        return Tr::tr("The capture depends on command chaining staying as it is.");
    if (touches(Reg::Configuration, configuration::TXEN) && state.passive)
        return passiveNeverTransmits();
    if (touches(Reg::BusControl, bus::W16))
        return Tr::tr("The adapter reaches the RAM 8 bits at a time.");
    if (touches(Reg::Setup2, setup2::EF))
        return Tr::tr("Without EF, mapping finds nodes that do not exist.");
    if (touches(Reg::TentativeId) && state.mapping)
        return Tr::tr("Mapping is using the Tentative ID register.");
    return {};
}

QString refusalToWrite(const QString& reason)
{
    return Tr::tr("Refused, nothing is written: %1").arg(reason);
}

Assessment assess(const ChipState& state, const Edit& edit)
{
    const Edit change = edit.against(state.values);
    if (const QString refusal = refusalOf(state, change); !refusal.isEmpty())
        return {.refusal = refusalToWrite(refusal)};
    return {.warnings = effectsOnNetwork(state, change) + effectsOnCapture(state, change)};
}

Assessment assessCommand(const ChipState& state, std::uint8_t value)
{
    Assessment assessment = judgeCommand(state, value);
    if (!assessment.refusal.isEmpty())
        assessment.refusal = Tr::tr("Refused, the command is not run: %1").arg(assessment.refusal);
    return assessment;
}

Assessment assessReset(const ChipState& state)
{
    QStringList warnings{
        Tr::tr("The adapter then starts afresh with the capture's first settings, which takes "
               "some seconds. Packets in that time are not captured.")};
    if (!state.passive)
        warnings += Tr::tr(
            "Starting it again can make the network reconfigure, which stops all traffic for a moment.");
    return {.warnings = warnings};
}

bool upsetsReceiver(std::uint8_t value)
{
    using namespace command;
    return (value & ~(PAGE | HALF_PAGE | BROADCASTS)) == ENABLE_RECEIVE || value == DISABLE_RECEIVER
        || value == CLEAR_RECEIVE_INTERRUPT || value == DEFINE_CONFIGURATION;
}

QString Adaptation::note() const
{
    if (leftOut.isEmpty())
        return {};
    return Tr::tr(
               "These settings of the profile were left out, because the adapter lacks them or the capture "
               "depends on them: %1.")
        .arg(leftOut.join(", "));
}

Adaptation adapt(const ChipState& state, const Profile& profile, const QStringList& keys)
{
    const Profile present = state.profile();
    Profile target = present;
    Adaptation adaptation;
    for (const Setting& setting : allSettings()) {
        if (setting.group == Setting::Group::Board)
            continue;
        std::optional<int> value = setting.get(profile);
        if (setting.key == "rate" && value) { // the adapter has the standard crystal
            if (!profile.rateOnLine()) {
                adaptation.leftOut += setting.title;
                continue;
            }
            value = int(*profile.rateOnLine());
        }
        if (!keys.contains(setting.key) || !value || !setting.isOfferedIn(profile) || !setting.holdsIn(target)
            || value == setting.get(target))
            continue;
        Profile trial = target;
        setting.set(trial, *value);
        const Edit step = Edit::between(target.registers, trial.registers);
        const bool isNeeded = step.empty() // given by command
            || (step.mask(Reg::Setup1) & setup1::RCVALL && !*value)
            || (step.mask(Reg::InterruptMask) != 0 && !state.passive)
            || (setting.key != "rate" && !firstHeld(state, step).isEmpty());
        if (isNeeded || !setting.isOfferedIn(target))
            adaptation.leftOut += setting.title;
        else
            target = trial;
    }
    adaptation.edit = Edit::between(present.registers, target.registers);
    return adaptation;
}

} // namespace arcscope::editor
