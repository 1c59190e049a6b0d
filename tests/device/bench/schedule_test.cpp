// Plans on an emulated network, judged by what was on the line.
#include "device/bench/plan_command.h"
#include "device/bench/plan_file.h"
#include "device/bench/replay.h"
#include "tests/device/source/rig.h"
#include "tests/support/test.h"

namespace arcscope::bench {

using arcnet::DataRate;
using arcnet::NodeId;
using controller::SendResult;

class ScheduleTest : public QObject {
    Q_OBJECT

    struct Bench : test::Rig {
        explicit Bench(const QByteArray& scenario)
            : test::Rig(scenario, source::Mode::Join)
        {
            options.map = false;
        }

        void run(const Plan& plan, std::optional<Duration> duration = {})
        {
            const PlanRun run{plan, duration};
            acquisition().submit(planCommand(
                run, [this] { acquisition().stop(); },
                [this](const Error& error) {
                    failure = error.text();
                    acquisition().stop();
                }));
            const QString ending = capture(2min);
            failure += ending;
            tally = run.progress->tally();
        }

        std::vector<emulator::Frame> sentBy(int node) const
        {
            std::vector<emulator::Frame> frames = packetsOnLine;
            std::erase_if(frames, [&](const emulator::Frame& frame) { return frame.sender.value() != node; });
            return frames;
        }

        Tally tally;
        QString failure;
    };

    static void record(Replay& replay, Duration time, Bytes frame, std::uint32_t cutOff = 0)
    {
        replay.add({.time = Timestamp(time),
                    .frame = frame,
                    .originalLength = std::uint32_t(frame.size()) + cutOff});
    }

    // Node 10 sends 60 packets at uneven times, short and long ones by turns.
    static std::vector<Duration> recordDrive(Replay& replay, std::size_t longest = 508)
    {
        std::vector<Duration> times;
        for (int i = 0; i < 60; ++i) {
            Bytes frame(2 + (i % 3 == 1 ? longest : 4), std::uint8_t(i));
            frame[0] = 10;
            frame[1] = i % 5 == 0 ? 0 : 1;
            record(replay, 1h + times.emplace_back(i * 40ms + i * i * 7 % 13 * 1ms), frame);
            record(replay, 1h + times.back(), {11, 1, 0x42});
        }
        return times;
    }

private Q_SLOTS:
    void aReplayKeepsItsTimingWithin2ms_data()
    {
        QTest::addColumn<DataRate>("rate");
        QTest::addColumn<int>("speed");
        QTest::addColumn<int>("longest");
        QTest::newRow("2.5M") << DataRate::Kbit2500 << 1 << 508;
        QTest::newRow("2.5M, four times as fast") << DataRate::Kbit2500 << 4 << 508;
        QTest::newRow("156.25k") << DataRate::Kbit156 << 1 << 253;
    }

    void aReplayKeepsItsTimingWithin2ms()
    {
        QFETCH(DataRate, rate);
        QFETCH(int, speed);
        QFETCH(int, longest);
        Replay replay;
        const std::vector<Duration> times = recordDrive(replay, longest);
        Bench bench(
            test::network(rate, "1,2", rate == DataRate::Kbit156 ? "" : test::traffic(2, 1, 100, "7ms")));
        bench.options.preferredId = NodeId(10);
        bench.run(replay.plan({NodeId(10), double(speed)}));

        QCOMPARE(bench.failure, "");
        const std::vector<emulator::Frame> sent = bench.sentBy(10);
        QCOMPARE(sent.size(), times.size());
        std::vector<Duration> shifts(sent.size());
        for (std::size_t i = 0; i < sent.size(); ++i) {
            QCOMPARE(sent[i].data, Bytes(i % 3 == 1 ? longest : 4, std::uint8_t(i)));
            QCOMPARE(sent[i].destination.value(), i % 5 == 0 ? 0 : 1);
            shifts[i] = sent[i].end.time_since_epoch() - times[i] / speed;
        }
        const Duration spread = std::ranges::max(shifts) - std::ranges::min(shifts);
        QVERIFY2(spread < 2ms, qPrintable(describe(spread)));
        QVERIFY(!bench.tally.isBehind());
        QCOMPARE(bench.events("joined").size(), 1U);
    }

    void aReplayNeverTakesTheIdOfANodeThatIsThere()
    {
        Replay replay;
        recordDrive(replay);
        Bench bench(test::network(DataRate::Kbit2500, "1,10,200"));
        bench.options.preferredId = NodeId(10);
        bench.run(replay.plan({NodeId(10)}));
        QVERIFY(bench.noted("id-taken"));
        QCOMPARE(bench.tally.ownId, NodeId(201));
        QCOMPARE(bench.sentBy(201).size(), 60U);
        QVERIFY(bench.sentBy(10).empty());

        Bench lone(test::network(DataRate::Kbit2500, "10"));
        lone.options.preferredId = NodeId(10);
        lone.run(replay.plan({NodeId(10)}));
        QCOMPARE(lone.tally.ownId, NodeId(200));
    }

    void stopsWhenTheNodeWithItsIdComesBack()
    {
        Bench bench(
            test::network(DataRate::Kbit2500, "1,10",
                          test::traffic(10, 1, 5, "50ms") + test::fault("power-off", "10", "0s", "8s")));
        bench.options.id = NodeId(10);
        bench.run(parsePlan("[[reply]]\nwhen = arcnet\nhex = 42"));
        VERIFY_CONTAINS(bench.failure, "off the ring");
        QVERIFY(!bench.transmitterIsOn() && bench.host->now() < Instant(15s));
    }

    void aReplayThatIsTooFastLosesNothingAndSaysSo()
    {
        Replay replay;
        recordDrive(replay);
        record(replay, 2h, {10, 1, 0x42}, 1);
        record(replay, 2h, {10, 1});
        QCOMPARE(replay.announcement({NodeId(10)}).last(),
                 "Left out, because damaged or cut short: 2 packets.");
        Bench bench(test::network(DataRate::Kbit2500, "1,2"));
        bench.run(replay.plan({NodeId(10), 1000}));
        const std::vector<emulator::Frame> sent = bench.sentBy(200);
        QCOMPARE(sent.size(), 60U);
        QVERIFY(std::ranges::is_sorted(sent, {}, [](const emulator::Frame& frame) { return frame.data[0]; }));
        QVERIFY(bench.tally.late > 50 && bench.tally.skipped == 0 && bench.noted("schedule-behind"));
    }

    void sendsCyclicPacketsWithoutDrift()
    {
        Bench bench(test::network(DataRate::Kbit2500, "1,2"));
        bench.run(
            parsePlan(
                "traffic = [{to = 1, hex = '01', every = '10ms'}, {to = 0, hex = '02', start = '995ms'},"
                "{to = 2, hex = '03', every = '25ms', count = 3}, {to = 1, hex = '04', enabled = false}]"),
            2s);
        std::map<int, std::vector<Instant>> ends;
        for (const emulator::Frame& frame : bench.sentBy(200))
            ends[frame.data[0]].push_back(frame.end);
        QVERIFY(ends[1].size() == 200 && ends[2].size() == 1 && ends[3].size() == 3 && ends[4].empty());
        QVERIFY(std::chrono::abs(ends[1].back() - ends[1].front() - 1990ms) < 200us);
        QVERIFY(std::chrono::abs(ends[2].front() - ends[1].front() - 995ms) < 200us);
        QVERIFY(bench.tally.allWentOut() && !bench.tally.isBehind() && !bench.noted("schedule-behind"));
    }

    // Node 2 refuses, which holds the adapter up for many cycles.
    void skipsMissedCyclesInPlaceOfABurst()
    {
        Bench bench(test::network(DataRate::Kbit2500, "1,2", test::fault("receiver-stuck", "2", "0s")));
        bench.run(parsePlan("traffic = [{to = 1, hex = '01', every = '2ms'},"
                            "{to = 2, hex = '02', every = '500ms', count = 3}]"),
                  2s);
        QVERIFY(bench.tally.results.of(SendResult::Refused) > 0 && !bench.tally.allWentOut());
        const std::vector<emulator::Frame> sent = bench.sentBy(200);
        QVERIFY(bench.tally.skipped > 0 && bench.noted("schedule-behind"));
        const auto toNode1 = std::ranges::count(sent, NodeId(1), &emulator::Frame::destination);
        QCOMPARE(toNode1 + bench.tally.skipped, 1000U);
        for (std::size_t i = 3; i < sent.size(); ++i)
            QVERIFY(sent[i].end - sent[i - 3].end > 2ms);
    }

    void theFirstRuleThatMatchesAnswersWhatIsForTheAdapter()
    {
        const auto asks = [](int to, const char* hex, const char* start) {
            return QString("[[traffic]]\nfrom = 1\nto = %1\nhex = %2\nstart = %3\nevery = 100ms\ncount = 3\n")
                .arg(to)
                .arg(hex, start)
                .toUtf8();
        };
        Bench bench(test::network(DataRate::Kbit2500, "1,2",
                                  asks(200, "4209", "6s") + asks(2, "4209", "7s") + asks(0, "43", "8s")
                                      + asks(200, "44", "9s")));
        bench.run(
            parsePlan("[[reply]]\nwhen = arcnet.data[1] == 09\nhex = a1\nafter = 20ms\ncount = 2\n"
                      "[[reply]]\nwhen = arcnet.data[0] == 42\nhex = a2\n"
                      "[[reply]]\nwhen = arcnet.data[0] == 43 || arcnet.src == 200\nhex = a3\nto = 0\n"),
            10s);
        QStringList replies;
        for (const emulator::Frame& frame : bench.sentBy(200))
            replies << toHex(frame.data) + " to " + frame.destination.toString();
        QCOMPARE(replies.join(", "), "a1 to 1, a1 to 1, a2 to 1, a3 to 0, a3 to 0, a3 to 0");
        const Duration delay = bench.sentBy(200).at(0).end - bench.sentBy(1).at(0).end;
        QVERIFY(delay > 20ms && delay < 21ms);
        QCOMPARE(bench.tally.replies, 6U);
    }

    void doesNotGoOnAfterAnUnplug()
    {
        Bench bench(test::network(DataRate::Kbit2500, "1,2", test::fault("unplug", "", "6s", "1s")));
        bench.run(Ping{NodeId(1), 1000}.plan());
        VERIFY_CONTAINS(bench.failure, "unplugged");
        QVERIFY(bench.tally.results.total() > 0 && bench.sentBy(200).back().end < Instant(6s));
    }

    void givesPercentilesByNearestRank()
    {
        Progress progress;
        for (int took = 200; took >= 1; --took)
            progress.add({.outcome = {SendResult::Acknowledged, took * 1us}});
        progress.add({.outcome = {SendResult::Refused, 2s}});
        QCOMPARE(progress.tally().toJson()["took_us"].toObject(),
                 QJsonObject({{"min", 1}, {"median", 100}, {"p99", 198}, {"max", 200}}));
    }
};

ARCSCOPE_TEST(ScheduleTest)

} // namespace arcscope::bench

#include "schedule_test.moc"
