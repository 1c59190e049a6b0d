#include "core/chip/driver_code.h"

#include "core/chip/c_source.h"
#include "core/chip/checks.h"
#include "core/chip/page_plan.h"
#include "core/chip/startup_code.h"
#include "core/platform/small_file.h"

namespace arcscope::chip {

namespace {

QString driverResource(CodeFile file)
{
    return QString::fromLatin1(platform::readSmallFile(":/driver/" + fileName(file) + ".in", 1 << 16));
}

QString driverHeader(const Profile& profile)
{
    const PagePlan plan = pagePlanOf(profile);
    const auto flag = [](bool isSet) { return QString::number(int(isSet)); };
    const std::pair<const char*, QString> values[] = {
        {"@START_DECLARATIONS@\n", c::startDeclarations(profile)},
        {"@START_SIGNATURE@", c::startSignature(profile)},
        {"@MAX_LENGTH@", profile.longPackets ? "508" : "253"},
        {"@BROADCASTS@", flag(profile.broadcasts)},
        {"@CHAINING@", flag(profile.has(Reg::Configuration, configuration::CCHEN))},
        {"@BUS_WIDTH@", profile.has(Reg::BusControl, bus::W16) ? "16" : "8"},
        {"@SWAP@", flag(profile.has(Reg::PointerLow, pointer::SWAP))},
        {"@RECEIVE_PAGES@", QString::number(plan.receivePages)},
        {"@TRANSMIT_ADDRESS@", "0x" + QString::number(plan.transmitAddress, 16)},
        {"@COMMAND_DELAY@", QString::number(c::commandDelay(profile))},
        {"@NEXT_ID@", flag(profile.has(Reg::InterruptMask, mask::NEW_NEXTID))},
    };
    QString header = driverResource(CodeFile::Header);
    for (const auto& [placeholder, value] : values)
        header.replace(placeholder, value);
    return c::heading(profile,
                      {"A driver for a " + c::chipAndRate(profile) + ". Written by Arcscope.",
                       "Build it from arcnet.c and arcnet_start.c."})
        + header;
}

} // namespace

QString fileName(CodeFile file)
{
    constexpr std::array names{"arcnet_start.c", "arcnet.h", "arcnet.c"};
    return names[std::size_t(file)];
}

QString generate(CodeFile file, const Profile& profile)
{
    requireValid(profile);
    if (file == CodeFile::StartUp)
        return startUpCode(profile);
    return file == CodeFile::Header ? driverHeader(profile) : driverResource(file);
}

} // namespace arcscope::chip
