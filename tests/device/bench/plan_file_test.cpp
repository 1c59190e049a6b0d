#include "core/messages/description_file.h"
#include "device/bench/plan_file.h"
#include "device/bench/step.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"

namespace arcscope::bench {

class PlanFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMessageIsSavedAsItsSignalsWithItsComments()
    {
        const messages::Description press = messages::loadDescription("press");
        const Plan plan =
            parsePlan("# Why\n[[traffic]]\nmessage = setpoint\nsignals = { speed = 9.5 }", "plan", press);
        VERIFY_CONTAINS(
            toToml(plan),
            "# Why\n[[traffic]]\nto = 0\nmessage = \"setpoint\"\nsignals = { speed = \"9.5\" }\n");
        QCOMPARE(toHex(parsePlan(toToml(plan).toUtf8(), "plan", press).traffic.at(0).data), "510203b6");
        VERIFY_CONTAINS(test::errorOf([&] { parsePlan("[[traffic]]\nmessage = setpoint", "plan", press); }),
                        "speed: 0 is out of range");
    }

    void aCommentKeepsItsSemicolon()
    {
        VERIFY_CONTAINS(toToml(parsePlan("# one;\n; two;\nid = 5;")), "# one;\n# two;\n");
    }

    void readsTheSample()
    {
        const Plan plan = loadPlan(test::sourcePath("tests/samples/bench/plan.toml"));
        QCOMPARE(plan.id, arcnet::NodeId(10));
        QCOMPARE(
            describePlan(plan),
            QStringList({"Status: 6 bytes (42 01 00 00 08 fc) to node 1, every 100 ms, until stopped.",
                         "Hello: 2 bytes (42 00) to all nodes, once, starting after 250 ms.",
                         ("Version: 4 bytes (42 89 01 04) to the sender, in reply to “arcnet.src == 1 && "
                          "arcnet.data[0:2] == 42:09”, 5 ms later, 1,000 packets at most."),
                         "2 bytes (43 80) to node 30, in reply to “arcnet.data[0] == 43”."}));
        QCOMPARE(plan.traffic.at(2).name, "Übertemperatur");
        QCOMPARE(plan.traffic.at(2).count, 3U);
    }

    void keepsWhatItSaves()
    {
        const QString awkward = "a \"b\" \\ ''' \"\"\" # \x7f 室温 😀;";
        const QString filter = "arcnet.data contains \"x\\\"y\"\n|| arcnet.src == 5";
        const Plan plan = parsePlan(
            toToml({.traffic = {{awkward, arcnet::NodeId(5), {0, 0x10}, 1ns, 1500us, 7, false}},
                    .replies =
                        {{.when = parseFilter(filter), .to = arcnet::NodeId(), .data = {1}, .after = 24h}}})
                .toUtf8());
        const TimedPacket& packet = plan.traffic.at(0);
        QCOMPARE(packet.name, awkward);
        QCOMPARE(packet.data, Bytes({0, 0x10}));
        QVERIFY(packet.start == 1ns && packet.every == 1500us && packet.count == 7U && !packet.enabled);
        QCOMPARE(plan.replies.at(0).when.text(), filter);
        QVERIFY(plan.replies[0].to == arcnet::NodeId() && plan.replies[0].after == 24h && !plan.id);
    }

    void namesTheLineAndTheCause()
    {
        const QByteArray packet = "[[traffic]]\nto = 5\nhex = 42\n";
        const std::pair<QByteArray, QString> cases[] = {
            {"[[traffic]]\nhex = 42", "plan:1: This [[traffic]] has no “to”."},
            {"[[traffic]]\nto = 5\nhex = " + QByteArray(510, '0'), "plan:3: hex: A packet cannot hold 255"},
            {packet + "count = 3", "plan:4: A packet that is sent more than once needs a period."},
            {packet + "evry = 1s", "plan:4: “evry” is not a key"},
            {packet + "every = 25h", "plan:4: every: “25h” is longer than a day"},
            {packet + "from = 7", "plan:4: A plan has no “from”"},
            {"[[reply]]\nhex = 42\nwhen = arcnet.scr == 5", "plan:3: when: Column 1: "},
            {"[[reply]]\nhex = 42\nwhen = ''", "plan:3: when: The filter is empty."},
            {"[[reply]]\nhex = 42\nwhen = bacapp.response_in", "is not known yet"},
            {"format = 2\nnew = 1", "plan:1: This file has format 2"},
            {packet.repeated(1001), "plan:3001: A plan may have [[traffic]] 1000 times at most."},
        };
        for (const auto& each : cases)
            VERIFY_CONTAINS(test::errorOf([&] { parsePlan(each.first); }), each.second);
    }

    void readsSteps()
    {
        const auto send =
            std::get<SendStep>(parseStep("\xEF\xBB\xBF{\"send\": {\"to\": \"0x2A\", \"hex\": \"CD 82\"}}\r"));
        QVERIFY(send.to == arcnet::NodeId(42) && send.data == Bytes({0xcd, 0x82}));
        QCOMPARE(std::get<ExpectStep>(parseStep(R"({"expect": "arcnet", "within": 1.125})")).within, 1125ms);

        const std::pair<QByteArray, QString> cases[] = {
            {"send 5", "This is not JSON"},
            {R"({"send": {"to": 5, "hex": 10}})", "“hex” takes a string."},
            {R"({"send": {"to": 256, "hex": "10"}})", "to: "},
            {R"({"send": {"to": 1.125, "hex": "10"}})", "“to” takes a node ID."},
            {R"({"send": {"hex": "10"}})", "“to” is missing."},
            {R"({"send": {"to": 5, "hex": "10"}, "expect": "arcnet"})",
             "“expect” is not a key of this step."},
            {R"({"expect": "arcnet", "withn": "1s"})", "“withn” is not a key"},
            {"{}", "none of the keys"},
        };
        for (const auto& each : cases)
            VERIFY_CONTAINS(test::errorOf([&] { parseStep(each.first); }), each.second);
    }
};

ARCSCOPE_TEST(PlanFileTest)

} // namespace arcscope::bench

#include "plan_file_test.moc"
