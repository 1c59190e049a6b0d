#include "core/trace/event.h"
#include "tests/support/test.h"

#include <set>

namespace arcscope::trace {

class EventTest : public QObject {
    Q_OBJECT

    static Event parsed(const QByteArray& line) { return Event::parse(viewOf(line)); }

private Q_SLOTS:
    // One line of each kind in format 1. Only the typed body is written again, so nothing else can help.
    void writesEachKindAsItIsStored()
    {
        const QByteArrayList lines{
            R"(<134>capture-started format=1 program="Arcscope 0.1.0" device=emu emulated=1 mode=join rate=156250 id=200 timeouts=1 signalling=backplane chip=COM20022 part=2 began=1700000000)",
            "<134>capture-stopped packets=0",
            "<133>attached mode=passive rate=2500000 id=9 timeouts=16 signalling=dipulse",
            "<131>adapter-lost cause=unplugged",
            R"(<134>adapter-note code=x text="Some words.")",
            "<133>adapter-note code=y bytes=00ff",
            "<132>possible-loss cause=slow-output packets=12 span_us=48000 events=1",
            "<134>deaf-spells count=72 since_us=59591645 every_us=839296 window_us=7916 length_us=2754",
            "<133>clock-step step_us=-5 offset_us=-5",
            R"(<133>triggered filter="arcnet.src == 5" before_us=1 after_us=2)",
            "<134>skipping",
            "<134>skipped packets=9 span_us=7",
            "<134>reconfiguration own=1",
            "<132>reconfiguration own=0 by_adapter=1",
            "<134>joined id=200",
            "<131>left-ring cause=own-id-answers",
            "<134>line state=ring diagnostic=48",
            "<132>line state=no-token diagnostic=32",
            "<134>map nodes=1,5,21-23 sweep_us=9 rotation_us=8 measured=0",
            R"(<134>map nodes="" sweep_us=9)",
            "<132>node-left id=12 silent_us=500",
            "<133>node-joined id=12",
            "<134>sent to=0 length=1 result=broadcast took_us=3",
            "<132>sent to=5 length=1 result=refused took_us=3 bytes=42",
            "<133>register-write register=setup1 value=0 was=4",
            "<134>probe state=finished nodes=5",
            R"(<134>name id=5 name="" segment=Roof)",
            R"(<133>marker number=1 text="#1")",
            "<133>marker-note marker=1 text=hub",
            "<134>tap channel=D0 sample_rate=2000000 pulses=low crc=start-0000,plain,from-sid timeouts=4",
            "<132>frame type=itt status=damaged from=5 to=9 length_ns=249600",
            "<134>frames list=itt:1:5:900:250,nak:5:1:400:108",
            ("<134>rotations span_us=1000 tokens=9 count=2 mean_ns=14 shortest_ns=13 longest_ns=15 damaged=3 "
             "left_out=2"),
            "<134>node-counts span_us=1000 nodes=1,5 tokens=4,5 naks=0,2 clock_lag=-3,0",
            "<134>naks id=5 count=500 since_us=4000 last_us=10 over=1",
            "<134>no-answer id=6",
            "<134>samples since_ns=5 rate=2000000 level=1 runs=789c",
            "<132>reconfiguration own=0 burst=0 holder=5 count=40",
            "<132>node-left id=12 silent_us=500 how=damaged-token"};
        std::set<QByteArray> kinds;
        for (const QByteArray& line : lines) {
            const Event event = parsed(line);
            QVERIFY2(!event.is<event::Other>(), line);
            QCOMPARE(event.visit([](const auto& body) { return Event(body).line().toLine(); }), line);
            kinds.insert(event.visit([](const auto& body) { return body.keyword; }));
        }
        QCOMPARE(kinds.size(), std::variant_size_v<Event::Body> - 1);
    }

    void keepsWhatALaterVersionAdds()
    {
        for (const QByteArray line :
             {"<132>node-left id=12 why=tired restated=1", "<134>collision at=5", "<134>attached rate=9600"})
            QCOMPARE(parsed(line).line().toLine(), line);
        QCOMPARE(parsed("<132>node-left id=12 why=tired").as<event::NodeLeft>()->id, arcnet::NodeId(12));
    }

    void makesUpNoValueThatALineLacked()
    {
        for (const QByteArray line : {"<134>capture-started format=1 restated=1 part=2",
                                      "<132>line state=silent", "<132>reconfiguration"})
            QCOMPARE(parsed(line).line().toLine(), line);
    }

    void takesNoKindWithoutTheValuesThatItNeeds()
    {
        for (const QByteArray line : {"node-left", "node-left id=0", "node-left id=256", "map nodes=9-3",
                                      "line state=odd", "Some words", ""})
            QVERIFY2(parsed(line).is<event::Other>(), line);
    }
};

ARCSCOPE_TEST(EventTest)

} // namespace arcscope::trace

#include "event_test.moc"
