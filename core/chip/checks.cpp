#include "core/chip/checks.h"

#include "core/arcnet/packet.h"
#include "core/base/bytes.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/chip/crystal.h"
#include "core/chip/line_bits.h"
#include "core/chip/page_plan.h"

#include <bit>

namespace arcscope::chip {

namespace {

using arcnet::DataRate;
using Problems = std::vector<Problem>;
constexpr auto forbidden = Problem::Severity::Error;
constexpr auto doubtful = Problem::Severity::Warning;

auto settingBitsTo(Reg reg, std::uint8_t mask, std::uint8_t bits)
{
    return [=](Profile& profile) { profile.set(reg, mask, bits); };
}

auto settingRateTo(DataRate rate)
{
    return [=](Profile& profile) { profile.setRate(rate); };
}

QString useRate(DataRate rate)
{
    return Tr::tr("Use %1").arg(describe(rate));
}

bool isTooFast(const Profile& profile)
{
    return rateOf(0, profile.registers[Reg::Setup2]) > topRate(profile.model);
}

void checkClock(const Profile& profile, Problems& problems)
{
    const std::uint8_t multiplier = profile.registers[Reg::Setup2] & setup2::CKUP;
    if (isTooFast(profile)) {
        const DataRate top = topRate(profile.model);
        problems.push_back(
            {forbidden, "rate-too-high",
             profile.otherCrystal
                 ? Tr::tr("With this crystal, that rate needs a clock that the %1 does not have.")
                       .arg(title(profile.model))
                 : Tr::tr("The %1 runs at %2 at most. Only the COM20022 reaches 10 Mbit/s.")
                       .arg(title(profile.model), describe(top)),
             profile.otherCrystal ? Tr::tr("Use the standard crystal, and %1").arg(describe(top))
                                  : useRate(top),
             [top](Profile& fixed) {
                 fixed.otherCrystal.reset();
                 fixed.setRate(top);
             }});
        return;
    }
    if (!rateOf(0, multiplier)) {
        problems.push_back({forbidden, "reserved-multiplier",
                            Tr::tr("CKUP = 2 is reserved: the clock multiplier makes only 40 and 80 MHz."),
                            useRate(DataRate::Mbit5), settingRateTo(DataRate::Mbit5)});
    }
    if (!rateOf(profile.registers[Reg::Setup1], 0)) {
        problems.push_back(
            {forbidden, "reserved-prescaler",
             Tr::tr("A prescaler above CKP = 4 is reserved: 156.25 kbit/s is the lowest rate."),
             useRate(DataRate::Kbit156), settingRateTo(DataRate::Kbit156)});
    } else if (multiplier != 0 && profile.has(Reg::Setup1, setup1::CKP)) {
        problems.push_back({forbidden, "prescaler-with-multiplier",
                            Tr::tr("The prescaler must be 0 while the clock multiplier is on."),
                            Tr::tr("Clear the prescaler"), settingBitsTo(Reg::Setup1, setup1::CKP, 0)});
    }

    const bool isFastest = multiplier == setup2::CKUP_80MHZ;
    const bool isDoubled =
        profile.model == Model::Com20051 && profile.has(Reg::InterruptRouting, routing::MBPS5);
    if ((isFastest || isDoubled) && !profile.has(Reg::Setup1, setup1::SLOWARB)) {
        problems.push_back(
            {forbidden, "slow-arbitration",
             Tr::tr("At %1 the %2 needs slow arbitration (SLOWARB), or accesses to its RAM may fail.")
                 .arg(describe(topRate(profile.model)), title(profile.model)),
             Tr::tr("Set SLOWARB"), settingBitsTo(Reg::Setup1, setup1::SLOWARB, setup1::SLOWARB)});
    }
    if (isFastest && !profile.has(Reg::Setup2, setup2::EF)) {
        problems.push_back(
            {forbidden, "enhanced-functions",
             Tr::tr("Above 5 Mbit/s the enhanced functions (EF) must be on, or the pause between "
                    "two interrupts is too short to be seen."),
             Tr::tr("Set EF"), settingBitsTo(Reg::Setup2, setup2::EF, setup2::EF)});
    }
}

// COM20022I datasheet, 6.11; COM20051I, "Clock Speed".
void checkCrystal(const Profile& profile, Problems& problems)
{
    if (!profile.otherCrystal)
        return;
    const int standard = standardCrystal(profile.model);
    const auto add = [&](Problem::Severity severity, const char* code, const QString& message) {
        problems.push_back({severity, code, message, Tr::tr("Use %1").arg(describeCrystal(standard)),
                            [](Profile& fixed) { fixed.otherCrystal.reset(); }});
    };
    if (profile.model == Model::Com20051) {
        add(profile.crystal() > standard ? forbidden : doubtful, "crystal-range",
            Tr::tr(
                "The COM20051 is specified only for a crystal of 40 MHz, which also clocks its processor."));
    } else if (profile.crystal() < standard / 2 || profile.crystal() > standard) {
        add(forbidden, "crystal-range", Tr::tr("The crystal frequency must be from 10 to 20 MHz."));
    } else if (profile.has(Reg::Setup2, setup2::CKUP)) {
        add(forbidden, "crystal-with-multiplier", Tr::tr("The clock multiplier needs a crystal of 20 MHz."));
    }
    if (profile.rate() && !profile.rateOnLine()) {
        add(doubtful, "unusual-rate",
            Tr::tr("%1 is not a standard ARCNET rate. Every node needs such a crystal, and a USB22 cannot "
                   "capture it.")
                .arg(describeRate(*profile.bitsPerSecond())));
    }
}

void checkMedium(const Profile& profile, Problems& problems)
{
    if (profile.medium() == Medium::Backplane && profile.has(Reg::Setup1, setup1::P1MODE)) {
        problems.push_back({doubtful, "push-pull-on-shared-wire",
                            Tr::tr("On a backplane all nodes share one wire, so push-pull outputs would "
                                   "drive it against each other."),
                            Tr::tr("Clear P1MODE"), settingBitsTo(Reg::Setup1, setup1::P1MODE, 0)});
    }
    const std::optional<arcnet::Signalling> usual = usualSignalling(profile.medium());
    if (!usual || usual == signallingOf(profile.registers[Reg::Configuration]))
        return;
    const bool isBackplane = usual == arcnet::Signalling::Backplane;
    const QString message =
        Tr::tr("The medium “%1” usually needs %2 signalling.").arg(title(profile.medium()), keyword(*usual));
    if (isBackplane || profile.rateOnLine() == DataRate::Kbit2500) {
        problems.push_back({doubtful, "medium-signalling", message,
                            Tr::tr("Use %1 signalling").arg(keyword(*usual)),
                            settingBitsTo(Reg::Configuration, configuration::BACKPLANE,
                                          isBackplane ? configuration::BACKPLANE : 0)});
    } else { // Dipulse signalling does not work at this rate, so the medium is the likelier mistake.
        problems.push_back({doubtful, "medium-signalling", message, Tr::tr("Leave the medium unstated"),
                            [](Profile& fixed) { fixed.statedMedium.reset(); }});
    }
}

void checkMemory(const Profile& profile, Problems& problems)
{
    if (profile.model == Model::Com20051 && profile.registers[Reg::AddressDecode] == 0) {
        problems.push_back({doubtful, "register-page-zero",
                            Tr::tr("At page 0 the registers share their addresses with any external RAM that "
                                   "starts at 0x0000, and accesses to both go wrong."),
                            Tr::tr("Use page 0x80"), settingBitsTo(Reg::AddressDecode, 0xFF, 0x80)});
    }
    if (profile.has(Reg::Configuration, configuration::CCHEN) && pagePlanOf(profile).offered < 2) {
        problems.push_back(
            {doubtful, "chaining-one-page",
             Tr::tr("The RAM holds only two long packets, and sending needs one page. So only one "
                    "page can be offered, and command chaining gains nothing."),
             Tr::tr("Clear CCHEN"), settingBitsTo(Reg::Configuration, configuration::CCHEN, 0)});
    }
}

void checkBitsExist(const Profile& profile, Problems& problems)
{
    for (const Register& reg : allRegisters()) {
        std::uint8_t stray =
            profile.registers[reg.id] & settingBits(reg.id) & ~reg.definedBits(profile.model);
        if (reg.id == Reg::Setup2 && isTooFast(profile))
            stray &= ~(setup2::CKUP | setup2::EF); // told already
        for (const Field& field : reg.fields) {
            if (!(stray & field.mask) || !field.holdsWith(profile.registers))
                continue;
            stray &= ~field.mask;
            problems.push_back({forbidden, "not-on-this-chip",
                                Tr::tr("“%1” (%2) cannot be set on the %3, which has no %4 in a %5 register.")
                                    .arg(field.title, field.key.isEmpty() ? reg.key : field.key,
                                         title(profile.model), field.name, reg.title),
                                Tr::tr("Clear %1").arg(field.name), settingBitsTo(reg.id, field.mask, 0)});
        }
        if (stray != 0) {
            problems.push_back({forbidden, "undefined-bits",
                                Tr::tr("The bits %1 of %2 are undefined, and must be written as 0.")
                                    .arg(hexByte(stray), reg.title),
                                Tr::tr("Clear them"), settingBitsTo(reg.id, stray, 0)});
        }
    }
}

void checkLine(const Profile& profile, Problems& problems)
{
    const bool isDipulse = !profile.has(Reg::Configuration, configuration::BACKPLANE);
    if (isDipulse && profile.rate() && profile.rateOnLine() != DataRate::Kbit2500
        && profile.medium() != Medium::Fibre) {
        problems.push_back(
            {doubtful, "dipulse-rate",
             Tr::tr("The hybrids that dipulse signalling drives are made for 2.5 Mbit/s only."),
             Tr::tr("Use backplane signalling"),
             settingBitsTo(Reg::Configuration, configuration::BACKPLANE, configuration::BACKPLANE)});
    }
    if (isDipulse && profile.has(Reg::Setup1, setup1::P1MODE)) {
        problems.push_back({doubtful, "push-pull-unused",
                            Tr::tr("The push-pull output has an effect only with backplane signalling."),
                            Tr::tr("Clear P1MODE"), settingBitsTo(Reg::Setup1, setup1::P1MODE, 0)});
    }
    if (profile.model != Model::Com20051
        && maxNodesOf(profile.registers[Reg::Setup2]) == arcnet::MaxNodes::UpTo16
        && profile.id() != arcnet::NodeId(255)) {
        problems.push_back(
            {doubtful, "needs-node-255",
             Tr::tr("The timer for 16 nodes works only if the network has a node 255. Without one, it "
                    "can fire before the ring has formed."),
             Tr::tr("Allow for 32 nodes"),
             settingBitsTo(Reg::Setup2, setup2::RCNTM, setup2Bits({.maxNodes = arcnet::MaxNodes::UpTo32}))});
    }
    // A node that is invited early in a reconfiguration gets no further token until the reconfiguration ends.
    if (const std::optional<Limits> limits = limitsOf(profile);
        limits && limits->lostToken < limits->shortestReconfiguration) {
        problems.push_back({forbidden, "timer-too-short",
                            Tr::tr("With these timeouts a reconfiguration takes longer than the lost-token "
                                   "time, so the ring never forms."),
                            Tr::tr("Allow for 255 nodes"), settingBitsTo(Reg::Setup2, setup2::RCNTM, 0)});
    }
    if (profile.model == Model::Com20051 && profile.has(Reg::Setup1, setup1::ET3)) {
        problems.push_back({doubtful, "short-timeouts",
                            Tr::tr("Timeouts cut to a third are outside the ARCNET standard. All nodes must "
                                   "use the same timeouts, and only a COM20051 supports these."),
                            Tr::tr("Clear ET3"), settingBitsTo(Reg::Setup1, setup1::ET3, 0)});
    }
}

void checkBus(const Profile& profile, Problems& problems)
{
    if (dmaModeOf(profile.registers) == DmaMode::BurstByCycles && profile.registers[Reg::DmaCount] == 1) {
        problems.push_back({forbidden, "dma-burst-cycles",
                            Tr::tr("A DMA burst must be 2 to 256 cycles long. 1 is forbidden."),
                            Tr::tr("Use 2 cycles"), settingBitsTo(Reg::DmaCount, 0xFF, 2)});
    }
    if (profile.has(Reg::PointerLow, pointer::SWAP) && !profile.has(Reg::BusControl, bus::W16)) {
        problems.push_back({doubtful, "swap-unused", Tr::tr("Bytes can be swapped only on a 16-bit bus."),
                            Tr::tr("Clear SWAP"), settingBitsTo(Reg::PointerLow, pointer::SWAP, 0)});
    }
}

void checkInterrupts(const Profile& profile, Problems& problems)
{
    if (profile.model == Model::Com20022 && profile.has(Reg::InterruptMask, mask::DMAEND)) {
        problems.push_back(
            {doubtful, "dma-interrupt-at-once",
             Tr::tr("DMAEND is active whenever no transfer runs, so this interrupt fires at once. "
                    "Unmask it after starting a transfer."),
             Tr::tr("Mask DMAEND"), settingBitsTo(Reg::InterruptMask, mask::DMAEND, 0)});
    }
    if (profile.has(Reg::InterruptMask, mask::TA) && !profile.has(Reg::Configuration, configuration::CCHEN)) {
        problems.push_back(
            {doubtful, "transmit-interrupt-at-once",
             Tr::tr("Without command chaining, TA is set whenever nothing waits to be sent, so this "
                    "interrupt fires at once. Unmask it after Enable Transmit."),
             Tr::tr("Mask TA"), settingBitsTo(Reg::InterruptMask, mask::TA, 0)});
    }
    if (profile.model != Model::Com20051)
        return;
    constexpr std::uint8_t allRoutes = routing::INT0 | routing::INT1 | routing::EXT;
    const std::uint8_t routes = profile.registers[Reg::InterruptRouting] & allRoutes;
    if (std::popcount(routes) > 1) {
        problems.push_back(
            {doubtful, "several-routes",
             Tr::tr("The interrupt takes only one route: INT0 before INT1, and INT1 before port 1."),
             Tr::tr("Keep the route in effect"),
             settingBitsTo(Reg::InterruptRouting, allRoutes, routes & -routes)});
    }
    if (routes == 0 && profile.registers[Reg::InterruptMask] != 0) {
        problems.push_back(
            {doubtful, "interrupt-unrouted", Tr::tr("Interrupts are unmasked, but routed nowhere."),
             Tr::tr("Route them to INT0"), settingBitsTo(Reg::InterruptRouting, allRoutes, routing::INT0)});
    }
}

} // namespace

std::vector<Problem> checkLoad(const Profile& profile, Load load)
{
    const std::optional<arcnet::LineSettings> line = profile.line();
    if (!line)
        return {};
    Problems problems;
    const auto addTimerProblem = [&](const char* code, const QString& message) {
        problems.push_back({forbidden, code, message, Tr::tr("Allow for 255 nodes"),
                            settingBitsTo(Reg::Setup2, setup2::RCNTM, 0)});
    };
    if (!arcnet::isValidLength(load.packetLength)) {
        problems.push_back({forbidden, "packet-length",
                            Tr::tr("A packet holds 1 to 253 or 257 to 508 bytes."),
                            Tr::tr("Pad it to 257 bytes")});
    } else if (arcnet::isLongPacket(load.packetLength) && !profile.longPackets) {
        problems.push_back(
            {forbidden, "needs-long-packets", Tr::tr("Packets of this length need long packets switched on."),
             Tr::tr("Switch long packets on"), [](Profile& fixed) { fixed.longPackets = true; }});
    }
    const Duration rotation = performanceOf(profile, load)->worstRotation;
    if (const Duration lostToken = limitsOf(profile)->lostToken; rotation >= lostToken) {
        addTimerProblem(
            "rotation-too-long",
            Tr::tr("At full load a token rotation takes %1, which exceeds the lost-token time of %2. "
                   "The ring then reconfigures again and again.")
                .arg(arcscope::describe(rotation), arcscope::describe(lostToken)));
    }
    if (load.nodes > int(line->maxNodes))
        addTimerProblem("too-many-nodes",
                        Tr::tr("The lost-token timer allows for only %1 nodes.").arg(int(line->maxNodes)));
    if (const std::optional<int> most = segmentOf(profile)->nodes; most && load.nodes > *most) {
        problems.push_back(
            {doubtful, "segment-nodes",
             Tr::tr("%1 nodes cannot share one segment: the cabling limit for %2 is %3 nodes.")
                 .arg(QString::number(load.nodes), title(profile.medium()), QString::number(*most)),
             Tr::tr("Join at least %1 segments with repeaters or hubs")
                 .arg((load.nodes + *most - 1) / *most)});
    }
    return problems;
}

std::vector<Problem> check(const Profile& profile, std::optional<Load> load)
{
    Problems problems;
    for (const auto rules : {checkClock, checkCrystal, checkBitsExist, checkLine, checkMedium, checkMemory,
                             checkBus, checkInterrupts})
        rules(profile, problems);
    if (load)
        std::ranges::move(checkLoad(profile, *load), std::back_inserter(problems));
    std::ranges::stable_partition(problems, &Problem::isError);
    return problems;
}

bool isValid(const Profile& profile, std::optional<Load> load)
{
    return std::ranges::none_of(check(profile, load), &Problem::isError);
}

void requireValid(const Profile& profile)
{
    for (const Problem& problem : check(profile)) {
        if (problem.isError())
            throw Error(Error::Kind::Input, problem.message, problem.fixTitle + '.');
    }
}

} // namespace arcscope::chip
