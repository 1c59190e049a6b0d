// Every decoder, with reassembly, and all that is made of a decoded record, up to a diagnosis.
// The input is a run of records, each led by a byte of flags, a byte of delay and two of length.

#include "core/analysis/analysis.h"
#include "core/decode/context_tracker.h"
#include "core/decode/field_text.h"
#include "core/decode/field_tree.h"
#include "core/decode/summary.h"
#include "core/output/table_csv.h"
#include "core/points/collector.h"
#include "core/points/json.h"
#include "core/statistics/point_tables.h"
#include "tests/fuzz/target.h"
#include "tests/support/sample_packets.h"
#include "tests/support/trace_files.h"

namespace arcscope::fuzz {

namespace {

enum RecordFlag : std::uint8_t { AsEvent = 1, WithOffsets = 2, CutShort = 4, Earlier = 8 };

void checkPlaces(const std::vector<decode::TreeNode>& nodes, std::size_t frameSize)
{
    for (const decode::TreeNode& node : nodes) {
        if (node.origin == decode::Origin::Frame && node.length > 0)
            expect(node.offset + node.length <= frameSize, "a field lies within its frame");
        checkPlaces(node.children, frameSize);
    }
}

template <class Take>
void forEachRecord(ByteView input, Take takeRecord)
{
    for (trace::Record record{.time = Timestamp(test::sampleSecond * 1s)}; !input.empty();) {
        const std::uint8_t flags = takeByte(input);
        const int delay = takeByte(input);
        const std::size_t lengthHigh = takeByte(input);
        Bytes frame = take(input, lengthHigh << 8 | takeByte(input));
        record.layout = flags & WithOffsets ? trace::Layout::ArcnetLinux : trace::Layout::Arcnet;
        if (flags & AsEvent) {
            record.layout = trace::Layout::Event;
            frame = toBytes(viewOf(test::eventFrame(toByteArray(frame))));
        }
        ++record.number;
        record.time += delay * delay * (flags & Earlier ? -1ms : 10ms);
        if (record.isPacket())
            record.outcome = {arcnet::Outcome::Answer(flags >> 4 & 3), arcnet::Outcome::Crc(flags >> 6)};
        record.frame = frame;
        record.originalLength = std::uint32_t(frame.size()) + (flags & CutShort ? 100 : 0);
        takeRecord(record);
    }
}

void feedDecoders(ByteView input)
{
    decode::ContextTracker tracker(decode::FieldSet::all());
    decode::Dissection whole;
    decode::Dissection shallow(decode::summaryFields());
    forEachRecord(input, [&](const trace::Record& record) {
        const decode::FrameContext& context = tracker.follow(record);
        whole.decode(record, context);
        std::string text;
        for (const decode::Value& value : whole.values())
            decode::appendValue(text, whole, value);
        shallow.decode(record, context);
        expect(!decode::summary(shallow).contains('\n'), "a summary stays on its line");
        checkPlaces(decode::fieldTree(record, context), record.frame.size());
    });
}

void feedDiagnosis(ByteView input)
{
    analysis::Analysis analysis;
    forEachRecord(input, [&](const trace::Record& record) { analysis.add(record); });
    for (const analysis::Finding& finding : analysis.diagnose().findings)
        expect(!finding.summary.isEmpty(), "a finding says something");
}

void feedPoints(ByteView input)
{
    decode::Decoder decoder;
    points::Collector collector({}, 4);
    forEachRecord(input, [&](const trace::Record& record) { collector.add(decoder.decode(record)); });
    const points::Catalog& catalog = collector.catalog();
    points::pointsToJson(catalog);
    expect(points::writesToJson(catalog)["writes"].toArray().size() <= 4,
           "the list of writes keeps its limit");
    for (const auto make :
         {statistics::heldTable, statistics::writeTable, statistics::eventTable, statistics::faultTable})
        output::toCsv(make(catalog));
    output::toCsv(statistics::pointTable(catalog));
}

QByteArray asInput(const QByteArray& frame, char flags = 0)
{
    return QByteArray(1, flags) + char(10) + char(frame.size() >> 8) + char(frame.size()) + frame;
}

QByteArrayList decoderSeeds()
{
    QByteArrayList seeds;
    for (const test::SamplePacket& packet : test::samplePackets())
        seeds << asInput(packet.frame);
    const auto run = [](std::initializer_list<const char*> frames) {
        QByteArray input;
        for (const char* frame : frames)
            input += asInput(test::hex(frame));
        return input;
    };
    // A datagram in two fragments, and a request with its reply in two segments.
    seeds << run(
        {"0501 d4 01 0007 4500001c 00000000 40010000 0a000005", "0501 d4 02 0007 0a000001 0800000000010001"})
          << run({"0501 cd828203 0104 0205010c 0c00000001 1955",
                  "0105 cd828203 0100 3c0100020c 0c00000001 19",
                  "0105 cd828203 0100 380101020c 55 3e 4441ac0000 3f"});

    // A write with its reply, a priority array, and a trend log with what it records.
    seeds << run({"0501 cd828203 0104 0205010f 0c00400001 1955 3e 4441ac0000 3f 4908",
                  "0105 cd828203 0100 20010f",
                  "0105 cd828203 0100 30020c 0c00400001 1957 3e 00 4441ac0000 00 3f",
                  "0105 cd828203 0100 30030c 0c05000001 1984 3e 0c00400001 1955 3c02000001 3f",
                  ("0105 cd828203 0100 30041a 0c05000001 1983 3a05c0 4901 5e 0ea47c030105b40c0000000f "
                   "1e2c41ac00001f 5f")});

    QByteArray events;
    for (const char* line :
         {"capture-started format=1 emulated=1 mode=join rate=156250 id=200 timeouts=1 part=2 restated=1",
          "<134>map nodes=1,5-7 sweep_us=9000 rotation_us=1400 measured=1",
          "name id=5 name=\"AHU 1\" segment=A",
          "reconfiguration own=0",
          "node-left id=5 silent_us=900",
          "node-joined id=5",
          "joined id=200",
          "line state=no-token diagnostic=32",
          "adapter-lost cause=unplugged",
          "attached rate=2500000 id=9",
          "possible-loss cause=sleep span_us=5000 packets=3",
          "clock-step step_us=-5 offset_us=-5",
          "skipping",
          "skipped packets=4 span_us=70",
          "sent to=5 length=3 result=refused took_us=40",
          "deaf-spells count=72 since_us=59591645 every_us=839296 window_us=7916 length_us=2754",
          "register-write register=setup1 value=144 was=152",
          "line state=silent diagnostic=0",
          "possible-loss cause=unplaced-drop packets=3",
          "marker text=x",
          "probe state=finished nodes=5",
          "capture-stopped packets=2"}) {
        seeds << asInput(line, AsEvent);
        events += seeds.last();
    }
    seeds << events;

    events.clear();
    for (const char* line :
         {"capture-started format=1 rate=156250 capabilities=ring,frames",
          "tap channel=D0 sample_rate=2000000 pulses=low crc=plain timeouts=4",
          "reconfiguration own=0 burst=1 first=1",
          "map nodes=1,5-7 sweep_us=1400 rotation_us=1400 measured=1",
          "frame type=itt status=damaged from=5 to=6 length_ns=249600 unanswered=1",
          "frames list=itt:1:5:900:250,nak:5:1:400:108", "node-left id=6 silent_us=900 how=unanswered",
          "no-answer id=6", "reconfiguration own=0 burst=0 holder=5 count=40",
          "rotations span_us=1000000 tokens=9 count=2 mean_ns=1400 damaged=30 misread=1 left_out=2",
          "node-counts span_us=1000000 nodes=1,5,7 frames=90,90,90 damaged=0,20,9 overlaps=0,0,9 lost=8",
          "node-counts span_us=1000000 nodes=1,5,7 frames=90,90,90 lost=8 waits_1=2,1 waits_4=0,0,1",
          "naks id=5 count=500 since_us=4000000 last_us=10 over=1",
          "samples since_ns=5 rate=2000000 level=1 runs=789c6364040000050003", "node-joined id=6"}) {
        seeds << asInput(line, AsEvent);
        events += seeds.last();
    }
    return seeds << events;
}

} // namespace

ARCSCOPE_FUZZ_TARGET("decoders", feedDecoders, decoderSeeds)
ARCSCOPE_FUZZ_TARGET("points", feedPoints, decoderSeeds)
ARCSCOPE_FUZZ_TARGET("diagnosis", feedDiagnosis, decoderSeeds)

} // namespace arcscope::fuzz
