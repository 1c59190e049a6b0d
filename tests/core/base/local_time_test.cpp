// The expected times are those that date(1) prints.
#include "core/base/local_time.h"
#include "core/measure/period.h"
#include "tests/support/environment.h"
#include "tests/support/test.h"

namespace arcscope {

class LocalTimeTest : public QObject {
    Q_OBJECT

    static constexpr Timestamp clocksGoBack{1'792'890'000s}; // 2026-10-25 01:00 UTC

private Q_SLOTS:
    void theRepeatedHourIsToldApartByItsZone()
    {
        const test::ScopedVariable zone("TZ", "Europe/Berlin");
        QCOMPARE(dateText(clocksGoBack - 30min), "2026-10-25 02:30:00 CEST");
        QCOMPARE(dateText(clocksGoBack + 30min), "2026-10-25 02:30:00 CET");
        QCOMPARE(describeZones(clocksGoBack - 1s, clocksGoBack), "CEST (UTC+02:00), then CET (UTC+01:00)");

        const std::vector<Timestamp> both{clocksGoBack - 30min, clocksGoBack + 30min};
        QVERIFY(momentsAt({2026, 10, 25}, {2, 30}) == both);
        QVERIFY(momentsAt({2026, 10, 25}, {2, 30}, "cet") == std::vector{both.back()});
        QVERIFY(momentsAt({2026, 3, 29}, {2, 30}).empty());
    }

    void aPrintedTimeCanBeTypedAgain()
    {
        for (const char* name :
             {"Europe/Berlin", "America/St_Johns", "Asia/Dubai", "Asia/Kathmandu", "UTC"}) {
            const test::ScopedVariable zone("TZ", name);
            for (const Timestamp time : {clocksGoBack - 30min, clocksGoBack + 30min})
                QVERIFY2(measure::TypedTime::parse(dateText(time)).resolve({}, {}) == time, name);
        }
        const test::ScopedVariable zone("TZ", "America/St_Johns");
        QCOMPARE(describeZones(clocksGoBack, clocksGoBack), "NDT (UTC-02:30)");
        VERIFY_CONTAINS(test::errorOf([] { measure::TypedTime::parse("2026-10-25 02:30 CET"); }),
                        "not in this PC's time zone");
    }

    void aTimeOfDayIsItsFirstOccurrenceInTheTrace()
    {
        const test::ScopedVariable zone("TZ", "Europe/Berlin");
        const auto time = measure::TypedTime::parse("02:30");
        QVERIFY(time.resolve({}, clocksGoBack - 1h) == clocksGoBack - 30min);
        QVERIFY(time.resolve({}, clocksGoBack - 10min) == clocksGoBack + 30min);
    }
};

ARCSCOPE_TEST(LocalTimeTest)

} // namespace arcscope

#include "local_time_test.moc"
