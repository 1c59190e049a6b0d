#include "device/usb/usb_recording.h"

#include "core/base/tr.h"
#include "core/trace/parser.h"

#include <map>

namespace arcscope::usb {

namespace {

constexpr auto usbmonLink = trace::LinkType(189);
constexpr auto paddedUsbmonLink = trace::LinkType(220);
constexpr auto usbPcapLink = trace::LinkType(249);

constexpr std::uint8_t controlType = 2; // in both formats
constexpr std::size_t setupSize = 8;

// What one record tells of a control transfer.
struct Stage {
    std::uint64_t id = 0;
    std::uint32_t busAndAddress = 0;
    ByteView setup; // empty unless the transfer begins here
    ByteView data;
    bool ends = false;
    bool failed = false;
};

// Linux's Documentation/usb/usbmon.rst, "Raw binary format". It has the byte order of the file.
std::optional<Stage> usbmonStage(const trace::Section& section, ByteView frame, std::size_t headerSize)
{
    if (frame.size() < headerSize || frame[9] != controlType)
        return std::nullopt;
    const bool ends = frame[8] != 'S';
    return Stage{.id = section.load<quint64>(frame, 0),
                 .busAndAddress = std::uint32_t(section.load<std::uint16_t>(frame, 12)) << 16 | frame[11],
                 .setup = ends ? ByteView() : frame.subspan(40, setupSize),
                 .data = frame.subspan(headerSize),
                 .ends = ends,
                 .failed = ends && section.load<std::int32_t>(frame, 28) != 0};
}

// USBPcap's capture format. Early versions record three stages; later ones join the data to the other two.
std::optional<Stage> usbPcapStage(ByteView frame)
{
    constexpr std::size_t minHeader = 28;
    constexpr std::uint8_t setupStage = 0;
    constexpr std::uint8_t dataStage = 1;
    if (frame.size() < minHeader || frame[22] != controlType)
        return std::nullopt;
    const trace::Section littleEndian;
    const std::size_t headerSize = littleEndian.load<std::uint16_t>(frame, 0);
    const std::size_t setup = frame[27] == setupStage ? setupSize : 0;
    if (headerSize < minHeader || frame.size() < headerSize + setup)
        return std::nullopt;
    return Stage{.id = littleEndian.load<quint64>(frame, 2),
                 .busAndAddress = littleEndian.load<std::uint32_t>(frame, 17),
                 .setup = frame.subspan(headerSize, setup),
                 .data = frame.subspan(headerSize + setup),
                 .ends = frame[27] > dataStage,
                 .failed = littleEndian.load<std::int32_t>(frame, 10) < 0};
}

class TransferCollector {
public:
    std::vector<ControlTransfer> transfers;
    std::optional<trace::LinkType> otherLink;
    bool sawUsb = false;

    void take(const trace::Parser& parser)
    {
        const trace::LinkType link = parser.recordInterface().linkType;
        if (link != usbPcapLink && link != usbmonLink && link != paddedUsbmonLink) {
            otherLink = otherLink.value_or(link);
            return;
        }
        sawUsb = true;
        const ByteView frame = parser.record().frame;
        const auto stage = link == usbPcapLink
            ? usbPcapStage(frame)
            : usbmonStage(*parser.section(), frame, link == usbmonLink ? 48 : 64);
        if (stage)
            add(*stage, std::uint64_t(parser.interfaceIndex()) << 32 | stage->busAndAddress,
                parser.record().number);
    }

private:
    void add(const Stage& stage, std::uint64_t device, std::uint64_t frame)
    {
        using enum ControlTransfer::Outcome;
        std::map<std::uint64_t, std::size_t>& open = m_open[device];
        if (const ByteView setup = stage.setup; !setup.empty()) {
            open[stage.id] = transfers.size();
            transfers.push_back({device, frame, setup[0], setup[1],
                                 qFromLittleEndian<std::uint16_t>(&setup[2]),
                                 qFromLittleEndian<std::uint16_t>(&setup[6])});
        }

        // Where a tool has not kept the IDs, a device's only open transfer is still the one meant.
        const auto found = open.size() == 1 ? open.begin() : open.find(stage.id);
        if (found == open.end()) {
            transfers.push_back({.device = device, .frame = frame, .outcome = SetupLost});
            return;
        }
        ControlTransfer& transfer = transfers[found->second];
        const ByteView data =
            stage.data.first(std::min(stage.data.size(), transfer.length - transfer.data.size()));
        transfer.data.insert(transfer.data.end(), data.begin(), data.end());
        if (stage.ends) {
            transfer.outcome = stage.failed ? Failed : Done;
            open.erase(found);
        }
    }

    std::map<std::uint64_t, std::map<std::uint64_t, std::size_t>> m_open; // by device, then by ID
};

// False when the file ends inside a record. Throws at damage.
bool collectTransfers(Bytes buffer, trace::ByteSource& source, TransferCollector& collector)
{
    using enum trace::Step::Kind;
    constexpr std::size_t readSize = 256 << 10;
    trace::Parser parser;
    for (std::size_t used = 0;;) {
        const trace::Step step = parser.parse(ByteView(buffer).subspan(used));
        if (step.kind == Foreign || step.kind == Record)
            collector.take(parser);
        if (step.kind != NeedMore) {
            used += step.size;
            continue;
        }
        buffer.erase(buffer.begin(), buffer.begin() + std::ptrdiff_t(std::exchange(used, 0)));
        const std::size_t kept = buffer.size();
        buffer.resize(kept + readSize);
        buffer.resize(kept + source.read(std::span(buffer).subspan(kept), {}));
        if (buffer.size() == kept)
            return kept == 0;
    }
}

} // namespace

UsbRecording readUsbRecording(Bytes start, trace::ByteSource& source)
{
    TransferCollector collector;
    QString damage;
    try {
        if (!collectTransfers(std::move(start), source, collector))
            damage = Tr::tr("The file is cut off.");
    } catch (const trace::Damage& error) {
        damage = Tr::tr("The file cannot be read to its end: %1.").arg(error.message());
    } catch (const Error& error) {
        damage = error.message();
    }
    if (collector.otherLink && !collector.sawUsb) {
        throw Error(
            Error::Kind::Input,
            Tr::tr("This is a recording of %1, not of USB.").arg(trace::describe(*collector.otherLink)),
            Tr::tr("In Wireshark, record on a USBPcap or usbmon interface."));
    }
    return {std::move(collector.transfers), damage};
}

} // namespace arcscope::usb
