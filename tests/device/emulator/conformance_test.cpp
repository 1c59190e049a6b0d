// The chip model against the datasheets: the rows in conformance/, and every timing at every rate.
#include "device/emulator/chip/chip_routines.h"
#include "device/emulator/chip/com20051_bus.h"
#include "device/emulator/network/network.h"
#include "tests/device/emulator/chip_script.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QDir>

#define COMPARE_WITHIN_1_PERCENT(duration, microseconds)                                                     \
    QVERIFY2(std::abs(toMicroseconds(duration) / (microseconds)-1) <= 0.01,                                  \
             qPrintable(QString("%1 us, expected %2").arg(toMicroseconds(duration)).arg(microseconds)))

namespace arcscope::emulator {

namespace {

std::vector<Frame> framesOf(const QByteArray& scenario, double microseconds)
{
    std::vector<Frame> frames;
    Network network(parseScenario(scenario));
    network.line().observe([&](const Frame& frame) { frames.push_back(frame); });
    network.clock().runFor(Duration(qint64(microseconds * 1000)));
    return frames;
}

// Each chip at each of its rates, with how many times slower than 2.5 Mbit/s that is.
void addRateRows()
{
    QTest::addColumn<QByteArray>("line");
    QTest::addColumn<QByteArray>("node");
    QTest::addColumn<double>("scale");
    double scale = 16;
    for (const QByteArray rate : {"156.25k", "312.5k", "625k", "1.25M", "2.5M", "5M", "10M"}) {
        for (const QByteArray chip : {"com20022", "com20020", "com20051"}) {
            if (rate != "10M" || chip == "com20022") {
                QTest::newRow(chip + " at " + rate) << "rate = " + rate + '\n'
                                                    << "[[node]]\nchip = " + chip + "\nid = " << scale;
            }
        }
        scale /= 2;
    }
}

} // namespace

class ConformanceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void followsTheTables_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("script");
        const QDir folder(test::sourcePath("tests/device/emulator/conformance"));
        for (const QString& file : folder.entryList({"*.txt"})) {
            const QString text = QString(test::readFile(folder.filePath(file))).replace("\n    ", "\t");
            for (const QString& row : text.split('\n', Qt::SkipEmptyParts)) {
                if (row.startsWith('#'))
                    continue;
                const QString title = row.section('\t', 0, 0).section(" | ", 1);
                for (const QString& model : row.section(" | ", 0, 0).split(' '))
                    QTest::newRow(qPrintable(model + ", " + title))
                        << "com200" + model << row.section('\t', 1).replace('\t', ';');
            }
        }
    }
    void followsTheTables()
    {
        QFETCH(QString, model);
        QFETCH(QString, script);
        QVERIFY(!script.isEmpty());
        QCOMPARE(test::runChipScript(chip::parseModel(model), script), QString());
    }

    void aWrongRowFails()
    {
        const auto outcome = [](const char* script) {
            return test::runChipScript(chip::Model::Com20022, script);
        };
        QCOMPARE(outcome("r 6 18; r 6 19"), "r 6 19: got 18");
        QCOMPARE(outcome("peak 0"), "peak 0: no such step");
        VERIFY_CONTAINS(outcome("c 07"), "misuse");
        VERIFY_CONTAINS(outcome("c 06; misuse command table"), "got");
    }

    // COM20022I 4.3 and 4.6, with the turnaround of 4.5.1.
    void framesTakeTheirTime_data() { addRateRows(); }
    void framesTakeTheirTime()
    {
        QFETCH(QByteArray, line);
        QFETCH(QByteArray, node);
        QFETCH(double, scale);
        QByteArray scenario = line + node + "254\n" + node + "255\n";
        for (const QByteArray length : {"100", "300"})
            scenario += "[[traffic]]\nfrom = 254\nto = 255\ncount = 1\nlength = " + length + '\n';
        const std::vector<Frame> frames = framesOf(scenario, 40'000 * scale);

        const double bit = 0.4 * scale;
        int packets = 0;
        for (std::size_t i = 0; i < frames.size(); ++i) {
            const Frame& frame = frames[i];
            const double length = double(frame.data.size());
            const double bits[] = {39, 39, 17, 17, 83 + 11 * length + (length > 256 ? 11 : 0), 765 * 9};
            COMPARE_WITHIN_1_PERCENT(frame.end - frame.start, bits[int(frame.kind)] * bit);
            if (frame.kind != FrameKind::Packet)
                continue;
            ++packets;
            // The token, an enquiry, ACK, the packet, ACK, and the token again.
            COMPARE_WITHIN_1_PERCENT(frame.start - frames[i - 1].end, 12.7 * scale);
            COMPARE_WITHIN_1_PERCENT(frames[i + 2].end - frames[i - 3].end,
                                     (141.5 + 4.4 * (length > 256 ? length + 1 : length)) * scale);
        }
        QCOMPARE(packets, 2);
        COMPARE_WITHIN_1_PERCENT(frames.back().start - frames[frames.size() - 2].start, 28.3 * scale);
    }

    // Table 6.9, and the wait of 4.3.
    void timeoutsTakeTheirTime_data() { addRateRows(); }
    void timeoutsTakeTheirTime()
    {
        QFETCH(QByteArray, line);
        QFETCH(QByteArray, node);
        QFETCH(double, scale);
        const std::tuple<QByteArray, double, double> rows[] = {
            {"1", 74.7, 82}, {"4", 298.4, 328}, {"8", 596.8, 656}, {"16", 1193.6, 1312}};
        for (const auto& [timeouts, response, idle] : rows) {
            const QByteArray head = line + "timeouts = " + timeouts + '\n' + node;
            const std::vector<Frame> highest = framesOf(head + "255", 6000 * scale);
            COMPARE_WITHIN_1_PERCENT(highest.at(1).start - highest[0].end, idle * scale);
            COMPARE_WITHIN_1_PERCENT(highest.at(2).start - highest[1].end, response * scale);
            const std::vector<Frame> lower = framesOf(head + "245", 6000 * scale);
            COMPARE_WITHIN_1_PERCENT(lower.at(1).start - highest[1].start, 146 * 10 * scale);
        }
    }

    // Table 6.9 and 6.2.13.
    void lostTokenTimerTakesItsTime_data() { addRateRows(); }
    void lostTokenTimerTakesItsTime()
    {
        QFETCH(QByteArray, line);
        QFETCH(QByteArray, node);
        QFETCH(double, scale);
        const std::pair<QByteArray, double> rows[] = {
            {"timeouts = 1", 840'000},    {"timeouts = 4", 1'680'000}, {"timeouts = 8", 1'680'000},
            {"timeouts = 16", 1'680'000}, {"max_nodes = 64", 210'000}, {"max_nodes = 32", 105'000},
            {"max_nodes = 16", 52'500}};
        for (const auto& [setting, period] : rows) {
            if (node.contains("com20051") && setting.startsWith("max_nodes"))
                continue;
            std::vector<Frame> bursts = framesOf(line + setting + '\n' + node + "255", 1.1 * period * scale);
            std::erase_if(bursts, [](const Frame& frame) { return frame.kind != FrameKind::Burst; });
            QCOMPARE(bursts.size(), 2U);
            COMPARE_WITHIN_1_PERCENT(bursts[1].start - bursts[0].start, period * scale);
        }
    }

    // 4.3 gives 6 to 15.3 ms at 10 Mbit/s as typical, which is 24 to 61 ms at 2.5.
    void reconfigurationTakesItsTime_data() { addRateRows(); }
    void reconfigurationTakesItsTime()
    {
        QFETCH(QByteArray, line);
        QFETCH(QByteArray, node);
        QFETCH(double, scale);
        for (const auto& [highest, typical] : {std::pair(255, 24'000), std::pair(2, 61'000)}) {
            const auto frames =
                framesOf(line + node + "1\n" + node + QByteArray::number(highest), 70'000 * scale);
            const auto closing = std::ranges::find_if(frames, [id = highest](const Frame& frame) {
                return frame.sender.value() == 1 && frame.destination.value() == id;
            });
            QVERIFY(closing != frames.end());
            QVERIFY(std::abs(toMicroseconds(closing->end - frames[0].end) / (typical * scale) - 1) < 0.04);
        }
    }

    // COM20051I, Setup register.
    void et3DividesTheTimeoutsByThree()
    {
        Clock clock;
        Line line(clock);
        std::vector<Frame> frames;
        line.observe([&](const Frame& frame) { frames.push_back(frame); });
        Chip core(line, chip::Model::Com20051);
        core.write(chip::Address::Configuration, 0x20); // the longest timeouts
        writeSub(core, chip::Sub::Setup1, 0x20);
        writeSub(core, chip::Sub::NodeId, 255);
        clock.runFor(5ms);
        COMPARE_WITHIN_1_PERCENT(frames.at(1).start - frames[0].end, 1312.0 / 3);
        COMPARE_WITHIN_1_PERCENT(frames.at(2).start - frames[1].end, 1193.6 / 3);
    }

    // COM20051I, "Address Decoding".
    void theCom20051MapsItsCoreToAnyPage()
    {
        Clock clock;
        Line line(clock);
        Com20051Bus bus(line);
        QCOMPARE(bus.read(0x0006), 0x18);
        QVERIFY(bus.write(0xFFFF, 0x80));
        QCOMPARE(bus.read(0xFFFF), 0x80);
        QVERIFY(bus.write(0x8006, 0x1C));
        QVERIFY(!bus.read(0x0006) && !bus.write(0x8106, 0));
        QCOMPARE(bus.read(0x8006), 0x1C);
        bus.hardwareReset();
        QCOMPARE(bus.read(0x0006), 0x18);
    }

    // COM20051I, table 6.
    void theCom20051RoutesItsInterruptByPriority()
    {
        using enum Com20051Bus::Pin;
        Clock clock;
        Line line(clock);
        Com20051Bus bus(line);
        for (const auto& [routing, pin] : {std::pair(0x00, None),
                                           {0x38, None},
                                           {0x07, Int0},
                                           {0x06, Int1},
                                           {0x04, P10},
                                           {0x1C, P13},
                                           {0x3C, P17}}) {
            bus.write(0x0009, routing);
            bus.write(0x0000, 0x80);
            QCOMPARE(bus.interruptingPin(), pin);
            bus.write(0x0000, 0x00);
            QCOMPARE(bus.interruptingPin(), None);
        }
    }
};

ARCSCOPE_TEST(ConformanceTest)

} // namespace arcscope::emulator

#include "conformance_test.moc"
