// Each case makes its own packets and times, so what must be found follows from how they were made.
#include "core/analysis/analysis.h"
#include "core/messages/description_file.h"
#include "core/statistics/statistics.h"
#include "tests/support/packet_log.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <random>

namespace arcscope::statistics {

using messages::Lapse;
using test::hex;

namespace {

// Records at any times, in any order.
class Timetable {
public:
    Timetable& packet(Duration time, const QByteArray& frame)
    {
        m_entries.emplace(time, frame);
        return *this;
    }

    Timetable& event(Duration time, const QByteArray& line) { return packet(time, "<134>" + line); }

    // Packets from 5 to 1. `make` gives the data of each cycle, or nothing to leave it out.
    Timetable& cycles(int count, Duration period, const std::function<QByteArray(int)>& make,
                      Duration start = {})
    {
        for (int i = 0; i < count; ++i) {
            if (const QByteArray data = make(i); !data.isEmpty())
                packet(start + i * period, hex("0501") + data);
        }
        return *this;
    }

    void feed(const QByteArray& description, const std::function<void(const decode::Decoded&)>& take) const
    {
        test::PacketLog log;
        for (Duration last{}; const auto& [time, bytes] : m_entries) {
            const Duration pause = time - std::exchange(last, time);
            bytes.startsWith("<134>") ? log.addEvent(bytes, pause) : log.add(bytes, pause);
        }
        decode::DecodeAs decodeAs;
        if (!description.isEmpty())
            decodeAs.messages = messages::parseDescription(description);
        decode::Decoder decoder(decodeAs, {}, {decode::Field::Damage});
        for (const trace::Record& record : log.records())
            take(decoder.decode(record));
    }

    StreamList list(const QByteArray& description = {}) const
    {
        Streams streams({}, Streams::Detail::Bytes);
        feed(description,
             [&](const decode::Decoded& each) { streams.add(each.record, each.context, each.event, true); });
        return streams.list();
    }

    // "42 01: 100 packets, 100 ms, 1 late, 0 missed"
    QStringList found(const QByteArray& description = {}) const
    {
        QStringList lines;
        for (const Stream& stream : list(description).streams) {
            lines << QString("%1: %2 packets, %3, %4 late, %5 missed")
                         .arg(toHex(stream.match.starts, ' '))
                         .arg(stream.content.packets)
                         .arg(stream.cycle.period ? describe(*stream.cycle.period) : "no period")
                         .arg(stream.cycle.lapses.count(Lapse::Kind::Late))
                         .arg(stream.cycle.lapses.count(Lapse::Kind::Missed));
        }
        return lines;
    }

    analysis::Findings findings(const QByteArray& description) const
    {
        analysis::Analysis analysis;
        feed(description, [&](const decode::Decoded& each) { analysis.add(each); });
        analysis::Findings all = analysis.diagnose().findings;
        std::erase_if(all, [](const analysis::Finding& each) {
            return !each.code.contains("message") && each.code != "bad-checksum"
                && each.code != "counter-stopped";
        });
        return all;
    }

private:
    std::multimap<Duration, QByteArray> m_entries;
};

QByteArray counting(int cycle)
{
    return hex("4201") + char(cycle >> 8) + char(cycle);
}

std::function<QByteArray(int)> countingWithout(int first, int last)
{
    return [=](int cycle) { return cycle >= first && cycle <= last ? QByteArray() : counting(cycle); };
}

} // namespace

class StreamsTest : public QObject {
    Q_OBJECT

    const QByteArray m_drive = "[[message]]\nname = drive\nstarts = 42 01\nperiod = 100ms\n";

    static QStringList suggestedIn(const Timetable& table)
    {
        QStringList lines;
        for (const messages::Signal& signal : table.list().streams.at(0).suggestions())
            lines << (signal.checksum ? signal.checksum->keyword : "counter") + (' ' + signal.place());
        return lines;
    }

private Q_SLOTS:
    void aSlowValueStaysOneStreamThoughPacketsAreMissed()
    {
        Timetable table;
        table.cycles(3000, 50ms, [](int cycle) {
            return cycle % 100 == 70 ? QByteArray() : hex("4203") + char(cycle / 150 % 4) + char(cycle * 7);
        });
        QCOMPARE(table.found(), QStringList("42 03: 2970 packets, 50 ms, 0 late, 30 missed"));
    }

    void aSlowStreamHalfwayBetweenFastPacketsIsNoJitter()
    {
        Timetable table;
        table.cycles(2000, 10ms, counting)
            .cycles(
                200, 100ms, [](int cycle) { return cycle == 90 ? QByteArray() : hex("4202 0000"); }, 5ms);
        QCOMPARE(table.found(),
                 QStringList({"42 01: 2000 packets, 10 ms, 0 late, 0 missed",
                              "42 02 00 00: 199 packets, 100 ms, 0 late, 1 missed"}));
    }

    void tellsLatePacketsFromMissedOnes()
    {
        const auto withPause = [](int first, int last, const std::vector<Duration>& arrivals) {
            Timetable table = Timetable().cycles(600, 100ms, countingWithout(first, last));
            for (const Duration time : arrivals)
                table.packet(time, hex("0501") + counting(first));
            return table;
        };
        for (const QByteArray& description : {QByteArray(), m_drive}) {
            const auto outcome = [&](const Timetable& table) {
                return table.found(description).join('|').section(", ", 1);
            };
            for (const int at : {1, 15, 16, 17, 300}) { // at the start, and round the end of a block
                const Duration due = at * 100ms;
                QCOMPARE(outcome(withPause(at, at, {due + 10ms})), "100 ms, 0 late, 0 missed");
                QCOMPARE(outcome(withPause(at, at, {due + 40ms})), "100 ms, 1 late, 0 missed");
                QCOMPARE(outcome(withPause(at, at, {due - 40ms})), "100 ms, 0 late, 0 missed");
                QCOMPARE(outcome(withPause(at, at, {})), "100 ms, 0 late, 1 missed");
                QCOMPARE(outcome(withPause(at, at + 49, {})), "100 ms, 0 late, 50 missed");
                QCOMPARE(outcome(withPause(at, at + 1, {due + 150ms, due + 151ms})),
                         "100 ms, 1 late, 0 missed");
            }
            QCOMPARE(outcome(withPause(300, 339, std::vector<Duration>(40, 33'950ms))),
                     "100 ms, 1 late, 0 missed");
        }
        const Lapse late = withPause(300, 300, {30'040ms}).list().streams.at(0).cycle.lapses.kept().at(0);
        QCOMPARE(late.text(), "40 ms late");
        QCOMPARE(late.record, 301);
    }

    void heavyLossIsCountedAndANewPeriodIsTold()
    {
        std::mt19937 dice(1);
        int lost = 0;
        const Timetable lossy = Timetable().cycles(1000, 100ms, [&](int i) {
            const bool isLost = i > 20 && i < 980 && dice() % 4 == 0;
            lost += isLost ? 1 : 0;
            return isLost ? QByteArray() : counting(i);
        });
        QCOMPARE(
            lossy.found(),
            QStringList(QString("42 01: %1 packets, 100 ms, 0 late, %2 missed").arg(1000 - lost).arg(lost)));
        for (const Duration later : {20ms, 200ms}) {
            for (const int first : {500, 505, 511}) {
                const StreamList list = Timetable()
                                            .cycles(first, 100ms, counting)
                                            .cycles(250, later, counting, first * 100ms)
                                            .list();
                QCOMPARE(list.streams.at(0).cycle.lapses.places(), 1);
                QCOMPARE(list.streams[0].cycle.lapses.kept()[0].text(),
                         "the period changed from 100 ms to " + describe(later));
            }
        }
    }

    void aCounterTellsWhatItsSenderDid()
    {
        const QByteArray counted =
            m_drive + "[[message.signal]]\nname = n\noffset = 2\ntype = u16be\nrole = counter";
        const auto told = [&](const Timetable& table) {
            QStringList texts;
            const StreamList list = table.list(counted);
            for (const Lapse& lapse : list.streams.at(0).cycle.lapses.kept())
                texts << lapse.text();
            return texts;
        };
        const Timetable frozen =
            Timetable().cycles(600, 100ms, [](int i) { return counting(std::min(i, 500)); });
        QCOMPARE(told(frozen).size(), 1);
        VERIFY_CONTAINS(told(frozen)[0], "stayed at 500 for 99 more");
        QVERIFY(frozen.findings(counted).at(0).code == "counter-stopped"
                && frozen.findings(counted)[0].ongoing);
        QCOMPARE(told(Timetable().cycles(600, 100ms, countingWithout(300, 300))).value(1),
                 "the counter jumped from 299 to 301");
        VERIFY_CONTAINS(
            told(Timetable().cycles(600, 100ms,
                                    [](int i) { return i == 300 ? QByteArray() : counting(i - (i > 300)); }))
                .join('|'),
            "never generated");
    }

    void aSenderAtAnotherRateIsFound()
    {
        for (const Duration period : {50ms, 115ms}) {
            const analysis::Findings found = Timetable().cycles(600, period, counting).findings(m_drive);
            QCOMPARE(found.size(), 1);
            VERIFY_CONTAINS(found[0].evidence.join(' '), "arrives every " + describe(period));
        }
    }

    void theJitterOfASlowRingIsNotLateness()
    {
        Timetable table;
        for (int i = 0; i < 2000; ++i) // each waits for the token, which comes every 28 ms
            table.packet((i * 100 + 27) / 28 * 28ms, hex("0501") + counting(i));
        QCOMPARE(table.found(), QStringList("42 01: 2000 packets, 100 ms, 0 late, 0 missed"));
        QCOMPARE(table.found(m_drive), table.found());
    }

    void claimsNoPeriodForRandomTimesOrBursts()
    {
        std::mt19937 dice(1);
        Timetable random, bursts;
        for (Duration time{}; time < 200s;
             time += -std::llround(1e5 * std::log((dice() % 999 + 1) / 1000.0)) * 1us)
            random.packet(time, hex("0501 4201 00") + char(dice()));
        for (int i = 0; i < 1000; ++i)
            bursts.packet(i / 20 * 1s + i % 20 * 1ms, hex("0501") + counting(i));
        Timetable longBursts;
        for (int i = 0; i < 7000; ++i)
            longBursts.packet(i / 70 * 100ms + i % 70 * 1ms, hex("0501") + counting(i));
        for (const Timetable& table : {random, bursts, longBursts})
            QCOMPARE(table.found().join('|').section(", ", 1), "no period, 0 late, 0 missed");
    }

    void findsHowManyLeadingBytesAreConstant()
    {
        const auto leads = [](const std::function<QByteArray(int)>& make, Timetable table = {}) {
            return table.cycles(1200, 100ms, make)
                .found()
                .replaceInStrings(QRegularExpression(" packets.*"), "");
        };
        QCOMPARE(leads([](int i) { return char(i) + hex("1122"); }), QStringList(": 1200"));
        QCOMPARE(leads([](int i) { return hex("42") + char(i % 16) + hex("00"); }), QStringList("42: 1200"));
        QCOMPARE(leads([](int i) { return hex("42") + char(i % 16 * 16 + 3); }), QStringList("42: 1200"));
        QCOMPARE(leads([](int i) { return hex("42") + char(15 - i % 16); }), QStringList("42: 1200"));
        QCOMPARE(leads([](int i) {
                     return i > 600 && i % 8 == 3 ? QByteArray() : hex("42") + char(i % 8);
                 }).size(),
                 8);
        QCOMPARE(leads([](int i) { return hex("4201") + char(i % 400 > 350); }), QStringList("42 01: 1200"));
        QCOMPARE(leads([](int i) { return hex("4201") + char(i * i % 7); }).join('|').count(':'), 1);
        QCOMPARE(leads([](int i) { return hex("42") + char(1 + i % 3) + char(i / 3); }),
                 QStringList({"42 01: 400", "42 02: 400", "42 03: 400"}));
        QCOMPARE(leads(counting,
                       Timetable().cycles(
                           120, 1s, [](int i) { return hex("4202") + char(i) + 'x'; }, 30ms)),
                 QStringList({"42 01: 1200", "42 02: 120"}));
        QCOMPARE(leads(counting, Timetable().packet(50'050ms, hex("0501 427f 414c41524d"))),
                 QStringList({"42 01: 1200", "42 7f 41 4c 41 52 4d: 1"}));
    }

    void aCounterThatPassesSystemCodesIsNoDamage()
    {
        Statistics statistics;
        Timetable()
            .cycles(600, 1s, [](int i) { return char(i) + hex("112233"); })
            .packet(1s, hex("0601 cd8282"))
            .feed({}, [&](const decode::Decoded& each) { statistics.add(each); });
        const std::vector<Figure> figures = statistics.figures();
        QCOMPARE(std::ranges::find(figures, std::string_view("damaged"),
                                   [](const Figure& each) { return each.column.key; })
                     ->value.number(),
                 1);
    }

    void leavesOutWhatTheRecordingMayHaveMissed()
    {
        const auto missed = [&](int first, int last,
                                const std::vector<std::pair<Duration, QByteArray>>& events) {
            Timetable table = Timetable().cycles(600, 100ms, countingWithout(first, last));
            for (const auto& [time, line] : events)
                table.event(time, line);
            return table.list(m_drive).streams.at(0).cycle.lapses.count(Lapse::Kind::Missed);
        };
        QCOMPARE(missed(300, 300, {{30'001ms, "possible-loss cause=no-free-page span_us=2000"}}), 0);
        QCOMPARE(missed(300, 300, {{30'050ms, "possible-loss cause=no-free-page span_us=2000"}}), 1);
        QCOMPARE(missed(300, 349,
                        {{29'950ms, "adapter-lost cause=unplugged"}, {34'900ms, "attached mode=passive"}}),
                 0);
        QCOMPARE(missed(300, 300, {{30'010ms, "reconfiguration own=1"}}), 0);
        QCOMPARE(missed(300, 300, {{30'010ms, "reconfiguration own=0"}}), 1);
        QCOMPARE(missed(300, 302, {{30'250ms, "possible-loss cause=queue-full packets=2"}}), 1);

        const QByteArray spells =
            "deaf-spells count=1 since_us=10000 every_us=10000000 window_us=15000 length_us=3000";
        QCOMPARE(missed(300, 300, {{10'005ms, spells}}), 0);
        QCOMPARE(missed(301, 301, {{10'005ms, spells}}), 1);
    }

    void claimsNoOtherPeriodFromWhatLossesLeft()
    {
        Timetable table;
        table.cycles(600, 100ms, [](int cycle) { return cycle % 3 == 0 ? counting(cycle) : QByteArray(); });
        for (int i = 0; i < 200; ++i)
            table.event(250ms + i * 300ms, "possible-loss cause=no-free-page span_us=200000");
        QCOMPARE(table.found(m_drive), QStringList("42 01: 200 packets, no period, 0 late, 0 missed"));
    }

    void aFilterHidesPacketsWithoutMakingThemMissed()
    {
        Streams streams;
        Timetable().cycles(100, 100ms, counting).feed({}, [&](const decode::Decoded& each) {
            streams.add(each.record, each.context, each.event, each.record.number % 10 != 5);
        });
        QCOMPARE(streams.list().streams.at(0).content.packets, 90);
        QCOMPARE(streams.list().streams.at(0).cycle.lapses.places(), 0);
    }

    void saysWhenThereAreTooManyStreams()
    {
        Timetable table;
        for (int i = 0; i < 4100; ++i)
            table.packet(i * 1ms, QByteArray() + char(1 + (i >> 8)) + char(i) + hex("42"));
        QCOMPARE(table.list().streams.size(), 4096);
        VERIFY_CONTAINS(table.list().table().note, "4 packet");
    }

    void suggestsCountersAndChecksums()
    {
        std::mt19937 dice(1);
        const auto suggested = [&](const std::function<QByteArray(int)>& make) {
            return suggestedIn(Timetable().cycles(600, 100ms, make));
        };
        const auto noise = [&] { return hex("4201") + char(dice()) + char(dice()); };
        QCOMPARE(suggested(counting), QStringList("counter u16be at 2"));
        QCOMPARE(suggested([&](int i) { return noise() + char(i) + char(i >> 8); }),
                 QStringList("counter u16le at 4"));
        QCOMPARE(suggested([&](int i) { return noise() + char(i % 16 | 0x50); }),
                 QStringList("counter u8 at 4, bits 0-3"));
        QCOMPARE(suggested([&](int) { return noise() + noise(); }), QStringList());
        QCOMPARE(suggested([&](int) {
                     const QByteArray data = noise();
                     return data + char(data[0] + data[1] + data[2] + data[3]);
                 }),
                 QStringList("sum8 u8 at 4"));
    }

    void findingsNameTheMessageItsSenderAndTheTime()
    {
        const QByteArray checked =
            m_drive + "[[message.signal]]\nname = sum\noffset = 2\ntype = u8\nrole = sum8";
        Timetable table;
        table.cycles(600, 100ms, [](int i) {
            return i == 100 || i == 200 ? QByteArray() : hex(i == 300 ? "420100" : "420143");
        });
        table.packet(10'050ms, hex("0501 420143"));
        std::map<QString, Duration> times;
        for (const analysis::Finding& finding : table.findings(checked)) {
            times[finding.code] = finding.firstSeen.time_since_epoch() % 100s;
            QCOMPARE(finding.nodes, std::vector{arcnet::NodeId(5)});
            VERIFY_CONTAINS(finding.summary, "drive");
        }
        QVERIFY(times
                == decltype(times)({{"message-late", 10s}, {"message-missed", 20s}, {"bad-checksum", 30s}}));
        QVERIFY(table.findings("[[message]]\nname = drive\nstarts = 42 01").empty()); // it states no period
    }

    void aMessageThatStopsOrNeverComesIsMissed()
    {
        const analysis::Findings stopped =
            Timetable().cycles(100, 100ms, counting).packet(10min, hex("0601 00")).findings(m_drive);
        QVERIFY(stopped.size() == 1 && stopped[0].code == "message-missed" && stopped[0].ongoing);
        const analysis::Findings never =
            Timetable().cycles(100, 100ms, [](int) { return hex("4202"); }).findings(m_drive);
        QVERIFY(never.size() == 1 && never[0].nodes.empty());
        VERIFY_CONTAINS(never[0].evidence.join(' '), "never seen");
    }

    void nobodyIsAccusedOfWhatTheRingOrTheDescriptionExplains()
    {
        const analysis::Findings held = Timetable()
                                            .event(0s, "capture-started format=1 mode=passive rate=2500000")
                                            .cycles(600, 100ms, countingWithout(300, 300))
                                            .event(30s, "reconfiguration own=0")
                                            .findings(m_drive);
        QVERIFY(held.size() == 1 && held[0].nodes.empty() && held[0].isEffect);
        const analysis::Findings wrong =
            Timetable()
                .cycles(600, 100ms, counting)
                .findings(m_drive + "[[message.signal]]\nname = sum\noffset = 2\ntype = u8\nrole = xor8");
        QVERIFY(wrong.size() == 1 && wrong[0].nodes.empty());
        VERIFY_CONTAINS(wrong[0].evidence.join(' '), "description is probably wrong");
    }
};

ARCSCOPE_TEST(StreamsTest)

} // namespace arcscope::statistics

#include "streams_test.moc"
