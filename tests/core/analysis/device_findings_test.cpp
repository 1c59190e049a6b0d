// The findings on BACnet's devices and routers, each beside the ordinary traffic that looks most like it.
#include "tests/support/bacnet_messages.h"
#include "tests/support/story.h"
#include "tests/support/test.h"

namespace arcscope::analysis {

using test::Story;

class DeviceFindingsTest : public QObject {
    Q_OBJECT

    using Reply = std::function<QByteArray(int invokeId)>; // no reply where it is empty

    struct Polled {
        int node;
        int mac; // on network 100; 0 for the node itself
        Reply reply;
        Duration delay = 20ms;
    };

    static QByteArray normal(int invokeId) { return test::bacnet::answer(invokeId, test::bacnet::real(21)); }
    static QByteArray silent(int /*invokeId*/) { return {}; }

    // Node 1 asks each device in turn, 3 s apart, so many times.
    static Duration poll(Story& story, const std::vector<Polled>& devices, int rounds)
    {
        namespace bacnet = test::bacnet;
        Duration time = 1s;
        for (int id = 0; id < rounds * int(devices.size()); ++id, time += 3s) {
            const Polled& device = devices[id % devices.size()];
            story.packet(time, 1, device.node,
                         (device.mac ? bacnet::to(100, device.mac) : bacnet::local()) + bacnet::read(id));
            if (const QByteArray reply = device.reply(id); !reply.isEmpty())
                story.packet(time + device.delay, device.node, 1,
                             (device.mac ? bacnet::from(100, device.mac) : bacnet::local()) + reply);
        }
        return time;
    }

    // "code nodes devices" for each finding.
    static QStringList accusations(const Diagnosis& diagnosis)
    {
        QStringList lines;
        for (const Finding& finding : diagnosis.findings) {
            QStringList words{finding.code};
            for (const arcnet::NodeId id : finding.nodes)
                words << id.toString();
            lines << (words + finding.devices).join(' ');
        }
        return lines;
    }

    static Diagnosis afterPolling(const std::vector<Polled>& devices, int rounds = 10)
    {
        Story story;
        return story.until(poll(story, devices, rounds));
    }

private Q_SLOTS:
    void aSilentDeviceIsAccusedAndNotItsRouter()
    {
        const Diagnosis diagnosis =
            afterPolling({{5, 1, normal}, {5, 2, normal}, {5, 3, normal}, {5, 4, silent}});
        QCOMPARE(accusations(diagnosis), QStringList("unanswered-requests 100:4"));
        VERIFY_CONTAINS(diagnosis.findings[0].evidence.join(' '), "10 of 10");
        QCOMPARE(diagnosis.findings[0].filter,
                 "arcnet.dst == 5 && bacnet.dnet == 100 && bacnet.dadr_mstp == 4 && bacapp.type == 0");
        QCOMPARE(diagnosis.findings[0].confidence, Confidence::Measured);

        const Diagnosis alone = afterPolling({{5, 0, normal}, {5, 4, silent}});
        VERIFY_CONTAINS(alone.findings.at(0).evidence.join(' '), "router 5, or that network's cable");
    }

    void twoRequestsThatWereRetriedInVainMakeNoSilentDevice()
    {
        Story story;
        Duration time = poll(story, {{5, 0, normal}}, 80);
        for (int copy = 0; copy < 6; ++copy, time += 2s)
            story.packet(time, 1, 5, test::bacnet::local() + test::bacnet::read(200 + copy / 3));
        story.packet(time + 7s, 1, 5, test::bacnet::local() + test::bacnet::read(202));
        story.packet(time + 7020ms, 5, 1, test::bacnet::local() + normal(202));
        QVERIFY(!story.codesAt(time + 8s).contains("unanswered-requests"));
    }

    void refusalsAreAFaultUnlessTheyAreHowAClientLearns_data()
    {
        QTest::addColumn<QByteArray>("reply"); // with II for the invoke ID
        QTest::addColumn<QString>("reason");
        QTest::newRow("abort") << QByteArray("71 II 09") << "abort out-of-resources";
        QTest::newRow("abort that is not marked as the server's") << QByteArray("70 II 46") << "abort 70";
        QTest::newRow("reject") << QByteArray("60 II 04") << "reject invalid-tag";
        QTest::newRow("error") << QByteArray("50 II 0c 9100 9103") << "device-busy";
        QTest::newRow("unknown property") << QByteArray("50 II 0c 9102 9120") << "";
        QTest::newRow("unknown object") << QByteArray("50 II 0c 9101 911f") << "";
        QTest::newRow("too long") << QByteArray("71 II 04") << "";
        QTest::newRow("unknown service") << QByteArray("60 II 09") << "";
    }

    void refusalsAreAFaultUnlessTheyAreHowAClientLearns()
    {
        QFETCH(const QByteArray, reply);
        QFETCH(const QString, reason);
        const Diagnosis diagnosis = afterPolling(
            {{5, 0, [&](int id) { return QByteArray(reply).replace("II", test::bacnet::digits(id)); }}});
        QCOMPARE(accusations(diagnosis), reason.isEmpty() ? QStringList() : QStringList("device-errors 5"));
        if (!reason.isEmpty())
            VERIFY_CONTAINS(diagnosis.findings[0].evidence.join(' '),
                            "10 of 10 readProperty requests with: " + reason);
    }

    // Whatever the invoke ID, which then stands where the type should.
    void repliesWithoutTheirFirstByteAreNoReplies()
    {
        const Diagnosis diagnosis = afterPolling({{5, 0, [](int id) { return normal(id).mid(2); }}}, 256);
        QCOMPARE(accusations(diagnosis), QStringList({"damaged-packets 5", "unanswered-requests 5"}));
        VERIFY_CONTAINS(diagnosis.findings[1].evidence.join(' '), "no usable reply to 256 of 256");
    }

    void malformedPacketsAreAFaultButAVendorsOwnAreNot()
    {
        Story story;
        for (Duration time = 1s; time < 20s; time += 1s) {
            story.packet(time, 5, 0, test::bacnet::local() + "1002 0900 1c02000005 2c00");
            story.packet(time, 6, 0, test::bacnet::local() + "1004 0918 1903 2e ffff");
            story.packet(time, 7, 0, "cd 01 02 03 04");
        }
        QCOMPARE(accusations(story.until(20s)), QStringList("damaged-packets 5"));
    }

    void aDeviceIsSlowOnlyBesideQuickPeers()
    {
        const Diagnosis diagnosis = afterPolling({{5, 1, normal, 60ms}, {5, 2, normal, 2s}, {6, 0, normal}});
        QCOMPARE(accusations(diagnosis), QStringList("slow-device 100:2"));
        VERIFY_CONTAINS(diagnosis.findings[0].evidence.join(' '),
                        "about 2 s, and up to 2 s. The others usually take about 20 ms");
        QCOMPARE(accusations(afterPolling({{5, 1, normal, 1500ms}, {5, 2, normal, 2s}, {6, 0, normal}})),
                 QStringList("slow-device 100:2 100:1"));
        QCOMPARE(accusations(afterPolling({{5, 0, normal, 1500ms}, {6, 0, normal, 2s}})), QStringList());
        QCOMPARE(accusations(afterPolling({{5, 0, normal, 300ms}, {6, 0, normal, 5ms}})), QStringList());
    }

    void aLateReplyToARetriedRequestShowsASlowDevice()
    {
        namespace bacnet = test::bacnet;
        const auto after = [](Duration sinceRetry, const QByteArray& event = {}) {
            Story story;
            Duration time = poll(story, {{6, 0, normal}}, 5);
            for (int id = 0; id < 8; ++id, time += 6s) {
                story.packet(time, 1, 5, bacnet::local() + bacnet::read(id));
                for (Duration rebuilt = 0s; !event.isEmpty() && rebuilt < 3s; rebuilt += 500ms)
                    story.event(time + rebuilt, event);
                story.packet(time + 3s, 1, 5, bacnet::local() + bacnet::read(id));
                story.packet(time + 3s + sinceRetry, 5, 1, bacnet::local() + normal(id));
            }
            return accusations(story.until(time));
        };
        QVERIFY(after(1s).contains("slow-device 5") && !after(1s).contains("unanswered-requests 5"));
        QVERIFY(after(20ms).contains("unanswered-requests 5"));
        QVERIFY(!after(1s, "reconfiguration own=0").contains("slow-device 5")); // it waits for the token
    }

    void theRouterLeadsWhereItRejectsOrNothingBehindItAnswers()
    {
        QCOMPARE(afterPolling({{5, 1, silent}, {5, 2, silent}}).findings.at(0).action,
                 "Check router 5, and the cable of network 100.");
        Story story;
        for (int id = 0; id < 10; ++id) {
            story.packet(id * 3s, 1, 5, test::bacnet::to(100, 4) + test::bacnet::read(id));
            story.packet(id * 3s + 5ms, 5, 1, test::bacnet::networkMessage() + "03 02 0064");
        }
        QCOMPARE(story.until(30s).findings.at(0).summary,
                 "Router 5 rejects the BACnet requests for network 100: router-busy.");
    }

    void aDeviceThatWasToldToBeSilentSaysByWhom()
    {
        Story story;
        story.packet(0s, 9, 5, test::bacnet::local() + "00050111 1901");
        story.packet(10ms, 5, 9, test::bacnet::local() + test::bacnet::acknowledged(1, 17));
        VERIFY_CONTAINS(story.until(poll(story, {{5, 0, silent}}, 6)).findings.at(0).evidence.join(' '),
                        "DeviceCommunicationControl from node 9");
    }

    void aRequestThatOneRouterHandsToAnotherCountsOnce()
    {
        namespace bacnet = test::bacnet;
        Story story;
        for (int id = 0; id < 10; ++id) {
            story.packet(id * 3s, 1, 5, bacnet::to(100, 4) + bacnet::read(id));
            story.packet(id * 3s + 5ms, 5, 6, "cd828203 012c 0064 01 04 0001 01 01 fe" + bacnet::read(id));
            story.packet(id * 3s + 50ms, 6, 1, bacnet::from(100, 4) + normal(id));
        }
        QCOMPARE(story.codesAt(30s), QStringList());
    }

    void aBroadcastThatComesBackOnceIsALoop()
    {
        const auto after = [](const QByteArray& first, const QByteArray& source, const QByteArray& second) {
            Story story;
            for (const Duration time : {10s, 40s}) {
                story.packet(time, 5, 0, test::bacnet::everywhere() + first);
                story.packet(time + 300ms, 9, 0, "cd828203 0128 ffff 00" + source + second);
            }
            return accusations(story.until(41s));
        };
        const QByteArray iAm = test::bacnet::iAm(7005);
        QCOMPARE(after(iAm, "0007 01 05 fe", iAm), QStringList("routing-loop 9"));
        QCOMPARE(after("1008", "0007 01 05 fd", "1008"), QStringList("routing-loop 9"));
        QCOMPARE(after("1008", "0007 01 06 fd", "1008"), QStringList()); // another device asks too
        QCOMPARE(after("1008", "0007 01 05 fe", "1008"),
                 QStringList()); // and so may one with the same address
    }

    void twoRoutersMustNotClaimOneNetworkAtOnce()
    {
        const auto after = [](Duration apart, const QByteArray& first, const QByteArray& second) {
            Story story;
            for (const auto& [time, node, packet] : {std::tuple(Duration(1s), 5, first),
                                                     {1100ms, 5, first},
                                                     {1s + apart, 6, second},
                                                     {1100ms + apart, 6, second}})
                story.packet(time, node, 0, packet);
            return accusations(story.until(2s + apart));
        };
        namespace bacnet = test::bacnet;
        const QByteArray claim = bacnet::networkMessage() + "01 0064";
        QCOMPARE(after(1s, claim, claim), QStringList("duplicate-network 5 6"));
        QCOMPARE(after(50ms, bacnet::from(100, 1) + bacnet::iAm(1), bacnet::from(100, 2) + bacnet::iAm(2)),
                 QStringList("duplicate-network 5 6"));
        QCOMPARE(after(10s, claim, claim), QStringList()); // one has replaced the other
        QCOMPARE(after(1s, claim, bacnet::networkMessage() + "13 0064 01"),
                 QStringList("duplicate-network 5 6"));
        QCOMPARE(after(1s, claim, bacnet::networkMessage() + "01 0065"), QStringList());
        QCOMPARE(after(50ms, bacnet::from(100, 1) + bacnet::iAm(1), bacnet::from(100, 1) + bacnet::iAm(1)),
                 QStringList());
    }

    void rejectedMessagesNameTheNetworkAndNoDeviceOnIt()
    {
        const auto after = [](int tries) {
            Story story;
            for (int id = 0; id < tries; ++id) {
                story.packet(id * 3s, 1, 5, test::bacnet::to(100, 4) + test::bacnet::read(id));
                story.packet(id * 3s + 5ms, 5, 1, test::bacnet::networkMessage() + "03 01 0064");
            }
            return story.until(tries * 3s);
        };
        QCOMPARE(accusations(after(10)), QStringList("no-route"));
        VERIFY_CONTAINS(after(10).findings[0].summary, "network 100");
        QCOMPARE(accusations(after(1)), QStringList());
    }

    void aStormAccusesWhoAsksAndDiscoveryIsNone()
    {
        const auto after = [](Duration every, int devices) {
            Story story;
            for (Duration time = 1s; time < 2min; time += every) {
                story.packet(time, 1, 0, test::bacnet::everywhere() + "1008");
                for (int device = 1; device <= devices; ++device)
                    story.packet(time + every * device / (devices + 1), 5, 0,
                                 test::bacnet::from(100, device % 250) + test::bacnet::iAm(device));
            }
            return accusations(story.until(2min));
        };
        QCOMPARE(after(4s, 20), QStringList("broadcast-storm 1"));
        QCOMPARE(after(118s, 1000), QStringList());
        QCOMPARE(after(30s, 100), QStringList());
        QCOMPARE(after(10s, 3), QStringList());
    }
};

ARCSCOPE_TEST(DeviceFindingsTest)

} // namespace arcscope::analysis

#include "device_findings_test.moc"
