#include "device/emulator/chip/chip_routines.h"

namespace arcscope::emulator {

using chip::Address;

void writeSub(Chip& chip, chip::Sub sub, std::uint8_t value)
{
    if (chip.variant().hasSubAddressRegister) {
        chip.write(Address::SubAddress, std::uint8_t(sub));
    } else {
        const std::uint8_t configuration = chip.read(Address::Configuration) & ~chip::configuration::SUBAD;
        chip.write(Address::Configuration, configuration | std::uint8_t(sub));
    }
    chip.write(Address::Selected, value);
}

void loadPointer(Chip& chip, unsigned address, bool reading)
{
    chip.write(Address::PointerHigh,
               (reading ? chip::pointer::RDDATA : 0) | chip::pointer::AUTOINC | address >> 8);
    chip.write(Address::PointerLow, std::uint8_t(address));
}

void writePage(Chip& chip, unsigned pageAddress, arcnet::NodeId destination, ByteView data)
{
    const bool isLong = arcnet::isLongPacket(data.size());
    const unsigned offset = (isLong ? 512 : 256) - data.size();
    loadPointer(chip, pageAddress + 1, false);
    chip.write(Address::Data, destination.value());
    if (isLong)
        chip.write(Address::Data, 0);
    chip.write(Address::Data, std::uint8_t(offset));
    loadPointer(chip, pageAddress + offset, false);
    for (const std::uint8_t byte : data)
        chip.write(Address::Data, byte);
}

void readPage(Chip& chip, unsigned pageAddress, arcnet::Packet& packet)
{
    loadPointer(chip, pageAddress, true);
    packet.source = arcnet::NodeId(chip.read(Address::Data));
    packet.destination = arcnet::NodeId(chip.read(Address::Data));
    const unsigned count = chip.read(Address::Data);
    const unsigned offset = count != 0 ? count : chip.read(Address::Data);
    packet.data.resize((count != 0 ? 256 : 512) - offset);
    loadPointer(chip, pageAddress + offset, true);
    for (std::uint8_t& byte : packet.data)
        byte = chip.read(Address::Data);
}

} // namespace arcscope::emulator
