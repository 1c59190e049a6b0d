// Each built-in scenario does what its story says, and tshark understands what its nodes send.
#include "core/trace/trace_writer.h"
#include "device/emulator/software/dice.h"
#include "tests/device/emulator/line_log.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace arcscope::emulator {

namespace {

// Writes the packets that got through in that time, as an analyzer would see them.
void savePackets(const Scenario& scenario, Duration duration, trace::TraceWriter& writer)
{
    Network network(scenario);
    network.line().observe([&](const Frame& frame) {
        if (frame.kind != FrameKind::Packet || frame.damaged)
            return;
        Bytes bytes{frame.sender.value(), frame.destination.value()};
        std::ranges::copy(frame.data, std::back_inserter(bytes));
        writer.write({.time = Timestamp(frame.end.time_since_epoch()),
                      .frame = bytes,
                      .originalLength = std::uint32_t(bytes.size())});
    });
    network.clock().runFor(duration);
}

// A line for each packet that passes the filter.
QStringList dissect(const std::function<void(trace::TraceWriter&)>& write, const QString& filter,
                    const QStringList& fields)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("line.pcapng");
    trace::TraceWriter writer(path, trace::FileFormat::Pcapng, {});
    write(writer);
    writer.commit();
    QStringList arguments{"-r", path, "-o", "ip.check_checksum:TRUE", "-Y", filter, "-T", "fields"};
    for (const QString& field : fields)
        arguments << "-e" << field;
    const test::ProcessResult result = test::runTshark(arguments);
    return result.status == 0 ? result.lines() : QStringList{"tshark failed: " + result.err};
}

} // namespace

class ScenarioLibraryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hasAStoryForEveryFinding()
    {
        const QStringList names =
            QString(
                "office machine turbine line-silent no-token lone-node reconfig-rate reconfig-periodic "
                "node-lost node-flapping group-outage node-not-accepting duplicate-node-id "
                "duplicate-device high-load cov-flood routing-loop unanswered-requests "
                "mixed-encapsulation baseline-mismatch capture-loss segment-cut-off node-outage "
                "node-silent traffic-stopped line-noise unstable-ring line damaged-packets timeouts-mismatch "
                "override device-errors slow-device duplicate-network no-route broadcast-storm "
                "message-late message-missed bad-checksum tutorial")
                .split(' ');
        QCOMPARE(builtInScenarioNames().size(), names.size());
        for (const QString& name : names)
            QVERIFY2(findScenario(name).story.endsWith('.'), qPrintable(name));
    }

    void tsharkFindsNothingMalformed()
    {
        Scenario extremes = findScenario("mixed-encapsulation");
        const arcnet::NodeId from = extremes.nodes[0].id;
        const arcnet::NodeId to = extremes.nodes[1].id;
        for (std::size_t size = 210; size < 240; ++size) // round the lengths that no packet can have
            extremes.traffic.push_back(
                {.from = from, .to = to, .kind = TrafficSpec::Kind::Ping, .length = size});
        for (const std::size_t length : {1, 2, 3, 4, 5, 253, 257, 508})
            extremes.traffic.push_back({.from = from, .to = to, .length = length});

        const auto writeAll = [&](trace::TraceWriter& writer) {
            savePackets(extremes, 3s, writer);
            for (const QString& name : builtInScenarioNames()) {
                const Scenario scenario = findScenario(name);
                savePackets(scenario, 5'000'000 * bitTime(scenario.line.rate), writer);
            }
        };
        const QStringList faulty =
            dissect(writeAll, "_ws.malformed || _ws.expert.severity == error",
                    {"frame.number", "frame.len", "_ws.col.Info", "_ws.expert.message"});
        QCOMPARE(faulty.join('|'), QString());
    }

    void theRingShowsTheStory_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<int>("second");
        QTest::addColumn<QString>("ring");
        QTest::addColumn<int>("minBursts"); // after that, up to three minutes
        QTest::addColumn<int>("maxBursts");
        const auto row = [](const char* name, int second, const char* ring, int minimum, int maximum) {
            QTest::newRow(name) << QString(name) << second << QString(ring) << minimum << maximum;
        };
        row("office", 10, "1,5,6,10,12,21-24,31,40,50", 0, 0);
        row("baseline-mismatch", 10, "1,5,6,10,21-24,31,40,50,60", 0, 0);
        row("line-silent", 0, "", 0, 0);
        row("lone-node", 1, "21", 13, 13);
        row("reconfig-rate", 1, "1,5,10,21-23", 6, 20);
        row("reconfig-periodic", 1, "1,5,10,21,22", 13, 13);
        row("node-lost", 61, "1,5,21-23", 0, 0);
        row("node-flapping", 46, "1,5,10,21,23", 4, 4);
        row("tutorial", 21, "1,5,10,21,23", 4, 4);
        row("group-outage", 61, "1,5,10", 3, 3);
        row("node-not-accepting", 40, "1,5,10,21-23", 0, 0);
        row("segment-cut-off", 22, "1,5,11-13,21-23", 0, 24); // three joins, of eight nodes at most
        row("turbine", 31, "30,31,253,254", 12, 30);
    }
    void theRingShowsTheStory()
    {
        QFETCH(QString, name);
        QFETCH(int, second);
        QFETCH(QString, ring);
        QFETCH(int, minBursts);
        QFETCH(int, maxBursts);
        test::LineLog log(findScenario(name));
        log.network.clock().runUntil(Instant(1s * second));
        QCOMPARE(log.between(1s * second, 1s * second + 2s).senders(FrameKind::Token), ring);
        int bursts = 0;
        log.network.line().observe([&](const Frame& frame) { bursts += frame.kind == FrameKind::Burst; });
        log.network.clock().runUntil(Instant(3min));
        QVERIFY2(bursts >= minBursts && bursts <= maxBursts, QByteArray::number(bursts));
    }

    void thePacketsShowTheStory_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("filter");
        QTest::addColumn<QStringList>("fields");
        QTest::addColumn<QStringList>("values"); // the different ones
        const auto row = [](const char* name, const char* filter, const QString& fields,
                            const QString& values) {
            QTest::addRow("%s: %s", name, filter)
                << QString(name) << QString(filter) << fields.split(' ') << values.split('|');
        };
        const char* iAm = "bacapp.unconfirmed_service == 0 && arcnet.src >= 22 && frame.time_epoch > 30";
        row("duplicate-node-id", iAm, "arcnet.src bacapp.instance_number",
            "0x16 240022|0x16 240023|0x1f 240031");
        row("duplicate-device", iAm, "arcnet.src bacapp.instance_number", "0x16 1000|0x17 1000");
        row("office", "arcnet.src == 21 && bacapp.type == 3 && bacapp.object_name", "bacapp.object_name",
            "VAV Reception");
        row("node-not-accepting", "arcnet.dst == 1 && frame.time_epoch > 31", "arcnet.src",
            "0x05|0x0a|0x15|0x17");
        row("routing-loop", "bacnet.dnet == 2000 && (bacnet.hopc > 252 || bacnet.hopc < 2)",
            "arcnet.src bacnet.hopc", "0x01 255|0x64 254|0x65 1|0x65 253");
        row("unanswered-requests", "arcnet.src == 12 || arcnet.dst == 12",
            "arcnet.dst bacapp.confirmed_service", "0x0c 12");
        row("mixed-encapsulation", "arp.opcode == 2", "arcnet.src arcnet.protID", "0x01 0xd5|0x1e 0xf1");
        row("mixed-encapsulation", "icmp.type == 0", "arcnet.src arcnet.protID data.len",
            "0x01 0xd4 56|0x02 0xd4 1400|0x1e 0xf0 56");
    }
    void thePacketsShowTheStory()
    {
        QFETCH(QString, name);
        QFETCH(QString, filter);
        QFETCH(QStringList, fields);
        QFETCH(QStringList, values);
        const Duration span = name == "mixed-encapsulation" ? 10s : 3min;
        QStringList seen =
            dissect([&](auto& writer) { savePackets(findScenario(name), span, writer); }, filter, fields);
        seen.removeDuplicates();
        seen.sort();
        QCOMPARE(seen.join('|').replace('\t', ' '), values.join('|'));
    }

    // Requests as other BACnet software would send them (ASHRAE 135, clauses 15.5, 15.7 and 16.10).
    void aControllerAnswers_data()
    {
        QTest::addColumn<QByteArray>("request");
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("value");
        const auto row = [](const char* name, const char* request, const char* field, const char* value) {
            QTest::newRow(name) << QByteArray(request) << QString(field) << QString(value);
        };
        row("Who-Is", "00 1008 0905 1909", "bacapp.instance_number", "7");
        row("Who-Is for others", "00 1008 0908 1909", "bacapp.instance_number", "");
        row("its name", "04 0002010c 0c02000007 194d", "bacapp.object_name", "Pump");
        row("a whole point", "04 0002010e 0c00000001 1e 0908 1f", "bacapp.type", "3");
        row("no such object", "04 0002010c 0c00000fff 1955", "bacapp.error_code", "31");
        row("no such service", "04 00020114 0900", "bacapp.reject_reason", "9");
        row("from behind a router", "0c 07d0 01 63 0002010c 0c02000007 194d", "bacnet.dnet", "2000");
    }
    void aControllerAnswers()
    {
        QFETCH(QByteArray, request);
        QFETCH(QString, field);
        QFETCH(QString, value);
        const Scenario scenario =
            parseScenario("rate = 2.5M\n[[node]]\nid = 1\n[[node]]\nid = 2\nname = Pump\nbacnet_device = 7\n"
                          "[[traffic]]\nfrom = 1\nto = 2\nstart = 1s\nhex = \"cd82820301"
                          + request + '"');
        const QStringList answers =
            dissect([&](auto& writer) { savePackets(scenario, 1500ms, writer); },
                    "arcnet.src == 2 && frame.time_epoch > 1 && !_ws.malformed", {field});
        QCOMPARE(answers.join('|'), value);
    }

    // Wireshark does not put these together, so the split flags are compared with RFC 1201 itself.
    void aHostAnswersASplitPing()
    {
        test::LineLog log(
            parseScenario("rate = 2.5M\n[[node]]\nid = 1\nmtu = 1500\n[[node]]\nid = 2\nmtu = 1500\n"
                          "[[traffic]]\nfrom = 1\nto = 2\nkind = ping\nsize = 1400\n"));
        Bytes flags;
        std::array<Bytes, 2> datagrams;
        for (const Frame& frame : log.between(0s, 500ms).frames) {
            if (frame.kind == FrameKind::Packet && frame.data[0] == 0xD4) {
                flags.push_back(frame.data[1]);
                std::ranges::copy(ByteView(frame.data).subspan(4),
                                  std::back_inserter(datagrams.at(frame.sender.value() - 1)));
            }
        }
        QCOMPARE(toHex(flags), "030204030204");
        constexpr std::size_t headers = 20 + 8;
        QCOMPARE(datagrams[1].size(), headers + 1400);
        QCOMPARE(toHex(ByteView(datagrams[1]).subspan(headers)),
                 toHex(ByteView(datagrams[0]).subspan(headers)));
    }

    // A user can send a node anything at all.
    void nodesSurviveSpoiltPackets()
    {
        Dice dice(1, 0);
        for (const char* name : {"office", "routing-loop", "mixed-encapsulation"}) {
            const Scenario scenario = findScenario(name);
            test::LineLog log(scenario);
            log.between(0s, 12s);
            std::erase_if(log.frames, [](const Frame& frame) { return frame.kind != FrameKind::Packet; });
            int answers = 0;
            for (std::size_t index = 0; index < scenario.nodes.size(); ++index) {
                NodeSoftware software(scenario, index);
                software.start({});
                for (int round = 0; round < 5000; ++round) {
                    const Frame& frame = log.frames[dice.next() % log.frames.size()];
                    arcnet::Packet packet{frame.sender, scenario.nodes[index].id, frame.data};
                    packet.data[dice.next() % std::min<std::size_t>(packet.data.size(), 40)] = dice.next();
                    if (round % 3 == 0)
                        packet.data.resize(1 + dice.next() % 253);
                    const Instant now(1ms * round);
                    software.receive(now, packet);
                    for (; software.takeDue(now, packet); ++answers)
                        QVERIFY(arcnet::isValidLength(packet.data.size()));
                }
            }
            QVERIFY(answers > 100);
        }
    }

    void theBusyScenariosFillTheLine()
    {
        for (const auto& [name, from] : {std::pair("machine", 1s), {"high-load", 41s}}) {
            test::LineLog log(findScenario(name));
            Duration inPackets{};
            for (const Frame& frame : log.between(from, from + 1s).frames)
                inPackets += frame.kind == FrameKind::Packet ? frame.end - frame.start : 0ns;
            QVERIFY2(inPackets > 700ms, name);
        }
    }
};

ARCSCOPE_TEST(ScenarioLibraryTest)

} // namespace arcscope::emulator

#include "scenario_library_test.moc"
