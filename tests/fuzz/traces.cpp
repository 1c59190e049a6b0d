// pcap, pcapng and gzip, the joining of files, and the lines of events.

#include "core/trace/gzip.h"
#include "core/trace/pcapng.h"
#include "core/trace/trace_reader.h"
#include "tests/fuzz/target.h"
#include "tests/support/trace_files.h"

namespace arcscope::fuzz {

namespace {

using trace::EventLine;
using trace::TraceReader;

// As Arcscope would save it. A form feed between two line feeds starts another file.
Bytes rewritten(ByteView input, std::size_t maxAtOnce)
{
    constexpr std::string_view separator = "\n\f\n";
    const auto nextFile = [&]() -> TraceReader::Input {
        if (input.empty())
            return {};
        const auto found = std::ranges::search(input, separator);
        const ByteView file(input.begin(), found.begin());
        input = {found.end(), input.end()};
        return {trace::unpacked(std::make_unique<MemorySource>(file, maxAtOnce), "input"), "input"};
    };
    Bytes out;
    trace::pcapng::appendHeader(out);
    mayRefuse([&] {
        TraceReader reader(nextFile, {});
        trace::RecordNumber last = 0;
        for (const trace::Record* record = nullptr; out.size() < (1 << 20) && (record = reader.next());) {
            expect(record->number > std::exchange(last, record->number), "numbers rise");
            expect(std::min(record->time, record->orderedTime()) >= Timestamp(), "times are after 1970");
            if (record->isEvent()) {
                const EventLine event = EventLine::fromLine(toByteArray(record->data()));
                expect(!event.toLine().contains('\n'), "an event stays on one line");
            }
            trace::pcapng::appendRecord(out, *record);
        }
    });
    return out;
}

void feedTrace(ByteView input)
{
    expect(rewritten(input, 1 << 20) == rewritten(input, 1 + input.size() % 97 + input.size() / 64),
           "a pipe gives what a file gives");
}

QByteArrayList traceSeeds()
{
    const QByteArray frame = test::hex("0501 cd828203 0100 1008");
    const QByteArray mislabelled = test::hex("0501 f800 cd828203 0100 1008");
    QByteArrayList seeds{test::pcapFile({frame, frame}), test::pcapFile({mislabelled, mislabelled}),
                         test::pcapFile({mislabelled}, {129, true, true})};
    for (const test::PcapngBlocks ng : {test::PcapngBlocks{false}, test::PcapngBlocks{true}}) {
        const QByteArray header = ng.section() + ng.interface(7, {}, 64)
            + ng.interface(252, ng.option(9, "\x89") + ng.option(14, ng.number(1, 8))) + ng.interface(1);
        const auto event = [&](const char* line) { return ng.packet(1, 2, test::eventFrame(line)); };
        const QByteArray packets = ng.packet(0, 1, frame, ng.option(1, "a") + ng.option(1, "b"))
            + ng.simplePacket(frame, frame.size()) + ng.packet(2, 3, "other") + ng.block(0xBAD, "what")
            + ng.packet(0, 9'000'000'000, frame,
                        ng.option(4, ng.number(3, 8)) + ng.option(2, ng.number(2 << 5, 4)))
            + ng.packet(0, 5, frame)
            + ng.block(5, ng.number(0, 4).repeated(3) + ng.option(5, ng.number(7, 8)));
        seeds << header + packets + event(R"(<133>marker text="a \"b\" \x01\n")")
              << header + event("<134>capture-started format=1 part=1 began=9") + packets + "\n\f\n" + header
                + event("<134>capture-started format=1 part=2 began=9 restated=1")
                + event("<134>map nodes=1-5 restated=1") + packets;
    }
    return seeds << test::gzipped(seeds.first()) + test::gzipped(seeds.first().mid(24));
}

} // namespace

ARCSCOPE_FUZZ_TARGET("traces", feedTrace, traceSeeds)

} // namespace arcscope::fuzz
