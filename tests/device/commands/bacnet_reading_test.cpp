// Reading from the emulated controllers, judged by what was on the line.
#include "core/decode/bacnet_text.h"
#include "device/commands/bacnet_commands.h"
#include "tests/device/source/rig.h"
#include "tests/support/test.h"

namespace arcscope::commands {

using arcnet::NodeId;
using decode::bacnet::Remote;

class BacnetReadingTest : public QObject {
    Q_OBJECT

    static constexpr NodeId own{200};

    // Each controller has its device and nine points, and then its spare values.
    static QByteArray site(const QByteArray& more = {})
    {
        return "rate = '156.25k'\n"
               "[[node]]\nid = 5\nname = 'AHU'\nbacnet_device = 1005\nspare_objects = 60\n"
               "[[node]]\nid = 6\nbacnet_device = 1006\nspare_objects = 90\nsegmentation = true\n"
               "[[node]]\nid = 9\nbacnet_device = 1009\nreads_multiple = false\n"
               "[[node.device]]\naddress = '100:4'\nname = 'Fan coil'\nbacnet_device = 2004\n"
               "[[node.device]]\naddress = '100:5'\nbacnet_device = 2005\nanswers = false\n"
            + more;
    }

    static QString readOnce(test::Rig& rig, const points::Address& device, const QString& object,
                            const QString& property, Duration at = 0s)
    {
        QString result;
        const auto end = [&](const QString& text) {
            result = text;
            rig.acquisition().stop();
        };
        rig.options.id = own;
        const Command command = bacnetReadCommand(
            device, decode::bacnet::parseProperty(decode::bacnet::parseObject(object), property), {},
            [&](const BacnetReply& reply) { end(reply.value ? reply.value->text() : reply.problem()); },
            [&](const Error& error) { end(error.text()); });
        rig.at(at, [&] { rig.acquisition().submit(command); });
        const QString failure = rig.capture(2min);
        return failure + result;
    }

    static ScanResult scan(test::Rig& rig, const ScanPlan& plan)
    {
        ScanResult result;
        rig.options.id = own;
        const auto done = [&](const ScanResult& given) {
            result = given;
            rig.acquisition().stop();
        };
        rig.acquisition().submit(bacnetScanCommand(plan, done, {}));
        result.problems << rig.capture(10min);
        result.problems.removeAll(QString());
        return result;
    }

private Q_SLOTS:
    void readsOneProperty_data()
    {
        QTest::addColumn<int>("node");
        QTest::addColumn<QString>("via");
        QTest::addColumn<QString>("object");
        QTest::addColumn<QString>("property");
        QTest::addColumn<QString>("part");
        const auto row = [](int node, const char* via, const char* object, const char* property,
                            const char* part) {
            QTest::newRow(part) << node << via << object << property << part;
        };
        row(5, "", "analog-input:1", "units", "degrees-celsius");
        row(9, "100:4", "device 2004", "Object Name", "Fan coil");
        row(5, "", "dev1005", "object-list", "analog-value 159, analog-value 160"); // an element at a time
        row(6, "", "8:1006", "76", "analog-value 189, analog-value 190");           // in segments
        row(5, "", "device:1005", "object-list[0]", "70");
        row(5, "", "AI 77", "pv", "The device refused: unknown-object");
        row(9, "100:5", "AI 1", "pv", "No reply came");
        row(9, "101:4", "AI 1", "pv", "The router refused: no-route");
        row(77, "", "AI 1", "pv", "No node has that ID");
    }

    void readsOneProperty()
    {
        QFETCH(const int, node);
        QFETCH(const QString, via);
        QFETCH(const QString, object);
        QFETCH(const QString, property);
        QFETCH(const QString, part);
        test::Rig rig(site(), source::Mode::Join);
        const points::Address device{NodeId(node),
                                     via.isEmpty() ? std::nullopt : std::optional(Remote::parse(via))};
        VERIFY_CONTAINS(readOnce(rig, device, object, property), part);
    }

    void offTheRingNothingIsSent()
    {
        test::Rig rig(site(), source::Mode::Passive);
        VERIFY_CONTAINS(readOnce(rig, {NodeId(5)}, "AI 1", "pv"), "join mode");
        QVERIFY(rig.adapterFrames.empty());
    }

    void theLowestNumberOfAPriorityArrayWinsUntilItIsRelinquished()
    {
        const auto write = [](const char* value, int priority, const char* start) {
            return QString(
                       "[[traffic]]\nfrom = 6\nto = 5\nkind = 'bacnet-write'\nobject = 'AV 2'\nvalue = %1\n"
                       "priority = %2\nstart = '%3'\ncount = 1\n")
                .arg(value)
                .arg(priority)
                .arg(start)
                .toUtf8();
        };
        const QByteArray scenario =
            site(write("26", 8, "1s") + write("-1.5", 10, "2s") + write("'null'", 8, "20s")
                 + test::fault("power-off", "5", "40s", "2s"));
        for (const auto& [time, value] : {std::pair(10s, "26"), {30s, "-1.5"}, {60s, "22"}}) {
            test::Rig rig(scenario, source::Mode::Join);
            QCOMPARE(readOnce(rig, {NodeId(5)}, "AV 2", "present-value", time), value);
        }
    }

    void aScanReadsEveryObjectOnlyReadsAndKeepsItsPace()
    {
        test::Rig rig(site(), source::Mode::Join);
        ScanPlan plan;
        std::vector<int> percents;
        plan.progress = [&](const ScanProgress& progress) { percents.push_back(progress.percent()); };
        const ScanResult result = scan(rig, plan);
        QCOMPARE(result.problems, QStringList());
        QCOMPARE(result.devices, 4U);
        QCOMPARE(result.objects, 70U + 100 + 10 + 10);
        QVERIFY(std::ranges::is_sorted(percents) && percents.back() == 100);
        for (const points::Device* device : plan.collector->catalog().directory.devices()) {
            for (const auto& [id, point] : device->points)
                QVERIFY2(!point.name.isEmpty() && (point.value || id.type == points::ObjectType::Device),
                         qPrintable(nameOf(id)));
        }

        // The APDU follows the header and any destination (ASHRAE 135, 6.2).
        std::optional<Instant> lastRequest;
        for (const auto& [time, packet] : rig.packets) {
            if (packet.source != own || packet.data[5] == 0x80)
                continue;
            const ByteView apdu =
                ByteView(packet.data).subspan(packet.data[5] & 0x20 ? 10 + packet.data[8] : 6);
            const bool reads = apdu[0] >> 4 == 0 && (apdu[3] == 12 || apdu[3] == 14);
            QVERIFY(reads || apdu[0] == 0x40 || (apdu[0] == 0x10 && apdu[1] == 8));
            QVERIFY(!(packet.data[5] & 0x20) || packet.data[6] != 0xFF); // nothing for every network
            if (reads)
                QVERIFY(time - std::exchange(lastRequest, time).value_or(time - 1s) >= 50ms);
        }
    }

    void aScanSaysWhereADeviceFellSilent()
    {
        test::Rig rig(site("[[node]]\nid = 7\nbacnet_device = 7\nspare_objects = 990\nsegmentation = true\n"
                           + test::fault("power-off", "7", "40s")),
                      source::Mode::Join);
        const ScanResult result = scan(rig, {points::Address{NodeId(7)}});
        QCOMPARE(result.problems.size(), 1);
        VERIFY_CONTAINS(result.problems[0], "of its 1000 objects could be read");
        QVERIFY(result.objects > 0 && result.objects < 1000);
    }

    void aScanNamesWhoDidNotAnswer()
    {
        test::Rig rig(
            site("[[node]]\nid = 7\nbacnet_device = 7\nanswers = false\n[[node]]\nid = 8\nbacnet_device = 8\n"
                 "[[node.device]]\naddress = '200:1'\nbacnet_device = 1\nanswers = false\n"),
            source::Mode::Join);
        const QString silence = scan(rig, {}).silence.join(' ');
        VERIFY_CONTAINS(silence, "did not answer Who-Is: 7.");
        VERIFY_CONTAINS(silence, "networks: 200.");
    }

    void aStoppedScanSendsNoMore()
    {
        test::Rig rig(site(), source::Mode::Join);
        std::stop_source stop;
        rig.at(25s, [&] { stop.request_stop(); });
        QVERIFY(scan(rig, {.stop = stop.get_token()}).wasStopped);
        for (const auto& [time, packet] : rig.packets)
            QVERIFY(packet.source != own || time < Instant(25100ms));
    }
};

ARCSCOPE_TEST(BacnetReadingTest)

} // namespace arcscope::commands

#include "bacnet_reading_test.moc"
