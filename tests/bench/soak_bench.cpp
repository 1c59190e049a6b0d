// A day's recording of a troubled building network, held against what was on its line.
#include "core/recording/recording.h"
#include "core/trace/event.h"
#include "core/trace/trace_reader.h"
#include "device/emulator/emulated_host.h"
#include "device/emulator/line/frame.h"
#include "device/source/acquisition.h"
#include "device/usb22/usb22_source.h"
#include "tests/bench/bench.h"
#include "tests/bench/networks.h"
#include "tests/support/process.h"

#include <QTemporaryDir>
#include <QTemporaryFile>

#include <unistd.h>

namespace arcscope::bench {

namespace {

struct Sighting {
    Timestamp time;
    std::size_t content = 0; // a hash of the addresses and the data
    Duration length{};       // on the line, where `time` is its end
};

struct Stretch {
    Timestamp from;
    Timestamp to;
};

struct Recorded {
    std::vector<Sighting> packets;
    std::vector<Stretch> gaps;
    Stretch whole;
    int unplugs = 0;
    int faults = 0; // damage, and steps back in time
};

std::size_t contentOf(arcnet::NodeId source, arcnet::NodeId destination, ByteView data)
{
    return qHashBits(data.data(), data.size(), source.value() << 8 | destination.value());
}

double residentMegabytes()
{
    return test::readFile("/proc/self/statm").split(' ').value(1).toDouble() * getpagesize() / 1e6;
}

emulator::Scenario troubledBuilding()
{
    using Kind = emulator::FaultSpec::Kind;
    using arcnet::parseNodeSet;
    emulator::Scenario scenario = building();
    scenario.faults = {{Kind::PowerOff, parseNodeSet("7"), 5min, 40s, 19min},
                       {Kind::PowerOff, parseNodeSet("20-27"), 50min, 3min, 170min},
                       {Kind::Deaf, parseNodeSet("12"), 33min, 1min, 131min},
                       {Kind::ReceiverStuck, parseNodeSet("15"), 15min, 2min, 97min},
                       {Kind::Noise, {}, 25min, 1min, 73min},
                       {Kind::Unplug, {}, 10min, 20s, 47min}};
    return scenario;
}

Recorded readRecorded(const QString& set)
{
    Recorded recorded;
    trace::TraceReader reader(set);
    while (const trace::Record* record = reader.next()) {
        if (record->number == 1)
            recorded.whole.from = record->time;
        recorded.faults += std::exchange(recorded.whole.to, record->time) > record->time;
        if (record->isPacket()) {
            recorded.packets.push_back(
                {record->time, contentOf(record->source(), record->destination(), record->data())});
            continue;
        }
        const trace::Event event = trace::Event::parse(record->data());
        recorded.unplugs += event.is<trace::event::AdapterLost>();
        if (const auto* loss = event.as<trace::event::PossibleLoss>())
            recorded.gaps.push_back({loss->since(record->time), record->time});
    }
    recorded.faults += !reader.report().damage.isEmpty();
    return recorded;
}

// A packet is missed whole when any of it falls in a gap.
// Backwards, so that of several equal packets the last one before the time stamp is taken.
void compare(std::span<const Sighting> line, const Recorded& recorded, Report& report)
{
    constexpr Duration onItsWay = 2ms; // through the adapter, when that lost power or was stopped
    auto next = recorded.packets.rbegin();
    int inGaps = 0;
    int unaccounted = 0;
    for (auto frame = line.rbegin(); frame != line.rend() && frame->time > recorded.whole.from; ++frame) {
        const auto covers = [&](Stretch gap) {
            return frame->time + onItsWay >= gap.from && frame->time - frame->length <= gap.to;
        };
        if (next != recorded.packets.rend() && frame->time <= next->time && frame->content == next->content)
            ++next;
        else if (frame->time - frame->length > recorded.whole.from
                 && frame->time + onItsWay < recorded.whole.to)
            ++(std::ranges::any_of(recorded.gaps, covers) ? inGaps : unaccounted);
    }
    const auto invented = std::count_if(next, recorded.packets.rend(), [&](Sighting packet) {
        return packet.time > recorded.whole.from + onItsWay;
    });
    report.figure("Packets in the files", double(recorded.packets.size()), "");
    report.figure("Packets inside a recorded gap", inGaps, "");
    report.atMost("Packets in neither", unaccounted, "", 0);
    report.atMost("Packets in the files that were not on the line", double(invented), "", 0);
}

void soak(Report& report)
{
    const int hours =
        qEnvironmentVariableIsSet("SOAK_HOURS") ? qEnvironmentVariableIntValue("SOAK_HOURS") : 24;
    const QTemporaryDir folder;
    const QString set = folder.filePath("soak.pcapng");
    QTemporaryFile line; // on disk, so that it does not count as memory
    line.open();

    const auto host = std::make_shared<emulator::EmulatedHost>(troubledBuilding(), emulator::Pace::Fast);
    std::vector<double> memory; // every half hour
    host->observe([&](const emulator::Frame& frame, bool /*fromAdapter*/) {
        if (frame.kind != emulator::FrameKind::Packet || frame.damaged)
            return;
        const Sighting seen{host->epoch() + frame.end.time_since_epoch(),
                            contentOf(frame.sender, frame.destination, frame.data), frame.end - frame.start};
        line.write(reinterpret_cast<const char*>(&seen), sizeof seen);
        if (frame.end.time_since_epoch() / 30min > std::ssize(memory))
            memory.push_back(residentMegabytes());
    });
    recording::Recording recording(set, {{.bytes = 5'000'000}}, {.whenBehind = trace::WhenBehind::Wait});
    const double seconds = cpuSeconds(
        [&] {
            source::Acquisition(
                std::make_unique<usb22::Usb22Source>(source::SourceOptions{.fast = true}, host))
                .run(recording.recorder(), {.duration = hours * 1h});
            recording.recorder().finish();
        },
        1);

    const Recorded recorded = readRecorded(set);
    report.figure(QString("%1 hours of 32 nodes, recorded in").arg(hours), seconds, "s");
    report.figure("Files", double(recording.progress().files), "");
    report.figure("Unplugs", recorded.unplugs, "");
    report.figure("Memory after half an hour", memory.at(0), "MB");
    report.atMost("Its greatest growth from then on", std::ranges::max(memory) - memory.at(0), "MB", 5);
    report.atMost("Damaged files, and steps back in time", recorded.faults, "", 0);
    line.flush();
    const uchar* mapped = line.map(0, line.size());
    compare({reinterpret_cast<const Sighting*>(mapped), line.size() / sizeof(Sighting)}, recorded, report);
}

} // namespace

ARCSCOPE_BENCH("soak", soak)

} // namespace arcscope::bench
