// Overlapping faults, against what their schedule says of each moment.
#include "device/emulator/network/faults.h"
#include "tests/support/test.h"

#include <random>

namespace arcscope::emulator {

class FaultsTest : public QObject {
    Q_OBJECT

    using Kind = FaultSpec::Kind;

    static bool holdsAt(const FaultSpec& fault, Duration time)
    {
        return time >= fault.at && (time - fault.at) % *fault.every < *fault.length;
    }

private Q_SLOTS:
    void overlappingFaultsAddUp()
    {
        std::mt19937 dice(1);
        constexpr int count = 301;
        std::vector<FaultSpec> schedule;
        schedule.reserve(count);
        for (int i = 0; i < count; ++i) {
            schedule.push_back({.kind = Kind(dice() % 5),
                                .nodes = {arcnet::NodeId(1 + dice() % 3), arcnet::NodeId(1 + dice() % 3)},
                                .at = int(dice() % 50) * 1ms,
                                .length = int(1 + dice() % 3) * 1ms,
                                .every = int(20 + dice() % 80) * 1ms,
                                .probability = double(dice() % 5) / 4});
        }
        Clock clock;
        Faults faults(clock, schedule, [] {});
        std::array<int, 2> seen{}; // unaffected and affected
        for (Duration time = 500us; time < 300ms; time += 1ms) {
            clock.runUntil(Instant(time));
            std::vector<FaultSpec> active = schedule;
            std::erase_if(active, [&](const FaultSpec& fault) { return !holdsAt(fault, time); });
            double unharmed = 1;
            for (const FaultSpec& fault : active)
                unharmed *= fault.kind == Kind::Noise ? 1 - fault.probability : 1;
            QCOMPARE(faults.noise(), 1 - unharmed);
            QCOMPARE(faults.isUnplugged(), std::ranges::count(active, Kind::Unplug, &FaultSpec::kind) > 0);
            for (const Kind kind : {Kind::PowerOff, Kind::Deaf, Kind::ReceiverStuck}) {
                const arcnet::NodeId id(2);
                const bool expected = std::ranges::any_of(active, [&](const FaultSpec& fault) {
                    return fault.kind == kind && fault.nodes.contains(id);
                });
                QCOMPARE(faults.affects(kind, id), expected);
                ++seen[expected];
            }
        }
        QVERIFY(seen[0] > 100 && seen[1] > 100);
    }

    void changesKeepTheirTurnAmongTimersThatAreDueTogether()
    {
        Clock clock;
        QString order;
        Timer before(clock, Clock::Lane::Slow, [&] { order += "before "; });
        Timer after(clock, Clock::Lane::Slow, [&] { order += "after"; });
        before.startIn(1s);
        Faults faults(clock, std::vector<FaultSpec>(2, {.kind = Kind::Noise, .at = 1s}),
                      [&] { order += "fault "; });
        after.startIn(1s);
        clock.runFor(2s);
        QCOMPARE(order, "before fault fault after");
    }
};

ARCSCOPE_TEST(FaultsTest)

} // namespace arcscope::emulator

#include "faults_test.moc"
