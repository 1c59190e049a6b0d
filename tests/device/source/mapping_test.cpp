// The map, against the scenario that the mapper cannot see.
#include "core/arcnet/timing.h"
#include "device/commands/map_command.h"
#include "tests/device/source/rig.h"
#include "tests/support/test.h"

#include <random>

namespace arcscope::test {

using arcnet::DataRate;
using arcnet::NodeId;
using arcnet::NodeSet;
using source::Mode;

class MappingTest : public QObject {
    Q_OBJECT

    static controller::NetworkMap mapOf(Rig& rig)
    {
        controller::NetworkMap map;
        const auto keep = [&](const controller::NetworkMap& made, const controller::Ring& /*ring*/) {
            map = made;
            rig.acquisition().stop();
        };
        rig.acquisition().submit(commands::mapCommand(keep, {}));
        if (const QString error = rig.capture(1h); !error.isEmpty())
            qWarning() << error;
        return map;
    }

    // It starts from the awkward IDs: both ends, the adapter's neighbours, and two that are adjacent.
    static NodeSet randomRing(std::mt19937& random, int size)
    {
        NodeSet nodes;
        std::array awkward{1, 255, 199, 201, 202};
        std::ranges::rotate(awkward, awkward.begin() + random() % awkward.size());
        for (const int id : awkward) {
            if (nodes.size() < size)
                nodes.insert(NodeId(id));
        }
        while (nodes.size() < size)
            nodes.insert(NodeId(1 + random() % 255));
        return nodes;
    }

    static QByteArray bursts(std::mt19937& random, const NodeSet& nodes, DataRate rate)
    {
        const std::vector<NodeId> ids = nodes.ids();
        const auto any = [&] { return ids[random() % ids.size()].value(); };
        QByteArray text;
        for (int flow = 0; flow < 6; ++flow) {
            const Duration period =
                arcnet::Timing(rate).scaled(flow < 4 ? 60ms : 7ms + int(random() % 9) * 1ms);
            const int from = any();
            const int to = any();
            text += traffic(from, to == from ? 0 : to, flow < 4 ? 508 - flow * 80 : 1 + int(random() % 40),
                            QByteArray::number(period.count() / 1000) + "us");
        }
        return text;
    }

private Q_SLOTS:
    void mapsAreExact_data() { addRatesAndModes(); }
    void mapsAreExact()
    {
        QFETCH(DataRate, rate);
        QFETCH(Mode, mode);
        std::mt19937 random(int(rate) * 3 + int(mode) + 100 * qEnvironmentVariableIntValue("ARCSCOPE_SEED"));
        for (const int size : {2, 3 + int(random() % 10), 20 + int(random() % 200), 254}) {
            for (const bool loaded : {false, true}) {
                const NodeSet nodes = randomRing(random, size);
                Rig rig(network(rate, nodes.toString())
                            + (loaded ? bursts(random, nodes, rate) : QByteArray()),
                        mode);
                QCOMPARE(mapOf(rig).nodes.toString(), nodes.toString());
                QCOMPARE(rig.events("node-left").size(), 0U);
                if (mode == Mode::Join)
                    QCOMPARE(rig.missedPackets().size(), 0U);
            }
        }
    }

    void aSaturatedRingIsMappedToo()
    {
        for (const Mode mode : allModes) {
            QByteArray scenario = network(DataRate::Kbit2500, "1-4,60,130,131,255");
            for (const int from : {1, 2, 3, 4})
                scenario += traffic(from, 60, 508, "0s");
            Rig rig(scenario, mode);
            QCOMPARE(mapOf(rig).nodes.toString(), "1-4,60,130,131,255");
        }
    }

    // Each start puts the chip's deaf spells elsewhere among the packets.
    void packetsMissedInADeafSpellHideNoNode()
    {
        for (int start = 0; start <= 30; start += 3) {
            QByteArray scenario = network(DataRate::Kbit2500, "1-4,60,130,131,255");
            for (const int from : {1, 2, 3, 4})
                scenario += traffic(from, 60, 508, "0s", QByteArray::number(start) + "ms");
            Rig rig(scenario, Mode::Monitor);
            QCOMPARE(mapOf(rig).nodes.toString(), "1-4,60,130,131,255");
        }
    }

    void anIdleRingOf32IsMappedInTime()
    {
        std::mt19937 random(7);
        for (const auto& [rate, limit] : {std::pair(DataRate::Kbit156, 10s), {DataRate::Kbit2500, 1s}}) {
            for (const Mode mode : {Mode::Passive, Mode::Monitor, Mode::Join}) {
                for (const QString& ids :
                     {randomRing(random, 32).toString(), QString("1-32"), QString("224-255")}) {
                    Rig rig(network(rate, ids), mode);
                    const controller::NetworkMap map = mapOf(rig);
                    QCOMPARE(map.nodes.toString(), ids);
                    QVERIFY2(map.sweep < limit, qPrintable(keyword(mode) + ' ' + describe(map.sweep)));

                    // A token pass on an idle ring takes 28.3 µs at 2.5 Mbit/s (COM20051I datasheet).
                    const double expected =
                        (mode == Mode::Join ? 33 : 32) * 28.3 * 2'500'000 / bitsPerSecond(rate);
                    QVERIFY2(std::abs(toMicroseconds(map.rotation.value().time) / expected - 1) < 0.03,
                             qPrintable(keyword(mode) + ' ' + describe(map.rotation->time)));
                }
            }
        }
    }

    void aDepartureIsNoticedWithinThreeSeconds()
    {
        for (const Mode mode : allModes) {
            // Node 1 is the adapter's successor. Node 7 leaves during the sweep that node 1's return sets
            // off.
            Rig rig(network(DataRate::Kbit156, "1-32") + fault("power-off", "1", "30s", "5s")
                        + fault("power-off", "7", "37s"),
                    mode);
            QCOMPARE(rig.capture(50s), "");
            const auto left = rig.events("node-left");
            QCOMPARE(left.size(), 2U);
            QCOMPARE(left[0].value.number("id"), 1);
            QVERIFY(left[0].time > Instant(30s) && left[0].time < Instant(33s));
            QCOMPARE(left[1].value.number("id"), 7);
            QVERIFY(left[1].time > Instant(37s) && left[1].time < Instant(40s));
            QCOMPARE(rig.events("node-joined").size(), 1U);
            QCOMPARE(rig.events("map").back().value.text("nodes"), "1-6,8-32");
        }
    }

    // Node 5 then invites 177 IDs in vain, which takes 3.4 s with these timeouts.
    void theSearchForASuccessorMakesNobodyElseSeemGone()
    {
        for (const Mode mode : allModes) {
            Rig rig(network(DataRate::Kbit156, "1,5,77,254", "timeouts = 16")
                        + fault("power-off", "77", "60s"),
                    mode);
            rig.options.timeouts = arcnet::Timeouts(16);
            QCOMPARE(rig.capture(70s), "");
            QCOMPARE(rig.events("node-left").size(), 1U);
            QCOMPARE(rig.events("node-left", "id", "77").size(), 1U);
        }
    }

    void nobodyLeavesARingThatKeepsReconfiguring()
    {
        for (const Mode mode : allModes) {
            Rig rig(network(DataRate::Kbit2500, "1-20") + fault("deaf", "9", "5s"), mode);
            QCOMPARE(rig.capture(15s), "");
            QCOMPARE(rig.events("node-left").size(), 1U);
            QCOMPARE(rig.events("node-left", "id", "9").size(), 1U);
            QCOMPARE(rig.events("left-ring").size(), 0U);
        }
    }

    // A damaged token drops its node from the ring until the next reconfiguration, so departures are real.
    void theMapIsExactAgainAfterNoise()
    {
        for (const Mode mode : allModes) {
            Rig rig(network(DataRate::Kbit2500, "1-20") + fault("noise", "", "5s", "3s")
                        + "probability = 0.0002\n",
                    mode);
            QCOMPARE(rig.capture(12s), "");
            QVERIFY(!rig.events("node-left").empty());
            QCOMPARE(rig.events("node-left").size(), rig.events("node-joined").size());
            QCOMPARE(rig.events("map").back().value.text("nodes"), "1-20");
        }
    }

    void aLoneNodeIsToldFromARing()
    {
        Rig listening(network(DataRate::Kbit2500, "42"), Mode::Passive);
        QVERIFY(mapOf(listening).nodes.empty());
        QCOMPARE(listening.events("line", "state", "lone-node").size(), 1U);

        Rig joining(network(DataRate::Kbit2500, "42"), Mode::Join);
        QCOMPARE(mapOf(joining).nodes.toString(), "42");
    }

    // Each burst follows an invitation, and the chip takes any activity after one for an answer.
    void aLoneNodesBurstIsNotTakenForANode()
    {
        for (const int id : {1, 42, 93, 254}) {
            Rig rig(network(DataRate::Mbit10, QString::number(id)), Mode::Monitor);
            QCOMPARE(rig.capture(30s), "");
            QVERIFY(rig.reconfigurationsOnLine.size() > 100);
            QCOMPARE(rig.events("line", "state", "lone-node").size(), 1U);
            QCOMPARE(rig.events("node-joined").size(), 0U);
            QCOMPARE(rig.events("node-left").size(), 0U);
        }
    }
};

ARCSCOPE_TEST(MappingTest)

} // namespace arcscope::test

#include "mapping_test.moc"
