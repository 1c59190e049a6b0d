// Behind an isolator or an old hub, USB packets hold 64 bytes. Records and sends span several, and may end
// exactly where one does.
#include "device/commands/send_command.h"
#include "tests/device/source/rig.h"
#include "tests/support/test.h"

namespace arcscope::test {

using arcnet::DataRate;
using source::Mode;

class FullSpeedTest : public QObject {
    Q_OBJECT

    static QByteArray isolatedRing()
    {
        return network(DataRate::Kbit2500, "1,5", "[adapter]\nfull_speed = true");
    }

private Q_SLOTS:
    // A record is 3 bytes longer than its data, or 4 when it is long.
    void noRecordWaitsForTheNext()
    {
        QByteArray scenario = isolatedRing();
        const std::array lengths{60, 61, 62, 125, 253, 316, 508};
        for (int start = 4000; const int length : lengths)
            scenario += traffic(1, 5, length, "1s", QByteArray::number(start += 100) + "ms", 1);
        Rig rig(scenario, Mode::Join);
        QCOMPARE(rig.capture(3s), "");
        QCOMPARE(rig.packets.size(), lengths.size());
        QCOMPARE(rig.missedPackets().size(), 0U);
        for (std::size_t i = 0; i < lengths.size(); ++i)
            QVERIFY(rig.packets[i].time - rig.packetsOnLine.at(i).end < 1ms);
    }

    // A send is 2 bytes longer than its data, or 3 when it is long.
    void everySendIsEnded()
    {
        Rig rig(isolatedRing(), Mode::Join);
        const std::vector<std::size_t> lengths{61, 62, 63, 126, 190, 317, 445, 508};
        QStringList results;
        for (const std::size_t length : lengths) {
            rig.acquisition().submit(
                commands::sendCommand(arcnet::NodeId(5), Bytes(length, 0xA5),
                                      [&](const auto& outcome) { results << keyword(outcome.result); }, {}));
        }
        QCOMPARE(rig.capture(2s), "");
        QCOMPARE(results, QStringList(8, "acknowledged"));
        std::vector<std::size_t> onLine;
        onLine.reserve(rig.packetsOnLine.size());
        for (const emulator::Frame& frame : rig.packetsOnLine)
            onLine.push_back(frame.data.size());
        QCOMPARE(onLine, lengths);
    }
};

ARCSCOPE_TEST(FullSpeedTest)

} // namespace arcscope::test

#include "full_speed_test.moc"
