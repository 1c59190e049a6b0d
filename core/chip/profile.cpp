#include "core/chip/profile.h"

#include "core/chip/crystal.h"
#include "core/chip/line_bits.h"

#include <algorithm>

namespace arcscope::chip {

using arcnet::DataRate;

namespace {

bool needsSlowArbitration(Model model, DataRate rate)
{
    return rate >= (model == Model::Com20051 ? DataRate::Mbit5 : DataRate::Mbit10);
}

} // namespace

int Profile::crystal() const
{
    return otherCrystal.value_or(standardCrystal(model));
}

void Profile::setCrystal(int hertz)
{
    otherCrystal = hertz == standardCrystal(model) ? std::nullopt : std::optional(hertz);
}

double Profile::clockFactor() const
{
    return double(crystal()) / standardCrystal(model);
}

Medium Profile::medium() const
{
    return statedMedium.value_or(has(Reg::Configuration, configuration::BACKPLANE) ? Medium::Rs485
                                                                                   : Medium::CoaxStar);
}

std::optional<DataRate> Profile::rate() const
{
    if (!has(Reg::InterruptRouting, routing::MBPS5))
        return rateOf(registers[Reg::Setup1], registers[Reg::Setup2]);
    // Unlike the others, the COM20051I may divide its doubled clock (its datasheet, "Data Rates").
    const std::optional<DataRate> undoubled = rateOf(registers[Reg::Setup1], 0);
    return undoubled ? std::optional(DataRate(int(*undoubled) + 1)) : std::nullopt;
}

std::optional<arcnet::LineSettings> Profile::line() const
{
    const std::optional<DataRate> dataRate = rate();
    if (!dataRate)
        return std::nullopt;
    const std::uint8_t bits = registers[Reg::Configuration];
    return arcnet::LineSettings{*dataRate, timeoutsOf(bits), maxNodesOf(registers[Reg::Setup2]),
                                signallingOf(bits)};
}

std::optional<double> Profile::bitsPerSecond() const
{
    const std::optional<DataRate> nominal = rate();
    return nominal ? std::optional(arcnet::bitsPerSecond(*nominal) * clockFactor()) : std::nullopt;
}

std::optional<DataRate> Profile::rateOnLine() const
{
    return arcnet::dataRateOf(qRound64(bitsPerSecond().value_or(0)));
}

std::optional<arcnet::NodeId> Profile::id() const
{
    const arcnet::NodeId id(registers[Reg::NodeId]);
    return id.isBroadcast() ? std::nullopt : std::optional(id);
}

void Profile::setRate(DataRate newRate)
{
    const std::optional<DataRate> old = rate();
    if ((old && needsSlowArbitration(model, *old)) || has(Reg::InterruptRouting, routing::MBPS5))
        set(Reg::Setup1, setup1::SLOWARB, 0);
    if (old == DataRate::Mbit10)
        set(Reg::Setup2, setup2::EF, 0);

    const bool doubles = model == Model::Com20051 && newRate == DataRate::Mbit5;
    set(Reg::InterruptRouting, routing::MBPS5, doubles ? routing::MBPS5 : 0);
    set(Reg::Setup1, setup1::CKP, setup1Bits(newRate));
    set(Reg::Setup2, setup2::CKUP, 0);
    if (!doubles)
        registers[Reg::Setup2] |= setup2Bits({.rate = newRate});
    if (needsSlowArbitration(model, newRate))
        registers[Reg::Setup1] |= setup1::SLOWARB;
}

void Profile::setModel(Model newModel)
{
    if (newModel == model)
        return;
    const std::optional<DataRate> kept = rate();
    const double factor = clockFactor();
    if (kept)
        setRate(DataRate::Kbit2500);
    model = newModel;
    setCrystal(qRound(std::clamp(factor * standardCrystal(model), 1e6, 100e6)));
    if (kept)
        setRate(*kept);
}

std::uint8_t settingBits(Reg reg)
{
    switch (reg) {
    case Reg::Configuration: return configuration::CCHEN | configuration::ET | configuration::BACKPLANE;
    case Reg::PointerLow: return pointer::SWAP;
    case Reg::InterruptMask:
    case Reg::NodeId:
    case Reg::Setup1:
    case Reg::Setup2:
    case Reg::BusControl:
    case Reg::DmaCount:
    case Reg::InterruptRouting:
    case Reg::AddressDecode: return 0xFF;
    default: return 0;
    }
}

std::vector<const Register*> settingRegistersOf(Model model)
{
    std::vector<const Register*> found = registersOf(model);
    std::erase_if(found, [&](const Register* reg) {
        return settingBits(reg->id) == 0 || (reg->id == Reg::PointerLow && model != Model::Com20022);
    });
    return found;
}

} // namespace arcscope::chip
