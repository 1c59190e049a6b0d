#include "device/usb/firmware_image.h"

#include "core/base/tr.h"

namespace arcscope::usb {

namespace {

constexpr std::uint64_t programRamEnd = 0x4000;
constexpr std::uint64_t scratchRamStart = 0xE000;
constexpr std::uint64_t scratchRamEnd = 0xE200;

// The one release of the firmware that has been recorded fills every address up to this.
constexpr std::uint32_t lastRecordedAddress = 0x1940;

constexpr std::size_t bytesPerRequest = 16; // as the vendor's driver sends them

} // namespace

void FirmwareImage::write(std::uint32_t address, ByteView bytes)
{
    const std::uint64_t end = std::uint64_t(address) + bytes.size();
    if (!bytes.empty() && end > programRamEnd && (address < scratchRamStart || end > scratchRamEnd)) {
        throw Error(Error::Kind::Input,
                    Tr::tr("The bytes at %1 to %2 go outside the adapter's internal RAM, which is 0x0000 to "
                           "0x3FFF and 0xE000 to 0xE1FF.")
                        .arg(hexAddress(address), hexAddress(std::uint32_t(end - 1))),
                    Tr::tr("Is this firmware for a USB22?"));
    }
    for (const std::uint8_t byte : bytes)
        m_bytes[address++] = byte;
}

bool FirmwareImage::contradicts(std::uint32_t address, ByteView bytes) const
{
    for (const std::uint8_t byte : bytes) {
        const auto found = m_bytes.find(address++);
        if (found != m_bytes.end() && found->second != byte)
            return true;
    }
    return false;
}

void FirmwareImage::checkComplete() const
{
    if (m_bytes.empty())
        throw Error(Error::Kind::Input, Tr::tr("The firmware is empty."));
    if (!m_bytes.contains(0)) {
        throw Error(
            Error::Kind::Input,
            Tr::tr("The firmware is incomplete: it has nothing at 0x0000, where the processor starts."));
    }

    // A linker may leave gaps, so one shows a loss only in an image that is known to have none.
    if (m_bytes.rbegin()->first == lastRecordedAddress && size() <= lastRecordedAddress) {
        const auto gap = std::uint32_t(pieces(size()).front().bytes.size());
        throw Error(Error::Kind::Input,
                    Tr::tr("The firmware is incomplete: bytes are missing at %1.").arg(hexAddress(gap)));
    }
}

std::vector<FirmwareImage::Piece> FirmwareImage::pieces(std::size_t longest) const
{
    std::vector<Piece> all;
    for (const auto& [address, byte] : m_bytes) {
        if (all.empty() || all.back().bytes.size() == longest
            || all.back().address + all.back().bytes.size() != address)
            all.push_back({.address = std::uint16_t(address)});
        all.back().bytes.push_back(byte);
    }
    return all;
}

QString hexAddress(std::uint32_t address)
{
    return "0x" + QString::number(address, 16).toUpper().rightJustified(4, '0');
}

QString describe(const FirmwareImage& image)
{
    const auto runs = image.pieces(image.size());
    if (runs.empty())
        return Tr::tr("no bytes");
    const auto last = std::uint32_t(runs.back().address + runs.back().bytes.size() - 1);
    return Tr::tr("%n byte(s) at %1 to %2", nullptr, image.size())
        .arg(hexAddress(runs.front().address), hexAddress(last));
}

void loadFirmware(UsbLink& link, const FirmwareImage& image)
{
    link.vendorWrite(fx2::loadRequest, fx2::cpucs, Bytes{fx2::holdInReset});
    for (const FirmwareImage::Piece& piece : image.pieces(bytesPerRequest))
        link.vendorWrite(fx2::loadRequest, piece.address, piece.bytes);
    try {
        link.vendorWrite(fx2::loadRequest, fx2::cpucs, Bytes{0});
    } catch (const Error&) {
        // The firmware may leave the bus before the request is acknowledged. Its return is the proof.
    }
}

} // namespace arcscope::usb
