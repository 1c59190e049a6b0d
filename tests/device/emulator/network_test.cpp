// What holds for any network, tried on seeded random ones, and what each way of going wrong looks like.
#include "core/arcnet/timing.h"
#include "device/emulator/software/dice.h"
#include "tests/device/emulator/line_log.h"
#include "tests/support/test.h"

#include <QCryptographicHash>

namespace arcscope::emulator {

using arcnet::NodeId;
using test::LineLog;

namespace {

// Any rate, chips and IDs, and a cable as long as the timeouts allow. The first seeds give the extremes.
Scenario randomNetwork(int seed)
{
    Dice dice(seed, 0);
    const auto below = [&](std::size_t limit) { return dice.next() % limit; };
    Scenario scenario{.seed = std::uint64_t(seed)};
    scenario.line.rate = arcnet::allDataRates[below(7)];
    scenario.line.timeouts = below(4) == 0 ? arcnet::Timeouts::Times4 : arcnet::Timeouts::Standard;
    const arcnet::Timing timing(scenario.line);
    scenario.propagation = below(3) == 0 ? 0ns : dice.between(0ns, timing.scaled(30us));

    const int size = seed == 0 ? 255 : seed == 1 ? 2 : int(2 + below(seed % 2 == 0 ? 254 : 12));
    arcnet::NodeSet ids;
    while (ids.size() < size)
        ids.insert(NodeId(1 + below(255)));
    const std::vector<NodeId> all = ids.ids();
    for (const NodeId id : all) {
        const chip::Model model =
            chip::allModels[below(scenario.line.rate == arcnet::DataRate::Mbit10 ? 1 : 3)];
        scenario.nodes.push_back({.id = id, .chip = model, .line = scenario.line});
        if (const NodeId to = all[below(all.size())]; to != id && below(all.size()) < 20) {
            scenario.traffic.push_back({.from = id,
                                        .to = to,
                                        .length = below(4) == 0 ? 257 + below(252) : 8 + below(246),
                                        .every = dice.between(0ns, timing.scaled(20ms))});
        }
    }
    return scenario;
}

void addSeedRows()
{
    QTest::addColumn<int>("seed");
    for (int seed = 0; seed < 24; ++seed)
        QTest::addRow("%d", seed) << seed;
}

QByteArray digestOf(const Scenario& scenario)
{
    QCryptographicHash hash(QCryptographicHash::Sha1);
    LineLog log(scenario);
    for (const Frame& frame : log.between(0s, 20s).frames) {
        hash.addData(QByteArray::number(qint64(frame.start.time_since_epoch().count())));
        hash.addData(toByteArray(Bytes{frame.sender.value(), frame.destination.value(), frame.damaged}));
        hash.addData(toByteArray(frame.data));
    }
    return hash.result();
}

// A rotation takes 85 us, and the lost-token timer 840 ms.
Scenario trio(const QByteArray& more = {}, const QByteArray& settings = {})
{
    return parseScenario("rate = 2.5M\n" + settings
                         + "\n[[node]]\nid = 1\n[[node]]\nid = 2\n[[node]]\nid = 3\n" + more);
}

} // namespace

class NetworkTest : public QObject {
    Q_OBJECT

    using enum FrameKind;

private Q_SLOTS:
    void anySetOfNodesFormsExactlyItsRing_data() { addSeedRows(); }
    void anySetOfNodesFormsExactlyItsRing()
    {
        QFETCH(int, seed);
        const Scenario scenario = randomNetwork(seed);
        std::map<NodeId, NodeId> successors;
        for (std::size_t i = 0; i < scenario.nodes.size(); ++i)
            successors[scenario.nodes[i].id] = scenario.nodes[(i + 1) % scenario.nodes.size()].id;

        const arcnet::Timing timing(scenario.line);
        LineLog log(scenario);
        std::map<NodeId, NodeId> passes;
        for (const Frame& frame : log.between(timing.scaled(250ms), timing.scaled(400ms)).frames) {
            if (frame.kind == Token) {
                passes[frame.sender] = frame.destination;
                QVERIFY(frame.destination == successors.at(frame.sender));
            }
        }
        QVERIFY(passes == successors);
    }

    // Only the node that was last invited, or that still awaits an answer, may begin an exchange.
    void aHealthyLineHasOneToken_data() { addSeedRows(); }
    void aHealthyLineHasOneToken()
    {
        QFETCH(int, seed);
        const Scenario scenario = randomNetwork(seed);
        LineLog log(scenario);
        const auto& frames = log.between(0s, arcnet::Timing(scenario.line).scaled(1s)).frames;
        QCOMPARE(log.count(Burst), scenario.nodes.size());
        NodeId holder = scenario.nodes.back().id;
        for (std::size_t i = scenario.nodes.size(); i < frames.size(); ++i) {
            const Frame& frame = frames[i];
            const Frame& before = frames[i - 1];
            QVERIFY(!frame.damaged && frame.start > before.end);
            if (before.kind == Token && frame.sender == before.destination)
                holder = frame.sender;
            QVERIFY(frame.sender == (frame.kind == Ack || frame.kind == Nak ? before.destination : holder));
        }
    }

    void anAcknowledgedPacketArrivesExactlyOnce_data() { addSeedRows(); }
    void anAcknowledgedPacketArrivesExactlyOnce()
    {
        QFETCH(int, seed);
        Scenario scenario = randomNetwork(seed);
        const arcnet::Timing timing(scenario.line);
        scenario.traffic.push_back({.from = scenario.nodes[0].id, .to = scenario.nodes[1].id, .every = 0s});
        scenario.faults.push_back(
            {.kind = FaultSpec::Kind::Noise, .at = timing.scaled(300ms), .probability = 0.002});

        LineLog log(scenario);
        std::map<std::pair<NodeId, Bytes>, int> arrivals;
        for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
            Node& node = log.network.node(i);
            node.onPacket([&](const arcnet::Packet& packet) { ++arrivals[{node.id(), packet.data}]; });
            node.chip().onMisuse([](Misuse misuse) { QFAIL(qPrintable(describe(misuse))); });
        }
        const auto& frames = log.between(0s, timing.scaled(2s)).frames;
        int acknowledged = 0;
        for (std::size_t i = 0; i + 1 < frames.size(); ++i) {
            if (frames[i].kind != Packet)
                continue;
            const int times = arrivals[{frames[i].destination, frames[i].data}];
            QVERIFY(times <= (frames[i].damaged ? 0 : 1));
            if (frames[i + 1].kind == Ack) {
                ++acknowledged;
                QCOMPARE(times, 1);
            }
        }
        QVERIFY(acknowledged > 0);
    }

    void oneSeedGivesOneByteStream()
    {
        Scenario scenario = findScenario("office");
        scenario.faults.push_back({.kind = FaultSpec::Kind::Noise});
        const QByteArray first = digestOf(scenario);
        QCOMPARE(digestOf(scenario), first);
        ++scenario.seed;
        QVERIFY(digestOf(scenario) != first);
    }

    void aNodeLeavesQuietlyAndReturnsWithABurst()
    {
        LineLog log(trio("[[fault]]\nkind = power-off\nnodes = 2\nat = 1s\nfor = 1s\nevery = 3s"));
        for (const Duration round : {0s, 3s}) {
            QCOMPARE(log.between(round + 1001ms, round + 2s).senders(Token), "1,3");
            QCOMPARE(log.count(Burst), 0);
            QCOMPARE(log.between(round + 2s, round + 3s).senders(Burst), "2");
            QCOMPARE(log.senders(Token), "1-3");
        }
    }

    void aDeafNodeBurstsAtItsLostTokenPeriod()
    {
        LineLog log(trio("[[fault]]\nkind = deaf\nnodes = 2\nat = 1s\nfor = 5s"));
        QCOMPARE(log.between(1001ms, 6s).senders(Burst), "2");
        QCOMPARE(log.count(Burst), 5);
        QCOMPARE(log.senders(Token), "1,3");
        QCOMPARE(log.between(7s, 8s).senders(Token), "1-3");
    }

    void aBurstDestroysTheTokenEvenDuringALongPacket()
    {
        LineLog log(trio("[[traffic]]\nfrom = 1\nto = 3\nevery = 0s\nlength = 508\n"
                         "[[fault]]\nkind = deaf\nnodes = 2\nat = 0s"));
        QVERIFY(log.between(100ms, 10s).count(Burst) > 10);
        for (const Frame& burst : log.frames) {
            if (burst.kind != Burst)
                continue;
            const auto next = std::ranges::lower_bound(log.frames, burst.end, {}, &Frame::start);
            QVERIFY(next->start - burst.end >= 82us); // the idle timeout
        }
    }

    void aHungNodePassesTheTokenAndRefusesEverything()
    {
        LineLog log(trio(
            "[[traffic]]\nfrom = 1\nto = 2\nevery = 100ms\n[[traffic]]\nfrom = 1\nto = 3\nevery = 100ms\n"
            "[[fault]]\nkind = receiver-stuck\nnodes = 2\nat = 950ms\nfor = 1s"));
        QCOMPARE(log.between(950ms, 1950ms).senders(Token), "1-3");
        QCOMPARE(log.count(Nak), 10 * 128); // the sender gives each packet up at EXCNAK
        QCOMPARE(log.senders(Ack), "3");
        QCOMPARE(log.between(1950ms, 2950ms).count(Packet), 20);
    }

    void overlappingFaultsHoldUntilTheLastEnds()
    {
        const QByteArray fault = "[[fault]]\nkind = power-off\nnodes = 2\nfor = 2s\nat = ";
        LineLog log(trio(fault + "1s\n" + fault + "2s\n"));
        QCOMPARE(log.between(1001ms, 3500ms).senders(Token), "1,3");

        FaultSpec byHand{.kind = FaultSpec::Kind::PowerOff, .nodes = {NodeId(2)}};
        log.network.faults().switchByHand(byHand, false);
        QCOMPARE(log.between(3500ms, 3900ms).senders(Token), "1,3");
        log.network.faults().switchByHand(byHand, true);
        log.network.faults().switchByHand(byHand, true);
        QCOMPARE(log.between(3900ms, 5s).senders(Token), "1,3");
        log.network.faults().switchByHand(byHand, false);
        QCOMPARE(log.between(5s, 6s).senders(Token), "1-3");
    }

    void noiseDamagesItsShareOfFramesAndTheRingRecovers()
    {
        LineLog log(trio("[[fault]]\nkind = noise\nprobability = 0.01\nfor = 5s"));
        const auto& frames = log.between(0s, 5s).frames;
        const double share =
            double(std::ranges::count(frames, true, &Frame::damaged)) / double(frames.size());
        QVERIFY2(share > 0.008 && share < 0.012, QByteArray::number(share));
        QCOMPARE(log.between(7s, 8s).senders(Token), "1-3");
        QCOMPARE(log.count(Burst), 0);
    }

    void aMisfitKeepsDisturbingTheRing_data()
    {
        QTest::addColumn<QByteArray>("node");
        QTest::addColumn<QByteArray>("settings");
        QTest::newRow("rate") << QByteArray("rate = 1.25M") << QByteArray();
        QTest::newRow("signalling") << QByteArray("signalling = dipulse") << QByteArray();
        QTest::newRow("timeouts") << QByteArray("timeouts = 1") << QByteArray("timeouts = 4");
        QTest::newRow("too long a cable") << QByteArray() << QByteArray("propagation = 40us");
    }
    void aMisfitKeepsDisturbingTheRing()
    {
        QFETCH(QByteArray, node);
        QFETCH(QByteArray, settings);
        QVERIFY(LineLog(trio("[[node]]\nid = 255\n" + node, settings)).between(5s, 10s).count(Burst) > 0);
    }

    void extendedTimeoutsCureALongCable()
    {
        LineLog log(trio({}, "propagation = 40us\ntimeouts = 4"));
        QCOMPARE(log.between(1s, 5s).senders(Token), "1-3");
        QCOMPARE(log.count(Burst), 0);
    }
};

ARCSCOPE_TEST(NetworkTest)

} // namespace arcscope::emulator

#include "network_test.moc"
