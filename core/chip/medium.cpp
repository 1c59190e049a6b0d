#include "core/chip/medium.h"

#include "core/base/tr.h"

namespace arcscope::chip {

Segment segmentOf(Medium medium, double bitsPerSecond)
{
    const auto feet = [](int length) { return qRound(length * 0.3048); };
    switch (medium) {
    case Medium::Rs485:
        // The datasheets stop at 2.5 Mbit/s. The lower rate has the wiring rules of ARC156.
        if (bitsPerSecond <= arcnet::bitsPerSecond(arcnet::DataRate::Kbit156))
            return {feet(2000), 32, arcnet::DataRate::Kbit156};
        return {feet(900), 32};
    case Medium::IsolatedRs485: return {feet(700), 12};
    case Medium::CoaxStar: return {feet(2000)};
    case Medium::CoaxBus: return {feet(1000), 8};
    case Medium::TwistedPair: return {feet(400), 10};
    case Medium::Fibre: return {3000};
    case Medium::Backplane: break;
    }
    return {};
}

std::optional<arcnet::Signalling> usualSignalling(Medium medium)
{
    if (medium == Medium::Fibre)
        return std::nullopt;
    const bool hasHybrid =
        medium == Medium::CoaxStar || medium == Medium::CoaxBus || medium == Medium::TwistedPair;
    return hasHybrid ? arcnet::Signalling::Dipulse : arcnet::Signalling::Backplane;
}

QString keyword(Medium medium)
{
    constexpr std::array words{"rs485",        "isolated-rs485", "coax-star", "coax-bus",
                               "twisted-pair", "fibre",          "backplane"};
    return words[std::size_t(medium)];
}

QString title(Medium medium)
{
    switch (medium) {
    case Medium::Rs485: return "RS-485";
    case Medium::IsolatedRs485: return Tr::tr("Isolated RS-485");
    case Medium::CoaxStar: return Tr::tr("Coax star");
    case Medium::CoaxBus: return Tr::tr("Coax bus");
    case Medium::TwistedPair: return Tr::tr("Twisted pair with hybrids");
    case Medium::Fibre: return Tr::tr("Optical fibre");
    case Medium::Backplane: break;
    }
    return Tr::tr("Backplane wire");
}

} // namespace arcscope::chip
