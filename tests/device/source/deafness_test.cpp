// The times at which the adapter cannot hear, against what was really on the emulated line.
#include "core/analysis/analysis.h"
#include "core/chip/registers.h"
#include "core/measure/losses.h"
#include "tests/device/source/rig.h"
#include "tests/support/test.h"

namespace arcscope::source {

using arcnet::DataRate;

class DeafnessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyMissedPacketLiesInARecordedSpell_data() { test::addRatesAndModes(); }
    void everyMissedPacketLiesInARecordedSpell()
    {
        QFETCH(DataRate, rate);
        QFETCH(Mode, mode);
        const arcnet::Timing timing(rate);
        const Duration beat = timing.lostTokenTimeout();
        const auto micro = [](Duration time) { return QByteArray::number(qint64(time / 1us)) + "us"; };
        // A restart in the middle makes the chip's timer start again.
        test::Rig rig(test::network(rate, "1,5,9")
                          + test::traffic(1, 5, 2, micro(std::max<Duration>(timing.burst(), 4100us)))
                          + test::fault("power-off", "9", micro(4s + 7 * beat), micro(beat / 3)),
                      mode);
        QCOMPARE(rig.capture(14 * beat + 4s), "");
        const auto events = rig.events("deaf-spells");
        if (mode == Mode::Join) {
            QVERIFY(events.empty());
            return;
        }

        measure::DeafSpells spells;
        for (const auto& [time, line] : events)
            spells.add(Timestamp(time.time_since_epoch()),
                       *trace::Event::parse(viewOf(line.toLine())).as<trace::event::DeafSpells>());
        const auto isCovered = [&](const emulator::Frame& frame) {
            return spells.overlap(Timestamp(frame.start.time_since_epoch()),
                                  Timestamp(frame.end.time_since_epoch()));
        };
        const std::vector<emulator::Frame> missed = rig.missedPackets();
        QVERIFY(!missed.empty());
        for (const emulator::Frame& frame : missed)
            QVERIFY2(isCovered(frame) || rig.admitsLosing(frame),
                     qPrintable(arcscope::describe(frame.start.time_since_epoch())));
        QVERIFY(std::ranges::count_if(rig.packetsOnLine, isCovered) < std::ssize(rig.packetsOnLine) / 15);
        QVERIFY(events.size() < spells.count());
    }

    void anAdapterWithADeadReceiverLeavesTheRingAndIsNamed()
    {
        test::Rig rig(test::network(DataRate::Kbit2500, "5,9"), Mode::Join);
        analysis::Analysis analysis;
        rig.observer = &analysis;
        rig.host->deliver = [&](usb::LinkListener& driver, std::uint8_t endpoint, ByteView bytes) {
            Bytes reply = toBytes(bytes);
            const bool isDiagnostic = endpoint == 0x81 && reply.size() == 7 && reply[0] == 1 && reply[4] == 0
                && reply[5] == std::uint8_t(chip::Address::Diagnostic);
            if (isDiagnostic && rig.host->now() > Instant(8s))
                reply[6] &= chip::diagnostic::MYRECON;
            driver.received(endpoint, reply);
        };
        QCOMPARE(rig.capture(20s), "");
        QCOMPARE(rig.events("left-ring", "cause", "no-receive-activity").size(), 1U);
        QVERIFY(rig.adapterFrames.back() < Instant(10s));
        const analysis::Findings findings = analysis.diagnose().findings;
        QCOMPARE(findings.size(), 1U);
        QCOMPARE(findings[0].code, "adapter-fault");
    }
};

ARCSCOPE_TEST(DeafnessTest)

} // namespace arcscope::source

#include "deafness_test.moc"
