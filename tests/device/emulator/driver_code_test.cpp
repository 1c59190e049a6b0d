// Compiles the generated driver with a C compiler, and lets it talk to another emulated chip.
#include "core/arcnet/timing.h"
#include "core/chip/driver_code.h"
#include "core/chip/line_bits.h"
#include "core/chip/profile_file.h"
#include "device/emulator/chip/chip_routines.h"
#include "tests/device/emulator/c_board.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace arcscope::emulator {

namespace {

// As arcnet.h declares them.
struct DriverPacket {
    std::uint8_t source, destination;
    std::uint16_t length;
    std::array<std::uint8_t, 508> data;
};
struct DriverStatus {
    std::uint16_t reconfigurations, ownReconfigurations, refusals, badPages;
    std::uint8_t onRing, nextId;
};
enum SendResult { Idle, Pending, Acknowledged, Broadcast, Unacknowledged, Refused, Busy, BadLength };

Bytes patternOf(std::size_t length)
{
    Bytes bytes(length);
    for (std::size_t i = 0; i < length; ++i)
        bytes[i] = std::uint8_t(i * 7 + length);
    return bytes;
}

// The driver is node 42. Node 255 is a bare chip that the test works, and node 5 only passes the token.
class DriverBench {
public:
    DriverBench(const chip::Profile& profile, QLibrary& library)
        : board(profile, test::CBoard::scenarioFor(*profile.line(), "{id = 5}"))
        , peer(board.network.line(), chip::Model::Com20022)
        , m_library(library)
        , m_line(*profile.line())
        , m_timing(m_line)
    {
        startPeer();
    }

    template <typename Result, typename... Arguments>
    Result call(const char* name, Arguments... arguments)
    {
        return reinterpret_cast<Result (*)(Arguments...)>(m_library.resolve(name))(arguments...);
    }

    void startPeer()
    {
        peer.hardwareReset();
        writeSub(peer, chip::Sub::Setup1, chip::setup1Bits(m_line.rate));
        writeSub(peer, chip::Sub::Setup2, chip::setup2Bits(m_line) | chip::setup2::EF);
        board.run(2ms);
        peer.write(chip::Address::Command, chip::command::START_OPERATION);
        peer.write(chip::Address::Command, 0x0D); // long packets
        peer.write(chip::Address::Configuration, chip::configurationBits(m_line) | chip::configuration::TXEN);
        writeSub(peer, chip::Sub::NodeId, 255);
        board.run(2 * m_timing.longestReconfiguration());
    }

    bool open(bool withInterrupts)
    {
        board.interruptRoutine = nullptr;
        if (call<int>("arcnet_start") != 0)
            return false;
        call<void>("arcnet_open");
        if (withInterrupts)
            board.interruptRoutine = m_library.resolve("arcnet_interrupt");
        for (int tries = 0; tries < 100 && !status().onRing; ++tries)
            board.run(m_timing.lostTokenTimeout() / 20);
        board.run(m_timing.longestReconfiguration());
        return status().onRing;
    }

    // Long enough for the longest packet.
    void settle() { board.run(3 * m_timing.exchange(508, false)); }

    int beginSending(int destination, const Bytes& data)
    {
        return call<int>("arcnet_send", std::uint8_t(destination), data.data(), std::uint16_t(data.size()));
    }
    int result() { return call<int>("arcnet_send_result"); }
    int send(int destination, const Bytes& data)
    {
        const int taken = beginSending(destination, data);
        for (int tries = 0; tries < 100 && result() == Pending; ++tries)
            settle();
        return taken == Pending ? result() : taken;
    }
    std::optional<arcnet::Packet> receive()
    {
        DriverPacket packet{};
        if (!call<int>("arcnet_receive", &packet))
            return std::nullopt;
        return arcnet::Packet{arcnet::NodeId(packet.source), arcnet::NodeId(packet.destination),
                              Bytes(packet.data.begin(), packet.data.begin() + packet.length)};
    }
    DriverStatus status()
    {
        DriverStatus status{};
        call<void>("arcnet_get_status", &status);
        return status;
    }

    void peerListens() { peer.write(chip::Address::Command, chip::command::receiveTo(0, true)); }
    arcnet::Packet peerPacket()
    {
        arcnet::Packet packet;
        readPage(peer, 0, packet);
        return packet;
    }
    void peerBeginsSending(int destination, const Bytes& data)
    {
        writePage(peer, chip::pageSize, arcnet::NodeId(destination), data);
        peer.write(chip::Address::Command, chip::command::transmitFrom(1));
    }
    bool peerGotAck() { return peer.read(chip::Address::Status) & chip::status::TMA; }
    bool peerSends(int destination, const Bytes& data)
    {
        peerBeginsSending(destination, data);
        settle();
        return peerGotAck();
    }

    test::CBoard board;
    Chip peer;

private:
    QLibrary& m_library;
    arcnet::LineSettings m_line;
    arcnet::Timing m_timing;
};

} // namespace

class DriverCodeTest : public QObject {
    Q_OBJECT

    struct Build {
        chip::Profile profile;
        QLibrary library;
    };

    QTemporaryDir m_folder;
    std::deque<Build> m_builds;

    void add(const QString& settings)
    {
        Build& build = m_builds.emplace_back();
        const QString text = settings + ", node_id = 42, broadcasts = true";
        build.profile = chip::parseProfile(QString(text).replace(", ", "\n").toUtf8()).profile;
        build.profile.name = settings;
        for (const chip::CodeFile file : chip::allCodeFiles)
            test::writeFile(m_folder.filePath(fileName(file)), generate(file, build.profile).toUtf8());
        const QString both = test::writeFile(m_folder.filePath("both.c"),
                                             "#include \"arcnet.c\"\n#include \"arcnet_start.c\"\n");
        QCOMPARE(test::CBoard::build(build.library,
                                     m_folder.filePath(QString("driver%1.so").arg(m_builds.size())), {both}),
                 QString());
    }

    void listBuilds()
    {
        QTest::addColumn<int>("index");
        for (std::size_t i = 0; i < m_builds.size(); ++i)
            QTest::newRow(qPrintable(m_builds[i].profile.name)) << int(i);
    }

    Build& fetchBuild()
    {
        QFETCH(int, index);
        return m_builds[index];
    }

private Q_SLOTS:
    void initTestCase()
    {
        add("chip = com20022, rate = 10M, long_packets = true, command_chaining = true, bus_width = 16, "
            "byte_swap = true, max_nodes = 32");
        add("chip = com20022, rate = 5M, long_packets = true, command_chaining = true, bus_width = 16, "
            "four_naks = true, max_nodes = 32");
        add("chip = com20022, rate = 2.5M, long_packets = true, interrupt_on_next_id = true, max_nodes = 32");
        add("chip = com20020, rate = 156k, long_packets = true, four_naks = true, max_nodes = 32");
        add("chip = com20020, rate = 1.25M, long_packets = true, command_chaining = true, enhanced_functions "
            "= true, max_nodes = 32");
        add("chip = com20051, rate = 5M, long_packets = true, register_page = 0x80, command_chaining = true");
        add("chip = com20051, rate = 2.5M, long_packets = true");
        add("chip = com20051, rate = 2.5M, command_chaining = true");
    }

    void exchangesPackets_data() { listBuilds(); }
    void exchangesPackets()
    {
        Build& build = fetchBuild();
        enum { Level, Edge, Polled };
        for (const int style : {Level, Edge, Polled}) {
            DriverBench bench(build.profile, build.library);
            bench.board.isEdgeTriggered = style == Edge;
            bench.board.core().setBusStyle(style == Edge ? BusStyle::Motorola : BusStyle::Intel);
            QVERIFY(bench.open(style != Polled));
            QCOMPARE(bench.result(), Idle);
            for (const std::size_t length : {1, 2, 252, 253, 257, 258, 507, 508}) {
                const Bytes data = patternOf(length);
                if (length > 253 && !build.profile.longPackets) {
                    QCOMPARE(bench.send(255, data), BadLength);
                    continue;
                }
                // Both directions at once, so that interrupts come while the driver copies.
                bench.peerListens();
                bench.peerBeginsSending(42, data);
                QCOMPARE(bench.send(255, data), Acknowledged);
                QVERIFY(bench.peerPacket()
                        == (arcnet::Packet{arcnet::NodeId(42), arcnet::NodeId(255), data}));
                bench.settle();
                QVERIFY(bench.peerGotAck() && bench.receive());

                QVERIFY(bench.peerSends(42, data));
                QVERIFY(bench.receive() == (arcnet::Packet{arcnet::NodeId(255), arcnet::NodeId(42), data}));
                QVERIFY(!bench.receive());
            }
            bench.peerListens();
            QCOMPARE(bench.send(0, {1, 2, 3}), Broadcast);
            QCOMPARE(bench.peerPacket().data, (Bytes{1, 2, 3}));
            bench.peerSends(0, {4, 5});
            QVERIFY(bench.receive() == (arcnet::Packet{arcnet::NodeId(255), {}, {4, 5}}));
            QCOMPARE(bench.send(77, {1}), Unacknowledged);
            for (const std::size_t length : {0, 254, 256, 509})
                QCOMPARE(bench.send(255, patternOf(length)), BadLength);

            const int interrupts = bench.board.interrupts;
            bench.settle();
            QCOMPARE(bench.board.interrupts, interrupts);
            QCOMPARE(interrupts > 0, style != Polled);
            QCOMPARE(bench.board.misuses, QStringList());
        }
    }

    void losesNothingWhileItsPagesAreFull_data() { listBuilds(); }
    void losesNothingWhileItsPagesAreFull()
    {
        Build& build = fetchBuild();
        DriverBench bench(build.profile, build.library);
        QVERIFY(bench.open(true));
        const int pages = build.profile.model == chip::Model::Com20051 && build.profile.longPackets ? 1 : 2;
        std::uint8_t sent = 0;
        std::uint8_t collected = 0;
        for (int round = 0; round < 3; ++round) {
            for (int page = 0; page < pages; ++page)
                QVERIFY(bench.peerSends(42, {++sent}));
            QVERIFY(!bench.peerSends(42, {++sent}));
            while (collected != sent) {
                QCOMPARE(bench.receive().value_or(arcnet::Packet()).data, Bytes{++collected});
                bench.settle();
            }
        }
        QCOMPARE(bench.board.misuses, QStringList());
    }

    void withdrawsARefusedPacketAndOutlastsAReconfiguration_data() { listBuilds(); }
    void withdrawsARefusedPacketAndOutlastsAReconfiguration()
    {
        Build& build = fetchBuild();
        DriverBench bench(build.profile, build.library);
        QVERIFY(bench.open(true));
        QCOMPARE(bench.beginSending(255, {1}), Pending);
        QCOMPARE(bench.beginSending(255, {2}), Busy);
        for (int i = 0; i < 5; ++i) // only the interrupt routine runs
            bench.settle();
        QVERIFY(bench.board.writes.contains("1=01"));
        QCOMPARE(bench.result(), Refused);

        const DriverStatus before = bench.status();
        QCOMPARE(before.refusals, 1);
        QCOMPARE(before.nextId, 255);
        bench.startPeer();
        QVERIFY(!bench.board.core().isInterrupting());
        const int more = bench.status().reconfigurations - before.reconfigurations;
        QVERIFY(more == 1 || more == 2); // the peer may have held the token when it was reset
        QCOMPARE(bench.status().ownReconfigurations, before.ownReconfigurations);
        bench.peerListens();
        QCOMPARE(bench.send(255, {3}), Acknowledged);
        QCOMPARE(bench.peerPacket().data, Bytes{3});

        bench.call<void>("arcnet_close");
        const int frames = bench.board.framesSent;
        bench.settle();
        QCOMPARE(bench.board.framesSent, frames);
        QVERIFY(bench.open(true));
        QVERIFY(bench.peerSends(42, {4}) && bench.receive());
        QCOMPARE(bench.board.misuses, QStringList());
    }
};

ARCSCOPE_TEST(DriverCodeTest)

} // namespace arcscope::emulator

#include "driver_code_test.moc"
