// The rig fails any test in which time runs backwards.

#include "tests/device/source/rig.h"
#include "tests/support/test.h"

namespace arcscope::source {

class ClockChangeTest : public QObject {
    Q_OBJECT

    std::optional<test::Rig> m_rig;
    ClockReading m_clocks{};

private Q_SLOTS:
    void init()
    {
        m_clocks = {};
        m_rig.emplace(test::network(arcnet::DataRate::Kbit156, "5,9", test::traffic(5, 9, 10, "100ms")),
                      Mode::Join);
        m_rig->options.rate = arcnet::DataRate::Kbit156;
        m_rig->options.id = arcnet::NodeId(200);
        m_rig->acquisition().setClocks([this] { return m_clocks; });
    }

    void recordsASleepAsAGapAndCountsItTowardsTheDuration()
    {
        m_rig->at(60s, [this] { m_clocks.asleep += 1h; });
        QCOMPARE(m_rig->capture(1h + 70s), "");
        const auto gaps = m_rig->events("possible-loss", "cause", "sleep");
        QCOMPARE(gaps.size(), 1);
        QCOMPARE(gaps[0].value.number("span_us").value_or(0) / 1'000'000, 3600);
        QVERIFY(std::chrono::abs(gaps[0].time - Instant(1h + 60s)) < 1s);
        QVERIFY(std::abs(std::ssize(m_rig->packets) - 700) <= 10);
        QVERIFY(m_rig->packets.back().time > Instant(1h + 69s));
    }

    void recordsAStepOfTheClockAndDoesNotFollowIt()
    {
        m_rig->at(60s, [this] { m_clocks.startedAt -= 1h; });
        m_rig->at(65s, [this] { m_clocks.startedAt += 3h; });
        QCOMPARE(m_rig->capture(70s), "");
        const auto steps = m_rig->events("clock-step");
        QCOMPARE(steps.size(), 2);
        QCOMPARE(steps[0].value.number("step_us"), -1h / 1us);
        QCOMPARE(steps[1].value.number("offset_us"), 2h / 1us);
        QCOMPARE(m_rig->missedPackets().size(), 0);
        QVERIFY(m_rig->packets.back().time < Instant(5min));
        QVERIFY(m_rig->events("possible-loss").empty());
    }

    void seesNoChangeInThePcsOwnClocks()
    {
        ClockWatch watch(readSystemClocks);
        for (int look = 0; look < 1000; ++look)
            QCOMPARE(watch.look().slept, 0s);
        QCOMPARE(watch.totalStep(), 0s);
    }
};

ARCSCOPE_TEST(ClockChangeTest)

} // namespace arcscope::source

#include "clock_change_test.moc"
