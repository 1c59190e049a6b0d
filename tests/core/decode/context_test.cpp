// What one packet owes to others: reassembly, replies and Decode As, in order and at random.

#include "core/decode/context_finder.h"
#include "core/decode/context_tracker.h"
#include "core/decode/field_text.h"
#include "core/decode/field_tree.h"
#include "core/decode/reassembler.h"
#include "core/decode/summary.h"
#include "core/trace/store.h"
#include "tests/support/packet_log.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QTemporaryDir>

#include <random>

namespace arcscope::decode {

namespace {

using test::bacnetFrame;
using test::hex;
using test::PacketLog;

QByteArray bigEndian(qsizetype value)
{
    return test::PcapngBlocks{.bigEndian = true}.number(value, 2);
}

// From 10.0.0.5 to 10.0.0.1, with the same port at both ends.
QByteArray udpDatagram(const QByteArray& payload, int port = 50'000)
{
    return hex("4500") + bigEndian(28 + payload.size()) + hex("1234 0000 4011 0000 0a000005 0a000001")
        + bigEndian(port) + bigEndian(port) + bigEndian(8 + payload.size()) + hex("0000") + payload;
}

// As RFC 1201, 2.2 and 2.3 say.
QList<QByteArray> fragmentsOf(const QByteArray& datagram, char source = 5, int sequence = 9,
                              qsizetype size = 504)
{
    const qsizetype count = (datagram.size() + size - 1) / size;
    QList<QByteArray> frames;
    for (qsizetype i = 0; i < count; ++i) {
        const QByteArray part = datagram.mid(i * size, size);
        const bool isException = part.size() >= 250 && part.size() <= 252;
        frames << source + hex(isException ? "01 d4ffffff d4" : "01 d4")
                + char(i == 0 ? 2 * count - 3 : 2 * i) + bigEndian(sequence) + part;
    }
    return frames;
}

PacketLog logOf(const QList<QByteArray>& frames)
{
    PacketLog log;
    for (const QByteArray& frame : frames)
        log.add(frame);
    return log;
}

QString fieldsOf(const trace::Record& record, const FrameContext& context, const std::vector<Field>& fields)
{
    Dissection dissection{FieldSet(fields)};
    dissection.decode(record, context);
    std::string text;
    for (const Field field : fields)
        appendField(text += ' ', dissection, field);
    return QString::fromStdString(text).trimmed();
}

// "3: value" for each record that has one of the fields.
QStringList tracked(const PacketLog& log, const std::vector<Field>& fields, const DecodeAs& rules = {})
{
    ContextTracker tracker(FieldSet(fields), rules);
    QStringList lines;
    for (const trace::Record& record : log.records()) {
        if (const QString text = fieldsOf(record, tracker.follow(record), fields); !text.isEmpty())
            lines << QString::number(record.number) + ": " + text;
    }
    return lines;
}

QString lastSummary(const PacketLog& log)
{
    ContextTracker tracker(summaryFields());
    Dissection dissection(summaryFields());
    for (const trace::Record& record : log.records())
        dissection.decode(record, tracker.follow(record));
    return summary(dissection);
}

DecodeAs rulesOf(const QStringList& texts)
{
    DecodeAs rules;
    for (const QString& text : texts)
        rules.set(DecodeRule::parse(text));
    return rules;
}

} // namespace

class ContextTest : public QObject {
    Q_OBJECT

    const QByteArray m_payload = QByteArray("0123456789").repeated(123);
    const QList<QByteArray> m_fragments =
        fragmentsOf(udpDatagram(m_payload)); // the last is an exception packet

    const QByteArray m_request = bacnetFrame(1, 5, "0203 07 0c 0c00000065 1955");
    const QByteArray m_reply = bacnetFrame(5, 1, "30 07 0c 0c00000065 1955 3e 4441ac0000 3f");
    // The same reply, cut in the middle of two tags.
    const QList<QByteArray> m_segments{bacnetFrame(5, 1, "3c 07 00 04 0c 0c0000"),
                                       bacnetFrame(5, 1, "3c 07 01 04 0c 0065 1955 3e 4441"),
                                       bacnetFrame(5, 1, "38 07 02 04 0c ac0000 3f")};

    static QList<QByteArray> picked(const QList<QByteArray>& frames, const QString& order)
    {
        QList<QByteArray> chosen;
        for (const QChar digit : order)
            chosen << frames[digit.digitValue()];
        return chosen;
    }

    // Transactions, segments and fragments of three nodes, interleaved, with some lost and some repeated.
    PacketLog unrulyTraffic() const
    {
        std::mt19937 dice(3);
        std::array<QList<QByteArray>, 3> waiting;
        PacketLog log;
        for (int i = 0; i < 6000; ++i) {
            const std::size_t node = i % 1000 < 600 ? dice() % 3 : 0; // the others fall silent halfway
            QList<QByteArray>& queue = waiting.at(node);
            if (queue.isEmpty()) {
                const std::array kinds{m_fragments, QList{m_request} + m_segments, QList{m_request, m_reply}};
                queue = kinds.at(dice() % kinds.size());
            }
            QByteArray frame = dice() % 20 == 0 ? queue.first() : queue.takeFirst();
            frame[frame[0] == 5 ? 0 : 1] = char(5 + node);
            if (dice() % 20 != 0)
                log.add(frame);
        }
        return log;
    }

private Q_SLOTS:
    void reassemblesADatagramInItsLastFragment()
    {
        QCOMPARE(m_fragments.last().mid(2, 5), hex("d4ffffff d4"));
        const PacketLog log = logOf(m_fragments);
        QCOMPARE(tracked(log, {Field::ArcnetReassembledLength, Field::ArcnetPart, Field::Damage}),
                 {"3: 1258 1,2,3"});
        QCOMPARE(tracked(log, {Field::UdpPayload}).last(), "3: " + m_payload.toHex());
        QCOMPARE(lastSummary(log),
                 "10.0.0.5:50000 → 10.0.0.1:50000, 1230 bytes (reassembled from 3 fragments)");
    }

    void ignoresARepeatedFragmentAndGivesUpAtAGap()
    {
        const std::pair<const char*, QStringList> cases[] = {
            {"0112", {"4: 1258"}},
            {"0012", {"4: 1258"}},
            {"0102", {"4: 1258"}},
            {"0122", {"3: 1258"}},
            {"02", {}},
            {"0212", {}},
            {"12", {}},
            {"02012", {"5: 1258"}},
        };
        for (const auto& [order, whole] : cases)
            QCOMPARE(tracked(logOf(picked(m_fragments, order)), {Field::ArcnetReassembledLength}), whole);
    }

    void keepsOneReassemblyForEachSource()
    {
        const QList<QByteArray> all = m_fragments + fragmentsOf(udpDatagram(m_payload.left(1000)), 6)
            + fragmentsOf(udpDatagram(m_payload.left(1100)), 5, 10);
        QCOMPARE(tracked(logOf(picked(all, "031425")), {Field::ArcnetReassembledLength}),
                 QStringList({"5: 1258", "6: 1028"}));
        QCOMPARE(tracked(logOf(picked(all, "016278")), {Field::ArcnetReassembledLength}), {"6: 1128"});
    }

    void reassemblesTheLongestDatagram()
    {
        const QByteArray longest = udpDatagram(QByteArray(120 * 504 - 28, 'x'));
        QCOMPARE(tracked(logOf(fragmentsOf(longest)), {Field::ArcnetReassembledLength}), {"120: 60480"});
    }

    void reassemblesSegments()
    {
        const std::vector fields{Field::ApduInstance, Field::ApduPresentReal, Field::ApduPart};
        QCOMPARE(tracked(logOf(m_segments), fields), {"3: 101 21.5 1,2,3"});
        QCOMPARE(lastSummary(logOf(m_segments)),
                 "ReadProperty analog-input 101 present-value = 21.5 (reassembled from 3 segments)");
        // The sender goes back to the segment that was missed.
        QCOMPARE(tracked(logOf(picked(m_segments, "0212")), fields), {"4: 101 21.5 1,3,4"});
        QCOMPARE(lastSummary(logOf(picked(m_segments, "02"))),
                 "ReadProperty reply, segment 2, the last; not reassembled");
    }

    void neverMixesAnAbandonedMessageWithTheNext()
    {
        const QByteArray abandoned = bacnetFrame(5, 1, "3c 07 01 04 0c 0099 1955 3e 4442");
        QCOMPARE(tracked(logOf(QList{m_segments[0], abandoned} + m_segments), {Field::ApduInstance}),
                 {"5: 101"});
        QCOMPARE(tracked(logOf(m_segments.first(2)).add(m_segments[2], 61s), {Field::ApduInstance}), {});
    }

    void reassemblesSegmentsThatCameInFragments()
    {
        QList<QByteArray> frames;
        for (const QByteArray& segment : m_segments)
            frames +=
                fragmentsOf(udpDatagram(hex("810a0000") + segment.mid(6), 0xBAC0), 5, int(frames.size()), 30);
        QCOMPARE(tracked(logOf(frames), {Field::ApduPresentReal}), {"6: 21.5"});
    }

    void marksDamageInTheReassembledBytes()
    {
        const PacketLog log = logOf({m_segments[0], m_segments[1], m_segments[2].chopped(2)});
        ContextTracker tracker(FieldSet::all());
        std::vector<TreeNode> tree;
        for (const trace::Record& record : log.records())
            tree = fieldTree(record, tracker.follow(record));
        QCOMPARE(tree.back().field, Field::Damage);
        QCOMPARE(tree.back().origin, Origin::Message);
        QCOMPARE(tree.back().offset, 8);
    }

    void givesUpWhatHasWaitedLongestWhenMemoryIsShort()
    {
        const auto survivors = [](std::size_t count, std::size_t size) {
            Reassembler reassembler(Reassembler::AtGap::Wait);
            const Bytes bytes(size);
            for (std::uint64_t key = 0; key < count; ++key)
                reassembler.add({.number = 1}, {.key = {key}, .bytes = bytes});
            std::size_t whole = 0;
            for (std::uint64_t key = count; key-- > 0 && reassembler.add({.number = 2}, {{key}, 0, 1, 2});)
                ++whole;
            return whole;
        };
        QCOMPARE(survivors(5000, 1), 1024);
        QCOMPARE(survivors(100, 64 << 10), 64);
        QCOMPARE(survivors(1, (128 << 10) + 1), 0);
    }

    void pairsEveryKindOfReplyWithItsRequest()
    {
        for (const QByteArray& reply :
             {m_reply, m_segments[0], bacnetFrame(5, 1, "20 07 0c"), bacnetFrame(5, 1, "60 07 09"),
              bacnetFrame(5, 1, "50 07 0c 9101 911f"), bacnetFrame(5, 1, "71 07 04")}) {
            QCOMPARE(tracked(PacketLog().add(m_request).add(reply, 32ms).add(reply),
                             {Field::ApduRequest, Field::ApduResponseTime}),
                     {"2: 1 0.032000000"});
        }
        QCOMPARE(tracked(logOf({m_request, m_request, m_reply}), {Field::ApduRequest}), {"3: 2"});
    }

    void pairsNothingThatDoesNotBelongTogether()
    {
        for (const QByteArray& other :
             {bacnetFrame(6, 1, "20 07 0c"), bacnetFrame(5, 2, "20 07 0c"), bacnetFrame(1, 5, "20 07 0c"),
              bacnetFrame(5, 1, "20 08 0c"), bacnetFrame(5, 1, "20 07 0f"), bacnetFrame(1, 5, "70 07 04"),
              bacnetFrame(5, 1, "41 07 00 04"), bacnetFrame(5, 1, "20 07 0c", "0108 0003 01 0a")})
            QCOMPARE(tracked(logOf({m_request, other}), {Field::ApduRequest}), {});
        QCOMPARE(tracked(PacketLog().add(m_request).add(m_reply, 61s), {Field::ApduRequest}), {});
    }

    void tellsDevicesBehindOneRouterApart()
    {
        const PacketLog log = logOf({bacnetFrame(1, 0, "0203 07 0f", "0124 0003 01 0a ff"),
                                     bacnetFrame(1, 5, "0203 07 0f", "0124 0003 01 0b ff"),
                                     bacnetFrame(5, 1, "20 07 0f", "0108 0003 01 0a")});
        QCOMPARE(tracked(log, {Field::ApduRequest}), {"3: 1"});
    }

    void givesTheSameContextInOrderInRunsAndAtRandom()
    {
        const std::vector fields{Field::FrameTimeRelative, Field::FrameTimeDelta,  Field::ArcnetPart,
                                 Field::ApduPart,          Field::ApduPresentReal, Field::ApduResponseTime,
                                 Field::ApduRequest,       Field::ApduReply};
        const QTemporaryDir folder;
        const trace::Snapshot snapshot =
            trace::Store({test::writeFile(folder.filePath("a.pcapng"), unrulyTraffic().pcapng())})
                .waitUntilDone();
        ContextTracker whole{FieldSet(fields)}, inRuns{FieldSet(fields)};
        ContextFinder finder;
        finder.setSnapshot(snapshot);
        whole.startAt(snapshot, 0);

        trace::Cursor cursor(snapshot);
        std::array<int, 4> seen{};
        for (trace::Row row = 0; row < snapshot.endRow; ++row) {
            const trace::Record& record = *cursor.at(row);
            const FrameContext& context = whole.follow(record);
            const QString expected = fieldsOf(record, context, fields);
            QCOMPARE(fieldsOf(record, finder.at(row), fields), expected);
            if (row % 100 == 0 && row % 300 != 0)
                inRuns.startAt(snapshot, row);
            if (row % 300 >= 100)
                QCOMPARE(fieldsOf(record, inRuns.follow(record), fields), expected);
            seen = {seen[0] + bool(context.datagram), seen[1] + bool(context.message),
                    seen[2] + (context.request != 0), seen[3] + (context.reply != 0)};
        }
        QVERIFY(seen[0] > 300 && seen[1] > 300 && seen[2] > 600);
        QCOMPARE(seen[3], seen[2]);
    }

    void reachesEquallyFarInOrderAndAtRandom()
    {
        const QTemporaryDir folder;
        for (const trace::RecordNumber distance : {reachInPackets, reachInPackets + 1}) {
            PacketLog log = logOf({m_request});
            for (trace::RecordNumber i = 1; i < distance; ++i)
                log.add(hex("0201 42"));
            log.add(m_reply);
            ContextFinder finder;
            finder.setSnapshot(
                trace::Store({test::writeFile(folder.filePath("a.pcapng"), log.pcapng())}).waitUntilDone());
            const bool isNear = distance == reachInPackets;
            QCOMPARE(tracked(log, {Field::ApduRequest}).size(), isNear ? 1 : 0);
            QCOMPARE(finder.at(distance).request, isNear ? 1 : 0);
            QCOMPARE(finder.at(0).reply, isNear ? distance + 1 : 0);
        }
    }

    void eventsDoNotShortenTheReach()
    {
        PacketLog log = logOf({m_request, m_segments[0]});
        for (std::uint64_t i = 0; i < reachInPackets; ++i)
            log.addEvent("<134>later-kind", 1us);
        log.add(m_request);
        for (std::uint64_t i = 0; i < reachInPackets; ++i)
            log.addEvent("<134>later-kind", 1us);
        log.add(m_reply);
        const trace::Row request = reachInPackets + 2, reply = request + reachInPackets + 1;

        const QTemporaryDir folder;
        const trace::Snapshot snapshot =
            trace::Store({test::writeFile(folder.filePath("a.pcapng"), log.pcapng())}).waitUntilDone();
        ContextFinder finder;
        finder.setSnapshot(snapshot);
        QCOMPARE(finder.at(reply).request, request + 1);
        QCOMPARE(finder.at(request).reply, reply + 1);

        const std::vector<trace::Record> records = log.records();
        ContextTracker tracker(FieldSet::all());
        tracker.startAt(snapshot, request);
        QCOMPARE(tracker.follow(records[request]).reply, reply + 1);
        tracker.startAt(snapshot, reply);
        QCOMPARE(tracker.follow(records[reply]).request, request + 1);
    }

    void staysWithinReassembledCorruptPackets()
    {
        std::mt19937 dice(1);
        const PacketLog log = unrulyTraffic();
        ContextTracker tracker(FieldSet::all());
        Dissection dissection;
        for (trace::Record record : log.records()) {
            Bytes frame = toBytes(
                record.frame.first(dice() % 16 == 0 ? dice() % record.frame.size() : record.frame.size()));
            if (!frame.empty() && dice() % 2 == 0)
                frame[dice() % std::min<std::size_t>(frame.size(), 36)] = std::uint8_t(dice());
            record.frame = frame;
            record.originalLength = std::uint32_t(frame.size());
            dissection.decode(record, tracker.follow(record));
            for (const Value& value : dissection.values())
                QVERIFY(value.offset + value.length <= dissection.bytes(value.origin).size());
            QVERIFY(!summary(dissection).isEmpty());
        }
    }

    void decodesAsTheUserSays()
    {
        const PacketLog log = logOf({hex("0501 42 828203 0100 1008"), hex("0601 42 828203 0100 1008"),
                                     hex("0106 cd 828203 0100 1008"), hex("0102 cd 828203 0100 1008")});
        const std::vector service{Field::ApduUnconfirmedService};
        QCOMPARE(tracked(log, service), QStringList({"3: 8", "4: 8"}));
        QCOMPARE(tracked(log, service, rulesOf({"code=0x42:bacnet", "node=6:data"})),
                 QStringList({"1: 8", "4: 8"}));

        QList<QByteArray> renumbered = m_segments;
        for (QByteArray& frame : renumbered)
            frame[2] = 0x42;
        QCOMPARE(tracked(logOf(renumbered), {Field::ApduPresentReal}, rulesOf({"node=5:bacnet"})),
                 {"3: 21.5"});
    }

    void readsRulesAsPeopleTypeThem()
    {
        for (const char* text : {"code=0xE2:bacnet", "Code 226 BACnet", "code=E2h, bacnet ", "code:e2=bacnet",
                                 "arcnet.protocol_id==0xe2,bacnet"})
            QCOMPARE(DecodeRule::parse(text), DecodeRule({DecodeRule::Subject::Code, 0xE2, Payload::Bacnet}));
        VERIFY_CONTAINS(test::errorOf([] { DecodeRule::parse("bacnet"); }), "code=0x42:bacnet");
        VERIFY_CONTAINS(test::errorOf([] { DecodeRule::parse("node=5:bacnte"); }), "bacnet");
        VERIFY_CONTAINS(test::errorOf([] { DecodeRule::parse("node=256:data"); }), "256");
    }
};

ARCSCOPE_TEST(ContextTest)

} // namespace arcscope::decode

#include "context_test.moc"
