#include "device/controller/wake.h"

#include "core/base/tr.h"
#include "core/chip/line_bits.h"

namespace arcscope::controller {

using namespace chip;

namespace {

// Without EF an old Tentative ID lingers (10.2), and without NOSYNC the core waits for an idle line (6.2.13).
constexpr std::uint8_t listeningSetup2 = setup2::EF | setup2::NOSYNC;

// The revision test is that of the COM20020I datasheet, appendix C. Only the COM20022 has a DMA count.
Task<QString> identify(Controller& chip)
{
    co_await chip.write(Address::SubAddress, std::uint8_t(Sub::Setup1));
    const std::uint8_t mirrored = co_await chip.read(Address::Configuration);
    if ((mirrored & configuration::SUBAD) != std::uint8_t(Sub::Setup1))
        co_return "COM20020 rev B";

    constexpr std::uint8_t pattern = 0x5A;
    co_await chip.write(Sub::DmaCount, pattern);
    const std::uint8_t count = co_await chip.read(Sub::DmaCount);
    co_await chip.write(Sub::DmaCount, 0);
    if (count == pattern)
        co_return "COM20022";

    constexpr std::uint8_t revisionD = 0x80;
    co_await chip.write(Address::SubAddress, revisionD);
    const std::uint8_t kept = co_await chip.read(Address::SubAddress);
    co_return kept == revisionD ? "COM20020 rev D" : "COM20020 rev C";
}

} // namespace

Task<ChipCheck> wake(Context& context)
{
    Controller& chip = context.chip;
    ChipCheck check;
    const std::uint8_t settings = configurationBits(context.ring.line);
    co_await chip.write(Address::Configuration, settings | configuration::RESET);
    co_await chip.write(Sub::NodeId, 0);
    co_await chip.write(Address::Configuration, settings);
    const std::uint8_t kept = co_await chip.read(Address::Configuration);
    if ((kept & ~configuration::SUBAD) != settings) {
        throw Error(Error::Kind::Device,
                    Tr::tr("The adapter's chip does not keep its settings: %1 was written and %2 read back.")
                        .arg(hexByte(settings), hexByte(kept)),
                    Tr::tr("Unplug it, plug it in again and retry."));
    }
    const std::uint8_t afterReset = co_await chip.read(Address::Status);
    check.resetState = (afterReset & status::AFTER_RESET_MASK) == status::AFTER_RESET;
    check.name = co_await identify(chip);

    const std::uint8_t clock =
        co_await chip.change(Sub::Setup2, std::uint8_t(~setup2::CKUP), listeningSetup2);
    std::optional<arcnet::DataRate> lockedRate;
    if (clock & setup2::CKUP)
        lockedRate = rateOf(0, clock);
    context.ring.line.rate = lockedRate.value_or(arcnet::DataRate::Kbit2500);
    co_await chip.write(Sub::Setup1, setup1Bits(context.ring.line.rate));

    co_await chip.pointAt(0, false);
    co_await chip.write(Address::Data, 0); // so that an old signature cannot pass for a new one
    co_await chip.write(Sub::NodeId, context.ring.id.value());
    co_await context.scheduler.sleep(1ms);
    co_await chip.pointAt(0, true);
    const std::uint8_t first = co_await chip.read(Address::Data);
    const std::uint8_t second = co_await chip.read(Address::Data);
    check.signature = first == ramSignature && second == context.ring.id.value();
    co_await chip.command(command::CLEAR_FLAGS | command::FLAG_POR | command::FLAG_RECON);
    co_return check;
}

// The multiplier stops the clock, which must be started again after a millisecond (table 6.11).
Task<> tune(Context& context, arcnet::DataRate rate)
{
    Controller& chip = context.chip;
    const bool changesClock = needsMultiplier(rate) && rate != context.ring.line.rate;
    context.ring.line.rate = rate;
    co_await chip.write(Sub::Setup1, setup1Bits(rate));
    if (changesClock) {
        co_await chip.write(Sub::Setup2, setup2Bits(context.ring.line) | listeningSetup2);
        co_await context.scheduler.sleep(2ms);
        co_await chip.command(command::START_OPERATION);
    }
}

Task<> putToSleep(Context& context)
{
    co_await context.chip.write(Sub::NodeId, 0);
    co_await context.chip.write(Sub::TentativeId, 0);
    co_await context.chip.changeConfiguration(configuration::CCHEN, 0);
}

Task<bool> leaveRing(Context& context)
{
    const auto turn = co_await context.chip.takeTurn();
    for (int attempt = 0; attempt < 4; ++attempt) {
        const std::uint8_t value = co_await context.chip.read(Address::Configuration);
        if (!(value & configuration::TXEN)) {
            context.ring.transmitter = context.ring.member = false;
            co_return attempt > 0;
        }
        co_await context.chip.write(Address::Configuration, value & ~configuration::TXEN);
    }
    throw Error(Error::Kind::Device, Tr::tr("The adapter's transmitter will not switch off."),
                Tr::tr("Unplug the adapter to take it off the ring."));
}

} // namespace arcscope::controller
