// Firmware as Intel HEX, and in a recording of a USB bus.

#include "core/text/decoding.h"
#include "core/trace/parser.h"
#include "device/usb/intel_hex.h"
#include "device/usb/recorded_firmware.h"
#include "device/usb22/identity.h"
#include "tests/fuzz/target.h"
#include "tests/support/bus_recording.h"

namespace arcscope::fuzz {

namespace {

usb::FirmwareImage imageIn(ByteView input)
{
    if (input.size() < 4 || !trace::Parser::recognises(input))
        return usb::parseIntelHex(text::decode(toByteArray(input), "input").text, "input");
    const Bytes start = take(input, 4);
    MemorySource rest(input);
    return usb::recordedFirmware(usb::readUsbRecording(start, rest), usb22::vendorId);
}

void feedFirmware(ByteView input)
{
    std::optional<usb::FirmwareImage> image;
    mayRefuse([&] { image = imageIn(input); });
    if (image)
        expect(usb::parseIntelHex(usb::toIntelHex(*image), "stored") == *image, "what is stored reads back");
}

QByteArrayList firmwareSeeds()
{
    using Format = test::BusRecording::Format;
    const QByteArray program = QByteArray::fromHex("020003") + QByteArray(61, 'p');
    usb::FirmwareImage image;
    image.write(0, viewOf(program));
    QByteArrayList seeds{usb::toIntelHex(image), ":020000040000FA\r\n" + usb::toIntelHex(image)};
    for (const Format format : {Format::UsbPcap, Format::EarlyUsbPcap, Format::Usbmon, Format::PaddedUsbmon,
                                Format::BigEndianUsbmon}) {
        test::BusRecording bus(format);
        bus.describe(5, usb22::vendorId);
        bus.run(5, program);
        bus.hold(5);
        bus.write(5, 0, program + QByteArray(2100, 'q')); // too long for a loader
        bus.hold(5, false);
        seeds << bus.pcap();
    }
    return seeds;
}

} // namespace

ARCSCOPE_FUZZ_TARGET("firmware", feedFirmware, firmwareSeeds)

} // namespace arcscope::fuzz
