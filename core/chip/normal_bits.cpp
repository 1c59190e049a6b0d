#include "core/chip/normal_bits.h"

#include "core/base/tr.h"

#include <algorithm>

namespace arcscope::chip {

namespace {

// Whether it is normal, and why.
using Judgement = std::optional<std::pair<bool, QString>>;

Judgement normalSince(const QString& reason)
{
    return std::pair(true, reason);
}

Judgement unusualSince(const QString& reason)
{
    return std::pair(false, reason);
}

Judgement judgeSetStatus(const Field& field)
{
    if (field.name == "POR")
        return unusualSince(Tr::tr("The chip was reset, and software has not cleared the flag."));
    if (field.name == "TEST")
        return unusualSince(Tr::tr("A working chip never sets it. Check the bus to the chip."));
    if (field.name == "RECON")
        return unusualSince(Tr::tr("A healthy ring reconfigures only when a node joins."));
    if (field.name == "RI" || field.name == "TRI")
        return normalSince(Tr::tr("It is set until software has collected a packet. If it stays set, no more "
                                  "packets are received."));
    return normalSince(field.name == "TA" ? Tr::tr("No packet is waiting to be sent.")
                                          : Tr::tr("It reports on the last packet that was sent."));
}

Judgement judgeSetDiagnostic(std::uint8_t bit, bool transmits)
{
    using namespace diagnostic;
    switch (bit) {
    case MYRECON:
        return transmits
            ? unusualSince(Tr::tr("This node made the ring reconfigure. It should do so only once, to join."))
            : normalSince(Tr::tr("With the transmitter off, the chip never gets the token. Nothing reaches "
                                 "the line."));
    case DUPID:
        return transmits
            ? normalSince(Tr::tr("On the ring, it marks each visit of the token. It is not a duplicate ID."))
            : unusualSince(Tr::tr("The transmitter is off, so another node answered to this ID."));
    case RCVACT: return normalSince(Tr::tr("A working line is always active."));
    case TOKEN: return normalSince(Tr::tr("Other nodes pass the token at this rate."));
    case EXCNAK: return unusualSince(Tr::tr("A destination keeps refusing this node's packet."));
    case TENTID: return normalSince(Tr::tr("The node in Tentative ID exists. Mapping uses this."));
    default: return normalSince(Tr::tr("It stays set after a reconfiguration until Next ID is read."));
    }
}

Judgement judgeClearDiagnostic(std::uint8_t bit, std::uint8_t all)
{
    using namespace diagnostic;
    if (bit == RCVACT)
        return unusualSince(Tr::tr("Nothing was received. Check the cable and the receiver."));
    if (bit == TOKEN && (all & RCVACT))
        return unusualSince(Tr::tr("The line is active without a token: the rate is wrong, the wiring is "
                                   "bad, or this node is alone."));
    return std::nullopt;
}

} // namespace

std::vector<BitMark> markBits(Model model, const RegisterValues& values)
{
    const bool transmits = values[Reg::Configuration] & configuration::TXEN;
    std::vector<BitMark> marks;
    for (const Reg reg : {Reg::Status, Reg::Diagnostic}) {
        for (const Field* field : registerOf(reg).fieldsOf(model, values)) {
            const bool isSet = values[reg] & field->mask;
            Judgement judgement;
            if (reg == Reg::Diagnostic) {
                judgement = isSet ? judgeSetDiagnostic(field->mask, transmits)
                                  : judgeClearDiagnostic(field->mask, values[reg]);
            } else if (isSet) {
                judgement = judgeSetStatus(*field);
            }
            if (judgement)
                marks.push_back({reg, field->mask, field->name, judgement->first, judgement->second});
        }
    }
    return marks;
}

const BitMark* findMark(const std::vector<BitMark>& marks, Reg reg, std::uint8_t mask)
{
    const auto found = std::ranges::find_if(
        marks, [&](const BitMark& mark) { return mark.reg == reg && mark.mask == mask; });
    return found == marks.end() ? nullptr : &*found;
}

QString describe(const BitMark& mark)
{
    return (mark.isNormal ? Tr::tr("Normal: %1") : Tr::tr("Unusual: %1")).arg(mark.reason);
}

} // namespace arcscope::chip
