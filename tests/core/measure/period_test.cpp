#include "core/base/error.h"
#include "core/measure/period.h"
#include "tests/support/test.h"

#include <QDateTime>

namespace arcscope::measure {

namespace {

Timestamp localTime(const QString& text)
{
    return Timestamp(QDateTime::fromString(text, Qt::ISODateWithMs).toMSecsSinceEpoch() * 1ms);
}

} // namespace

class PeriodTest : public QObject {
    Q_OBJECT

    const Timestamp m_first = localTime("2026-12-25T18:00:30");

private Q_SLOTS:
    void readsTimesAsPeopleTypeThem()
    {
        const QList<std::pair<QString, QString>> cases{{"02:40", "2026-12-26T02:40:00"},
                                                       {"2:40", "2026-12-26T02:40:00"},
                                                       {" 19:05:07,5 ", "2026-12-25T19:05:07.500"},
                                                       {"18:00", "2026-12-25T18:00:00"},
                                                       {"18:00:29", "2026-12-26T18:00:29"},
                                                       {"7:15 PM", "2026-12-25T19:15:00"},
                                                       {"12am", "2026-12-26T00:00:00"},
                                                       {"０２：４０", "2026-12-26T02:40:00"},
                                                       {"2026-12-26 02:40:15", "2026-12-26T02:40:15"},
                                                       {"2026-12-26T02:40", "2026-12-26T02:40:00"},
                                                       {"2026/12/26", "2026-12-26T00:00:00"},
                                                       {"26.12.2026, 02:40", "2026-12-26T02:40:00"},
                                                       {"2026-12-26T02:40:15Z", "2026-12-26T02:40:15Z"},
                                                       {"2026-12-26 02:40-05:30", "2026-12-26T08:10:00Z"},
                                                       {"+10min", "2026-12-25T18:10:30"},
                                                       {"+ 1h 30min", "2026-12-25T19:30:30"},
                                                       {"90s", "2026-12-25T18:02:00"},
                                                       {"+0", "2026-12-25T18:00:30"}};
        for (const auto& [typed, meant] : cases)
            QVERIFY2(TypedTime::parse(typed).resolve(m_first, m_first) == localTime(meant),
                     qPrintable(typed));
    }

    void aTimeOfDayMayNameItsZone()
    {
        const Timestamp first = localTime("2026-12-25T18:00:30Z");
        const auto meant = [&](const char* text) { return TypedTime::parse(text).resolve(first, first); };
        QCOMPARE(meant("02:40Z"), localTime("2026-12-26T02:40:00Z"));
        QCOMPARE(meant("13:10 -05:00"), localTime("2026-12-25T18:10:00Z"));
        QCOMPARE(meant("03:10+09"), localTime("2026-12-25T18:10:00Z"));
    }

    void refusesWhatIsNoTimeOrCouldBeTwo()
    {
        for (const char* text : {"", "25:00", "02:60", "13pm", "240", "02.40", "01/02/2026", "2026-02-30",
                                 "-10min", "noon", "02:40 XYZT"})
            QVERIFY_THROWS_EXCEPTION(Error, TypedTime::parse(text));
    }

    void endsAtTheFirstSuchTimeAfterItBegins()
    {
        const Period night =
            resolvePeriod(TypedTime::parse("2026-12-27 23:00"), TypedTime::parse("01:00"), m_first);
        QCOMPARE(night.to, localTime("2026-12-28T01:00:00"));
        QVERIFY(night.contains(night.from) && !night.contains(night.to));
        QVERIFY_THROWS_EXCEPTION(Error,
                                 resolvePeriod(TypedTime::parse("+2h"), TypedTime::parse("+1h"), m_first));
    }
};

ARCSCOPE_TEST(PeriodTest)

} // namespace arcscope::measure

#include "period_test.moc"
