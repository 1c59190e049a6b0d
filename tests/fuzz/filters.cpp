// The filter language: compiling, matching and completing.

#include "core/filter/completion.h"
#include "core/filter/filter.h"
#include "tests/fuzz/target.h"
#include "tests/support/sample_packets.h"
#include "tests/support/trace_files.h"

namespace arcscope::fuzz {

namespace {

void feedFilter(ByteView input)
{
    static const std::vector<test::SamplePacket> packets = test::samplePackets();
    static const QByteArray event = test::eventFrame("<132>node-left id=5");
    trace::NodeNames names;
    names.set(arcnet::NodeId(5), {"AHU 1"});

    const QString text = QString::fromUtf8(toByteArray(input));
    const auto isInText = [&](filter::Place place) {
        return place.start >= 0 && place.length >= 0 && place.start <= text.size();
    };
    if (input.size() % 8 == 0) // it takes far longer than the rest
        expect(isInText(filter::complete(text, text.size() * 3 / 4, names).replaced),
               "a word is in the text");
    mayRefuse([&] {
        try {
            filter::Matcher matcher(filter::Filter::compile(text, [&] { return names; }));
            for (const test::SamplePacket& packet : packets)
                matcher.matches({.number = 1, .frame = viewOf(packet.frame)});
            matcher.matches({.number = 2, .layout = trace::Layout::Event, .frame = viewOf(event)});
        } catch (const filter::SyntaxError& error) {
            expect(isInText(error.place()), "a mistake is in the text");
            throw error.shownIn(text);
        }
    });
}

QByteArrayList filterSeeds()
{
    return {"arcnet.src == 5 && !(bacapp || icmp) xor not arp",
            R"(arcnet.addr in {1, 5..9, 0x2A} or arcnet.dst !== "AHU 1")",
            R"(event.kind == "node-left" and event.text matches "^N\\w+" || frame contains "\x82\202")",
            "arcnet.data[0:2,3,-1,1-2] == cd:82:03:08:82:82 and frame[4:] contains 01.20",
            "ip.addr == 10.0.0.0/8 or ipv6.src == fe80::1/64 or all udp.port > 1023",
            "{frame.len * 2 - 1} / {arcnet.src % 3} >= -4 and bacnet.control & 0x20",
            "len(arcnet.data) > count(ip.addr) or upper(event.kind) ne lower(string(frame.number))",
            "max(frame.len, 4) < min(abs(-9), 'a') or bacapp.present_value.real le 21.5e0",
            R"(frame.time_relative > 1.5 and frame.time_epoch < "2026-01-02 03:04:05" and ip.src#1)",
            "bacapp.confirmed_service == readProperty and bacapp.type not in {0 1}"};
}

} // namespace

ARCSCOPE_FUZZ_TARGET("filters", feedFilter, filterSeeds)

} // namespace arcscope::fuzz
