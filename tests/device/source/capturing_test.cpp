// What a capture holds, against what was on the emulated line.
#include "core/arcnet/timing.h"
#include "core/measure/period.h"
#include "device/commands/send_command.h"
#include "device/source/capture_journal.h"
#include "tests/device/source/rig.h"
#include "tests/support/test.h"

namespace arcscope::test {

using arcnet::DataRate;
using arcnet::NodeId;
using source::Mode;

class CapturingTest : public QObject {
    Q_OBJECT

    static QByteArray everyLength(const QByteArray& every, const QByteArray& start)
    {
        return traffic(1, 2, 1, every, start) + traffic(2, 255, 253, every, start)
            + traffic(255, 0, 257, every, start) + traffic(7, 1, 508, every, start)
            + traffic(9, 0, 1, every, start) + traffic(11, 200, 40, every, start);
    }

    static QString sendResult(Rig& rig, int to, std::size_t length)
    {
        QString result;
        const auto end = [&](const QString& text) {
            result = text;
            rig.acquisition().stop();
        };
        rig.acquisition().submit(commands::sendCommand(
            NodeId(to), Bytes(length, 0xA5), [&](const auto& outcome) { end(keyword(outcome.result)); },
            [&](const Error& error) { end(error.text()); }));
        return rig.capture(60s) + result;
    }

private Q_SLOTS:
    void joinModeKeepsEveryPacketOnceAndInOrder_data()
    {
        QTest::addColumn<DataRate>("rate");
        for (const DataRate rate : arcnet::allDataRates)
            QTest::newRow(qPrintable(keyword(rate))) << rate;
    }
    void joinModeKeepsEveryPacketOnceAndInOrder()
    {
        QFETCH(DataRate, rate);
        Rig rig(network(rate, "1,2,7,9,11,255") + everyLength("0s", "1s"), Mode::Join);
        QCOMPARE(rig.capture(arcnet::Timing(rate).scaled(2s)), "");
        QVERIFY(rig.packets.size() > 1000);
        QCOMPARE(rig.missedPackets().size(), 0U);
        QCOMPARE(rig.events("possible-loss").size(), 0U);
        QCOMPARE(rig.events("joined").size(), 1U);
        QCOMPARE(rig.events("reconfiguration", "own", "0").size(), 0U);
        QCOMPARE(rig.adapterBursts, 1);
        QCOMPARE(rig.host->emulated.misuses(), QStringList());
    }

    // With the transmitter off, the burst that would have let the adapter in only makes it deaf.
    void aJoinedCaptureEndsBeforeTheChipCanGoDeaf()
    {
        const QByteArray busy = network(DataRate::Kbit2500, "1,2") + traffic(1, 2, 20, "1ms");
        Rig undisturbed(busy, Mode::Join);
        QCOMPARE(undisturbed.capture(1s), "");
        const Instant stop = undisturbed.adapterFrames.at(0) - 1ms;

        Rig rig(busy, Mode::Join);
        rig.at(stop.time_since_epoch(), [&] { rig.acquisition().stop(); });
        rig.host->deliver = [&](usb::LinkListener& driver, std::uint8_t endpoint, ByteView bytes) {
            driver.received(endpoint, bytes);
            if (rig.host->now() > stop && rig.host->now() < stop + 1ms && !rig.transmitterIsOn())
                rig.at(0s, [&] { rig.host->freezeUntil(stop + 20ms); });
        };
        QCOMPARE(rig.capture(1s), "");
        QVERIFY(rig.adapterFrames.empty() && rig.host->now() >= stop + 20ms);
        QCOMPARE(rig.missedPackets().size(), 0U);
        QVERIFY(rig.packets.back().time > stop - 1ms);
        QVERIFY(!rig.noted("off-ring-gap"));
    }

    void stopsAtThePacketCount()
    {
        struct Counter : trace::RecordSink {
            int packets = 0;
            void addPacket(Timestamp /*time*/, NodeId /*from*/, NodeId /*to*/, ByteView /*data*/,
                           arcnet::Outcome /*outcome*/) override
            {
                ++packets;
            }
            void addEvent(Timestamp /*time*/, const trace::Event& /*event*/) override { }
        } counter;
        Rig rig(network(DataRate::Mbit10, "1,2") + traffic(1, 0, 1, "0s"), Mode::Join);
        rig.acquisition().run(counter, {.packets = 777});
        QCOMPARE(counter.packets, 777);
    }

    // Off the ring, the chip is deaf for 44 ms in every 13.4 s.
    void offTheRingOnlyTheDeafSpellsAreMissed()
    {
        for (const Mode mode : {Mode::Passive, Mode::Monitor}) {
            Rig rig(network(DataRate::Kbit156, "1-8") + traffic(1, 2, 40, "100ms")
                        + traffic(3, 0, 120, "100ms", "50ms"),
                    mode);
            QCOMPARE(rig.capture(60s), "");
            QVERIFY(rig.packets.size() > 1190);
            const auto missed = rig.missedPackets();
            for (std::size_t i = 1; i < missed.size(); ++i) {
                const Duration apart = missed[i].start - missed[i - 1].start;
                QVERIFY(apart < 60ms || apart > 13s);
            }
            QCOMPARE(rig.events("possible-loss").size(), 0U);
            QCOMPARE(rig.events("adapter-note", "code", "off-ring-gap").size(), 1U);
            QCOMPARE(rig.host->emulated.misuses(), QStringList());
        }
    }

    void passiveModeReadsEveryLength()
    {
        Rig rig(network(DataRate::Kbit156, "1,2") + traffic(1, 2, 1, "1s", "2s")
                    + traffic(1, 0, 253, "1s", "2.2s") + traffic(2, 1, 257, "1s", "2.4s")
                    + traffic(2, 0, 508, "1s", "2.6s"),
                Mode::Passive);
        QCOMPARE(rig.capture(5s), "");
        QVERIFY(rig.packets.size() >= 12);
        QCOMPARE(rig.missedPackets().size(), 0U);
    }

    void overloadedPassiveModeAdmitsEveryLoss_data()
    {
        QTest::addColumn<DataRate>("rate");
        QTest::addColumn<QByteArray>("every");
        QTest::newRow("saturated") << DataRate::Kbit156 << QByteArray("0s");
        QTest::newRow("bursts") << DataRate::Kbit156 << QByteArray("450ms");
        QTest::newRow("fast bursts") << DataRate::Kbit2500 << QByteArray("210ms");
    }
    void overloadedPassiveModeAdmitsEveryLoss()
    {
        QFETCH(DataRate, rate);
        QFETCH(QByteArray, every);
        Rig rig(network(rate, "1,2,7,9,11,255") + everyLength(every, "0.1s") + traffic(2, 1, 500, every),
                Mode::Passive);
        QCOMPARE(rig.capture(arcnet::Timing(rate).scaled(700ms)), "");
        auto missed = rig.missedPackets();
        QVERIFY(!missed.empty() && rig.packets.size() > 5);

        // What is left falls in the one deaf spell that so short a capture can have.
        std::erase_if(missed, [&](const emulator::Frame& frame) { return rig.admitsLosing(frame); });
        QVERIFY(missed.empty() || missed.back().start - missed.front().end < arcnet::Timing(rate).burst());
    }

    // Passive mode reports a gap in its turn among the pages, and another event may come first.
    void aLossThatIsReportedLateStillBeginsWhereItDid()
    {
        struct Losses : trace::RecordSink {
            std::vector<measure::Period> periods;
            void addPacket(Timestamp /*time*/, arcnet::NodeId /*source*/, arcnet::NodeId /*destination*/,
                           ByteView /*data*/, arcnet::Outcome /*outcome*/) override
            {
            }
            void addEvent(Timestamp time, const trace::Event& event) override
            {
                if (const auto* loss = event.as<trace::event::PossibleLoss>())
                    periods.push_back({loss->since(time), time});
            }
        } losses;
        const Rig rig(network(DataRate::Kbit2500, "1,2"), Mode::Passive);
        source::CaptureJournal journal(*rig.host, losses, std::nullopt, {});
        journal.open(trace::event::CaptureStarted{});
        journal.event(Instant(20ms), trace::event::Reconfiguration{});
        journal.event(Instant(12ms), trace::event::PossibleLoss{.cause = "no-free-page", .span = 3ms});
        QCOMPARE(losses.periods.size(), 1U);
        QVERIFY(losses.periods[0].from == Timestamp(9ms));
        QVERIFY(losses.periods[0].to == Timestamp(20ms));
    }

    void sendHasEachOutcome_data()
    {
        QTest::addColumn<QByteArray>("scenario");
        QTest::addColumn<int>("to");
        QTest::addColumn<int>("length");
        QTest::addColumn<QString>("expected");
        for (const DataRate rate : {DataRate::Kbit156, DataRate::Kbit2500, DataRate::Mbit10}) {
            const QByteArray ring = network(rate, "1,5,9");
            const auto row = [&](const char* name) -> QTestData& {
                return QTest::addRow("%s %s", qPrintable(keyword(rate)), name);
            };
            row("short") << ring << 5 << 253 << "acknowledged";
            row("long") << ring << 5 << 508 << "acknowledged";
            row("everyone") << ring << 0 << 257 << "broadcast";
            row("nobody") << ring << 6 << 1 << "unacknowledged";
            row("hung") << ring + fault("receiver-stuck", "5", "0s") << 5 << 1 << "refused";
            row("alone") << network(rate, "") << 5 << 1 << "no-token";
        }
        QTest::newRow("hung, on a ring too slow for 128 refusals")
            << network(DataRate::Kbit156, "1-199,201-255") + fault("receiver-stuck", "5", "0s") << 5 << 1
            << "refused";
    }
    void sendHasEachOutcome()
    {
        QFETCH(QByteArray, scenario);
        QFETCH(int, to);
        QFETCH(int, length);
        QFETCH(QString, expected);
        Rig rig(scenario, Mode::Join);
        rig.options.rate = rig.host->emulated.scenario().line.rate;
        QCOMPARE(sendResult(rig, to, length), expected);
        QCOMPARE(rig.packets.size(), std::size_t(expected == "acknowledged" || expected == "broadcast"));
        QCOMPARE(rig.packetsOnLine.size(), rig.packets.size());
        QCOMPARE(rig.missedPackets().size(), 0U);
        QCOMPARE(rig.events("sent", "result", expected).size(), 1U);
        QVERIFY(!rig.transmitterIsOn());
    }

    void aRefusedPacketIsWithdrawnAndTheNextGoesOut()
    {
        Rig rig(network(DataRate::Kbit2500, "1,5") + fault("receiver-stuck", "5", "0s", "6s"), Mode::Join);
        QStringList results;
        for (const int to : {5, 1})
            rig.acquisition().submit(
                commands::sendCommand(NodeId(to), Bytes(3, to),
                                      [&](const auto& outcome) { results << keyword(outcome.result); }, {}));
        QCOMPARE(rig.capture(6s), "");
        QCOMPARE(results, QStringList({"refused", "acknowledged"}));
        QCOMPARE(rig.packetsOnLine.size(), 1U);
    }

    void onlyJoinModeSends()
    {
        Rig rig(network(DataRate::Kbit2500, "1,5"), Mode::Passive);
        VERIFY_CONTAINS(sendResult(rig, 5, 1), "join mode");
        QVERIFY(rig.adapterFrames.empty());
    }

    void reconfigurationsAreCountedOnceInEveryMode_data() { addRatesAndModes(); }
    void reconfigurationsAreCountedOnceInEveryMode()
    {
        QFETCH(DataRate, rate);
        QFETCH(Mode, mode);
        const Duration later = 7s + arcnet::Timing(rate).scaled(1300ms);
        const QByteArray at = QByteArray::number(toSeconds(later)) + 's';
        Rig rig(network(rate, "1,5,9") + fault("power-off", "5", at, "1s"), mode);
        QCOMPARE(rig.capture(later + 2s), "");
        // There are two if the node took the token with it.
        QCOMPARE(std::ssize(rig.events("reconfiguration", "own", "0")),
                 std::ranges::count_if(rig.reconfigurationsOnLine,
                                       [&](Instant time) { return time > Instant(later - 1ms); }));
        QCOMPARE(rig.events("node-left", "id", "5").size(), 1U);
        QCOMPARE(rig.events("node-joined", "id", "5").size(), 1U);
        QCOMPARE(rig.events("line").size(), 1U);
    }
};

ARCSCOPE_TEST(CapturingTest)

} // namespace arcscope::test

#include "capturing_test.moc"
