// What tshark cannot vouch for: the places of errors, the limits, our additions, completion and composing.

#include "core/filter/completion.h"
#include "core/filter/compose.h"
#include "tests/support/sample_packets.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <random>

namespace arcscope::filter {

class FilterTest : public QObject {
    Q_OBJECT

    // From node 5 to node 1: analog-input 101's present-value is 21.6.
    const QByteArray m_reply = test::hex("0501 cd828203 0100 30070c 0c00000065 1955 3e 4441accccd 3f");

    static trace::NodeNames names()
    {
        trace::NodeNames nodes;
        nodes.set(arcnet::NodeId(5), {"AHU 1"});
        nodes.set(arcnet::NodeId(1), {"Süd \"main\""});
        nodes.set(arcnet::NodeId(8), {"Pump"});
        nodes.set(arcnet::NodeId(9), {"Pump"});
        return nodes;
    }

    static trace::Record recordOf(const QByteArray& frame, trace::Layout layout = trace::Layout::Arcnet)
    {
        // 2024-05-01 13:05:00.25 UTC
        return {
            .number = 1, .time = Timestamp(1'714'568'700s + 250ms), .layout = layout, .frame = viewOf(frame)};
    }

    static bool holds(const QString& text, const trace::Record& record)
    {
        return Matcher(Filter::compile(text, names)).matches(record, {.first = record.time - 1500ms});
    }

    static std::optional<SyntaxError> errorIn(const QString& text)
    {
        try {
            Filter::compile(text, names);
            return {};
        } catch (const SyntaxError& error) {
            return error;
        }
    }

    static QStringList offered(QString text)
    {
        const qsizetype cursor = text.indexOf('@');
        QStringList results;
        const Completion completion = complete(text.remove('@'), cursor, names());
        for (const Completion::Choice& choice : completion.choices)
            results << QString(text).replace(completion.replaced.start, completion.replaced.length,
                                             choice.text);
        return results;
    }

private Q_SLOTS:
    // tshark -G values gives "buffer-ready" as event type 10, and 7 as its deprecated forerunner.
    void takesBufferReadyForTheEventTypeInUse()
    {
        const QByteArray notification = test::hex("0501 cd828203 0100 1003 0901 1c02000001 2c05000001 690a");
        QVERIFY(holds("bacapp.event_type == \"buffer-ready\"", recordOf(notification)));
    }

    void acceptsMoreThanWireshark_data()
    {
        QTest::addColumn<bool>("expected");
        for (const char* text : {"",
                                 " \t\n",
                                 "arcnet.src == \"AHU 1\"",
                                 "arcnet.addr == \"ahu 1\"",
                                 "arcnet.src == “AHU 1”",
                                 "arcnet.dst == \"Süd \\\"main\\\"\"",
                                 "arcnet.src contains \"AHU\"",
                                 "arcnet.dst ~ \"^SÜD\"",
                                 "arcnet.dst != broadcast",
                                 "arcnet.src in {1 5}",
                                 "arcnet.src == 05h",
                                 "bacapp AND NOT arp",
                                 "5 == arcnet.src",
                                 "20 < frame.len < 30",
                                 "bacnet.control_net == false",
                                 "frame.time_delta < .001",
                                 "frame[2] in {cd, d5}",
                                 "all arcnet.addr in {1, 5}",
                                 "arp xor bacapp",
                                 "(frame.len + 1) * 2 == 52",
                                 "frame.len-1 == 24",
                                 "frame.len/5 == 5",
                                 "arcnet.src\u00a0==\u00a05",
                                 "arcnet.data[0:2] == 0xcd82",
                                 "arcnet.protID == bacnet",
                                 "bacapp.confirmed_service == read-property",
                                 "bacapp.type matches \"ack\"",
                                 "bacapp.present_value.real == 21.6",
                                 "bacapp.present_value.real <= 21.6",
                                 "bacapp.object == \"analog-input 101\"",
                                 "frame.time_relative == 1500ms",
                                 "frame.time_relative * 2 == 3",
                                 "frame.time_relative % 1 == 0.5",
                                 "frame.time_relative % 400ms == 300ms",
                                 "frame.time_epoch == 1714568700.25",
                                 "frame.time == \"2024-05-01 13:05:00.25 UTC\"",
                                 "frame.time > \"2024-05-01T15:05+02:00\"",
                                 "frame.time < \"May 1, 2024 13:05:01 UTC\"",
                                 "frame.len < 0xffffffffffffffff"})
            QTest::newRow(*text ? text : "empty") << true;
        for (const char* text : {"arcnet.dst == \"AHU 1\"", "bacapp xor arcnet", "_ws.malformed", "event",
                                 "frame.time_epoch == 1714568700.250000001",
                                 "frame.len / (arcnet.dst - 1) >= 0", "frame.len * 0x7fffffffffffffff != 0"})
            QTest::newRow(text) << false;
    }

    void acceptsMoreThanWireshark()
    {
        QFETCH(bool, expected);
        const QString text = QTest::currentDataTag();
        QCOMPARE(holds(text == "empty" ? "" : text, recordOf(m_reply)), expected);
    }

    void remembersAVerdictOnlyForItsOwnPairOfNodes()
    {
        Matcher matcher(Filter::compile("arcnet.src == 5 && !(arcnet.dst == 9)"));
        QString verdicts;
        for (const char* frame : {"050142", "050942", "010542", "050143", "050943", "05", ""})
            verdicts += matcher.matches(recordOf(test::hex(frame))) ? 'y' : 'n';
        QCOMPARE(verdicts, "ynnynyn");
    }

    void findsEvents()
    {
        const QByteArray frame = test::eventFrame("<132>node-left id=5");
        const trace::Record event = recordOf(frame, trace::Layout::Event);
        QVERIFY(
            holds("event.kind == \"node-left\" && event.node == \"AHU 1\" && event.level <= warning", event));
        QVERIFY(holds("event.kind in {marker, node-left}", event));
        QVERIFY(!holds("arcnet || arcnet.src != 5", event));
    }

    void saysWhereAndWhy_data()
    {
        QTest::addColumn<QString>("marked");
        QTest::addColumn<QString>("advice");
        QTest::newRow("arp or arcnet.scr == 1") << "arcnet.scr"
                                                << "arcnet.src";
        QTest::newRow("arcnet.src = 1") << "="
                                        << "==";
        QTest::newRow("arcnet.src == 300") << "300"
                                           << "255";
        QTest::newRow("arp and (ip or tcp") << "("
                                            << "no )";
        QTest::newRow("arp &&") << "&&"
                                << "missing after";
        QTest::newRow("arcnet.src == AHU 1") << "1"
                                             << "quotes";
        QTest::newRow("arcnet.src == \"AHU 2\"") << "\"AHU 2\""
                                                 << "AHU 1";
        QTest::newRow("arcnet.src == pump") << "pump"
                                            << "8,9";
        QTest::newRow("bacapp.objectType == analog-imput") << "analog-imput"
                                                           << "analog-input";
        QTest::newRow("frame[0,2:x] == 1") << "2:x"
                                           << "not a range";
        QTest::newRow("frame.len / 0 == 1") << "0"
                                            << "zero";
        QTest::newRow("frame[2] == 205") << "205"
                                         << "hexadecimal";
        QTest::newRow("frame matches \"\\d\"") << "\\d"
                                               << "Double the backslash";
        QTest::newRow("ip.src == frame.len + 1") << "frame.len + 1"
                                                 << "IPv4";
        QTest::newRow("arcnet.src == ${arcnet.dst}") << "$"
                                                     << "references";
        QTest::newRow("ip.len + ip.len + ip.len + ip.len > ip.ttl") << "ip.ttl"
                                                                    << "4 fields";
    }

    void saysWhereAndWhy()
    {
        QFETCH(QString, marked);
        QFETCH(QString, advice);
        const QString text = QTest::currentDataTag();
        const std::optional<SyntaxError> error = errorIn(text);
        QVERIFY(error);
        QCOMPARE(text.mid(error->place().start, error->place().length), marked);
        VERIFY_CONTAINS(error->text(), advice);
    }

    void limitsLengthAndNesting()
    {
        const auto nested = [](int depth) { return QString(depth, '(') + "bacapp" + QString(depth, ')'); };
        QVERIFY(holds(nested(Filter::deepestNesting), recordOf(m_reply)));
        QVERIFY(holds(QString("arp||").repeated(3000) + "bacapp", recordOf(m_reply)));
        VERIFY_CONTAINS(errorIn(QString("arp||").repeated(4000) + "bacapp")->text(), "16384 characters");
        for (const QString& text :
             {nested(Filter::deepestNesting + 1), nested(8000), QString(9000, '!') + "arp",
              "frame" + QString("[0:]").repeated(3000), "frame.len" + QString("+1").repeated(5000),
              QString(9000, '-') + "frame.len", QString("len(").repeated(3000),
              QString("1<").repeated(5000) + "frame.len", QString("arp in {(").repeated(1000) + "1"})
            VERIFY_CONTAINS(errorIn(text).value_or(SyntaxError({}, text.left(20))).text(), "100 levels");
    }

    void endsAPatternThatBacktracksWithoutEnd()
    {
        const QByteArray frame = test::hex("050142") + QByteArray(400, 'a') + '!';
        QVERIFY(!holds("frame matches \"(a+)+$\"", recordOf(frame)));
    }

    void anyRowOfTokensIsAFilterOrAnErrorWithinTheText()
    {
        const QStringList tokens =
            QString("frame ip.src arcnet.src frame.time_delta bacapp.object bacapp.present_value.real "
                    "0 1 cd 1.5 ::1 1.2.3.4/8 \"a\" ' \" \\ == != < in contains ~ && ! all & - * / % "
                    "( ) { } [0] [-1:] [ # , .. len( max( string( abs( count( 0xffffffffffffffff")
                .split(' ');
        std::mt19937 dice(1);
        int filters = 0;
        for (int round = 0; round < 40'000; ++round) {
            QString text = tokens[dice() % 6];
            for (auto count = dice() % 6; count > 0; --count)
                text.insert(dice() % 5 == 0 ? 0 : text.size(), ' ' + tokens[dice() % tokens.size()] + ' ');
            complete(text, qsizetype(dice() % (text.size() + 1)));
            if (const auto error = errorIn(text)) {
                QVERIFY2(error->place().start >= 0 && error->place().end() <= text.size(), qPrintable(text));
            } else {
                QCOMPARE(holds(opposite(text), recordOf(m_reply)), !holds(text, recordOf(m_reply)));
                ++filters;
            }
        }
        QVERIFY(filters > 5000);
    }

    void asksForNamesOnlyWhenItNeedsThem()
    {
        int asked = 0;
        const auto counting = [&] { return ++asked, names(); };
        Filter::compile("arcnet.src == 5 || arcnet.dst == broadcast", counting);
        QCOMPARE(asked, 0);
        Filter::compile("arcnet.src == \"AHU 1\"", counting);
        QCOMPARE(asked, 1);
    }

    void completesFieldsOperatorsAndValues()
    {
        QCOMPARE(offered("arp or arcnet.sr@"), QStringList{"arp or arcnet.src"});
        QCOMPARE(offered("(hopc@ > 1)"), QStringList{"(bacnet.hopc > 1)"});
        QCOMPARE(offered("frame con@"), QStringList{"frame contains"});
        QCOMPARE(offered("arcnet.src == \"AHU @"), QStringList{"arcnet.src == \"AHU 1\""});
        QCOMPARE(offered("bacapp.type not in {0, \"rej@\"}"),
                 QStringList{"bacapp.type not in {0, \"Reject\"}"});
        QCOMPARE(offered("arcnet.src == 1@"), QStringList());
    }

    void theTestForAnyValueMatchesItsOwnPacket()
    {
        std::vector<test::SamplePacket> samples = test::samplePackets();
        samples.push_back({m_reply});
        decode::Dissection dissection;
        for (const test::SamplePacket& sample : samples) {
            trace::Record record = recordOf(sample.frame);
            record.comment = "a \"b\"\\\n\xff";
            dissection.decode(record);
            for (const decode::Value& value : dissection.values()) {
                const QString text = testFor(dissection, value);
                QVERIFY2(!errorIn(text) && Matcher(Filter::compile(text)).matches(record), qPrintable(text));
            }
        }
        QCOMPARE(testFor(dissection, *dissection.first(decode::Field::ApduProperty)),
                 "bacapp.property_identifier == \"present-value\"");
    }

    void joiningKeepsTheMeaning()
    {
        QCOMPARE(both("arp or ip", "frame.len > 1"), "(arp or ip) && frame.len > 1");
        QCOMPARE(both(" ", "arp"), "arp");
        QCOMPARE(either("arp", "ip && tcp"), "arp || ip && tcp");
        QCOMPARE(opposite("arcnet.src == 5"), "!(arcnet.src == 5)");
    }
};

ARCSCOPE_TEST(FilterTest)

} // namespace arcscope::filter

#include "filter_test.moc"
