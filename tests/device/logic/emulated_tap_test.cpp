#include "device/emulator/fault_switches.h"
#include "device/emulator/network/network.h"
#include "device/providers/providers.h"
#include "tests/device/logic/capture_log.h"
#include "tests/device/source/rig.h"
#include "tests/support/process.h"

#include <QTemporaryDir>

namespace arcscope::logic {

using test::CaptureLog;

class EmulatedTapTest : public QObject {
    Q_OBJECT

    static QByteArray busyRing(arcnet::DataRate rate = arcnet::DataRate::Kbit156)
    {
        return test::network(rate, "5,9,250") + test::traffic(5, 9, 40, "30ms")
            + test::traffic(9, 0, 300, "170ms");
    }

    std::unique_ptr<source::Source> tap(const QByteArray& scenario, bool fast = true) const
    {
        const QString path = test::writeFile(m_folder.filePath("site.toml"), scenario);
        return providers::open({.device = "emu:" + path, .fast = fast, .tap = true});
    }

    // Those that lay wholly within one of the spans.
    static void comparePackets(const CaptureLog& log, const QByteArray& scenario,
                               const std::vector<std::pair<Duration, Duration>>& spans)
    {
        const emulator::Scenario parsed = emulator::parseScenario(scenario);
        std::vector<CaptureLog::Entry> sent;
        emulator::Network network(parsed);
        network.line().observe([&](const emulator::Frame& frame) {
            const auto holds = [&](const auto& span) {
                return frame.start >= Instant(span.first) && frame.end <= Instant(span.second);
            };
            if (frame.kind == emulator::FrameKind::Packet && std::ranges::any_of(spans, holds)) {
                sent.push_back({frame.start.time_since_epoch(),
                                QStringList{"packet", frame.sender.toString(), frame.destination.toString(),
                                            toHex(frame.data)}
                                    .join(' ')});
            }
        });
        network.clock().runFor(spans.back().second);

        const std::vector<CaptureLog::Entry> seen = log.startingWith("packet");
        QVERIFY(sent.size() > 10);
        QCOMPARE(seen.size(), sent.size());
        for (std::size_t i = 0; i < sent.size(); ++i) {
            QCOMPARE(seen[i].text, sent[i].text);
            QVERIFY(std::chrono::abs(seen[i].time - sent[i].time) < bitTime(parsed.line.rate));
        }
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void recordsEveryPacketAtItsTimeBetweenMarkers()
    {
        for (const arcnet::DataRate rate : {arcnet::DataRate::Kbit156, arcnet::DataRate::Kbit2500}) {
            CaptureLog log(tap(busyRing(rate)));
            log.onRecord = [&](const CaptureLog::Entry& entry) {
                if (entry.text.startsWith("packet"))
                    log.acquisition.record(trace::event::Marker{});
            };
            QCOMPARE(log.run({.duration = 2003ms}), "");
            comparePackets(log, busyRing(rate), {{0s, 2003ms}});
            VERIFY_CONTAINS(log.entries.front().text, "rate=" + QString::number(bitsPerSecond(rate)));
            VERIFY_CONTAINS(log.entries.front().text, "ring,frames");
            QCOMPARE(log.startingWith("marker").size(), log.startingWith("packet").size());
            QCOMPARE(log.startingWith("packet 5").front().outcome.answer,
                     arcnet::Outcome::Answer::Acknowledged);
            QCOMPARE(log.startingWith("node-counts").back().time, 2003ms);
            QCOMPARE(log.startingWith("capture-stopped").at(0).time, 2003ms);
        }
    }

    void endsAtTheLastCountedPacket()
    {
        CaptureLog log(tap(busyRing()));
        QCOMPARE(log.run({.packets = 7}), "");
        QCOMPARE(log.startingWith("packet").size(), 7U);
        QCOMPARE(log.entries.back().time, log.startingWith("packet").back().time);
    }

    void recordsAnUnplugAsAGapAndResumes()
    {
        const QByteArray scenario = busyRing() + test::fault("unplug", {}, "1013ms", "700ms");
        CaptureLog log(tap(scenario));
        QCOMPARE(log.run({.duration = 3s}), "");
        comparePackets(log, scenario, {{0s, 1013ms}, {1713ms, 3s}});
        QCOMPARE(log.startingWith("adapter-lost").at(0).time, 1013ms);
        QCOMPARE(log.startingWith("attached").at(0).time, 1713ms);
        QCOMPARE(log.startingWith("possible-loss").at(0).text,
                 "possible-loss cause=unplugged span_us=700000");
        QCOMPARE(log.acquisition.status().gaps, 1);
    }

    void endsOnTimeWithinAGap()
    {
        CaptureLog log(tap(busyRing() + test::fault("unplug", {}, "1s")));
        QCOMPARE(log.run({.duration = 3s}), "");
        QCOMPARE(log.startingWith("possible-loss").at(0).text,
                 "possible-loss cause=unplugged span_us=2000000");
        QCOMPARE(log.entries.back().time, 3s);
    }

    void beginsOnADeadLineAndStatesTheRateLater()
    {
        const QByteArray scenario = busyRing() + test::fault("power-off", "5,9,250", "0s", "3s");
        CaptureLog log(tap(scenario));
        QCOMPARE(log.run({.duration = 5s}), "");
        QVERIFY(!log.entries.front().text.contains("rate="));
        VERIFY_CONTAINS(log.entries.at(1).text, "line state=silent");
        QCOMPARE(log.startingWith("line ").size(), 2U);
        VERIFY_CONTAINS(log.startingWith("adapter-note").at(0).text, "no-signal");
        VERIFY_CONTAINS(log.startingWith("attached").at(0).text, "rate=156250");
        comparePackets(log, scenario, {{0s, 5s}});
    }

    void givesTheSameRecordsAtEitherPace()
    {
        std::array<QStringList, 2> records;
        for (const bool fast : {false, true}) {
            CaptureLog log(tap(busyRing(arcnet::DataRate::Kbit2500), fast));
            QCOMPARE(log.run({.duration = 200ms}), "");
            for (const CaptureLog::Entry& entry : log.entries)
                records.at(fast ? 1 : 0) << QString::number(entry.time.count()) + entry.text;
        }
        QCOMPARE(records[0], records[1]);
    }

    void followsTheFaultPanel()
    {
        CaptureLog log(tap(busyRing()));
        log.onRecord = [&](const CaptureLog::Entry& entry) {
            if (entry.text.startsWith("map")) {
                dynamic_cast<emulator::FaultSwitches&>(log.acquisition.source())
                    .switchFault({.nodes = {arcnet::NodeId(9)}}, true);
            }
        };
        QCOMPARE(log.run({.duration = 3s}), "");
        VERIFY_CONTAINS(log.startingWith("node-left").at(0).text, "id=9");
    }
};

ARCSCOPE_TEST(EmulatedTapTest)

} // namespace arcscope::logic

#include "emulated_tap_test.moc"
