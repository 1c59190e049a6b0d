#include "device/net/net_source.h"
#include "device/source/acquisition.h"
#include "tests/support/test.h"

#include <map>

namespace arcscope::net {

namespace event = trace::event;

namespace {

// A PC with one card, in emulated time. Tests change it at set times.
class FakePc final : public NetHost, public scheduler::Clock {
public:
    std::vector<Interface> links{{.name = "arc0-0",
                                  .index = 3,
                                  .isArcnet = true,
                                  .isUp = true,
                                  .id = arcnet::NodeId(77),
                                  .counters = {900, 40, 12}},
                                 {.name = "arc1", .index = 2, .isUp = true}};
    QStringList modules{"arcnet", "com20020", "arc_rawmode"};
    bool permitted = true;
    bool wasDown = false;
    std::uint64_t drops = 0;
    int listeners = 0;

    Interface& card() { return links.front(); }
    void at(Duration time, std::function<void()> action)
    {
        m_actions.emplace(Instant(time), std::move(action));
    }
    void receiveAt(Duration time, const Bytes& frame)
    {
        at(time, [=, this] { m_frames.emplace_back(epoch() + time, frame); });
    }

    Instant now() const override { return m_now; }
    Timestamp epoch() const override { return {}; }
    void wake() override { }
    void waitUntil(Instant deadline) override
    {
        m_now = std::max(m_now, deadline);
        while (!m_actions.empty() && m_actions.begin()->first <= m_now)
            m_actions.extract(m_actions.begin()).mapped()();
    }

    scheduler::Clock& clock() override { return *this; }
    std::vector<Interface> interfaces() override { return links; }
    std::optional<Interface> interfaceNamed(const QString& name) override
    {
        const auto found = std::ranges::find(links, name, &Interface::name);
        return found == links.end() ? std::nullopt : std::optional(*found);
    }
    QStringList loadedModules() override { return modules; }
    bool mayCapture() override { return permitted; }
    std::unique_ptr<Listener> listen(const QString& /*name*/, int /*bufferBytes*/) override
    {
        ++card().counters.dropped; // a packet that came while nothing was listening yet
        return std::make_unique<Tap>(*this);
    }

private:
    struct Tap final : Listener {
        explicit Tap(FakePc& owner)
            : pc(owner)
        {
            ++pc.listeners;
        }
        ~Tap() override { --pc.listeners; }

        bool read(const FrameHandler& handler) override
        {
            for (const auto& [time, frame] : std::exchange(pc.m_frames, {}))
                handler(time, frame);
            return !std::exchange(pc.wasDown, false);
        }
        std::uint64_t takeDrops() override { return std::exchange(pc.drops, 0); }

        FakePc& pc;
    };

    Instant m_now;
    std::multimap<Instant, std::function<void()>> m_actions;
    std::vector<std::pair<Timestamp, Bytes>> m_frames;
};

class NetCapture final : trace::RecordSink {
public:
    std::shared_ptr<FakePc> pc = std::make_shared<FakePc>();
    std::vector<std::pair<Duration, arcnet::Packet>> packets;
    source::Status status;

    // Gives the text of the Error that ended it, if one did.
    QString run(const QString& name = {})
    {
        source::Acquisition acquisition(
            std::make_unique<NetSource>(NetSource::Settings{name, arcnet::DataRate::Kbit156}, pc));
        acquisition.setClocks({});
        QString error = test::errorOf([&] { acquisition.run(*this, {.duration = 10s}); });
        status = acquisition.status();
        return error;
    }

    template <typename Kind>
    std::vector<Kind> all() const
    {
        std::vector<Kind> found;
        for (const trace::Event& event : m_events) {
            if (const Kind* kind = event.as<Kind>())
                found.push_back(*kind);
        }
        return found;
    }

private:
    void addPacket(Timestamp time, arcnet::NodeId from, arcnet::NodeId to, ByteView data,
                   arcnet::Outcome /*outcome*/) override
    {
        packets.emplace_back(time.time_since_epoch(), arcnet::Packet{from, to, toBytes(data)});
    }
    void addEvent(Timestamp /*time*/, const trace::Event& event) override { m_events.push_back(event); }

    std::vector<trace::Event> m_events;
};

} // namespace

class NetSourceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void findsTheCardByTypeAndKeepsTheKernelsTimes()
    {
        NetCapture capture;
        capture.pc->receiveAt(1'234'567us, {5, 9, 0xFD, 0, 0xCD, 0x82, 0x82});
        capture.pc->receiveAt(9'999ms, {9, 5, 0xFF, 0, 0x42});
        capture.pc->receiveAt(10'001ms, {9, 5, 0xFF, 0, 0x43});
        QCOMPARE(capture.run(), "");
        QCOMPARE(capture.packets.size(), 2);
        QCOMPARE(capture.packets[0].first, 1'234'567us);
        QVERIFY(capture.packets[0].second
                == (arcnet::Packet{arcnet::NodeId(5), arcnet::NodeId(9), {0xCD, 0x82, 0x82}}));

        const event::CaptureStarted started = capture.all<event::CaptureStarted>().at(0);
        QCOMPARE(started.device, "net:arc0-0");
        QVERIFY(started.settings.id == arcnet::NodeId(77));
        QVERIFY(started.settings.rate == arcnet::DataRate::Kbit156);
        QVERIFY(started.settings.capabilities == trace::Capabilities());
        QVERIFY(capture.all<event::PossibleLoss>().empty());
        QVERIFY(capture.all<event::Reconfiguration>().empty());
        QCOMPARE(capture.pc->listeners, 0);
    }

    void countsReconfigurationsAndDrops()
    {
        NetCapture capture;
        FakePc& pc = *capture.pc;
        pc.at(2s, [&] { pc.card().counters.reconfigurations += 3; });
        pc.at(3s, [&] { pc.drops = 17; });
        pc.at(4s, [&] { pc.card().counters.dropped += 2; });
        pc.at(5s, [&] { pc.card().counters = {}; });
        pc.at(9'990ms, [&] { ++pc.card().counters.reconfigurations; });
        QCOMPARE(capture.run(), "");
        QCOMPARE(capture.all<event::Reconfiguration>().size(), 4);
        const auto losses = capture.all<event::PossibleLoss>();
        QCOMPARE(losses.size(), 2);
        QCOMPARE(losses[0].cause, "kernel-drop");
        QCOMPARE(losses[0].packets, 17);
        QCOMPARE(losses[1].cause, "driver-drop");
        QCOMPARE(losses[1].packets, 2);
    }

    void goesOnAfterTheInterfaceWasDownOrGone()
    {
        NetCapture capture;
        FakePc& pc = *capture.pc;
        pc.at(1s, [&] { pc.card().isUp = false; });
        pc.at(3s, [&] { pc.card().isUp = true; });
        pc.at(4s, [&] { pc.wasDown = true; });
        pc.at(5s, [&] { pc.links.clear(); });
        pc.at(8s, [&] {
            pc.links = {
                {.name = "arc0-0", .index = 4, .isArcnet = true, .isUp = true, .counters = {0, 99, 99}}};
        });
        pc.receiveAt(9s, {5, 9, 0, 0, 1});
        QCOMPARE(capture.run(), "");

        const auto losses = capture.all<event::PossibleLoss>();
        QCOMPARE(losses.size(), 3);
        QCOMPARE(losses[0].cause, "interface-down");
        QVERIFY(losses[0].span >= 2s && losses[0].span < 2300ms);
        QCOMPARE(losses[1].cause, "interface-down");
        QCOMPARE(losses[2].cause, "interface-gone");
        QVERIFY(losses[2].span >= 3s && losses[2].span < 3300ms);
        QCOMPARE(capture.all<event::AdapterLost>().size(), 3);
        QCOMPARE(capture.all<event::Attached>().size(), 3);
        QVERIFY(capture.all<event::Reconfiguration>().empty());
        QCOMPARE(capture.packets.size(), 1);
        QCOMPARE(capture.status.gaps, 3);
    }

    void closesAGapThatLastsUntilTheEnd()
    {
        NetCapture capture;
        capture.pc->at(4s, [&] { capture.pc->links.clear(); });
        QCOMPARE(capture.run(), "");
        QVERIFY(capture.all<event::PossibleLoss>().at(0).span >= 6s);
        QCOMPARE(capture.all<event::CaptureStopped>().size(), 1);
    }

    void givesEachObstacleItsRemedy()
    {
        const auto refusal = [](const std::function<void(FakePc&)>& change, const QString& name = {}) {
            NetCapture capture;
            change(*capture.pc);
            return capture.run(name);
        };
        VERIFY_CONTAINS(refusal([](FakePc& pc) { pc.permitted = false; }), "setcap cap_net_raw");
        VERIFY_CONTAINS(refusal([](FakePc& pc) { pc.card().isUp = false; }), "ip link set arc0-0 up");
        VERIFY_CONTAINS(refusal([](FakePc& pc) { pc.modules.removeLast(); }), "modprobe arc-rawmode");
        VERIFY_CONTAINS(refusal([](FakePc& pc) { pc.links.clear(); }), "driver is loaded");
        VERIFY_CONTAINS(refusal([](FakePc& pc) { pc.links[1].isArcnet = true; }), "net:arc0-0, net:arc1");
        VERIFY_CONTAINS(refusal([](FakePc&) {}, "arc1"), "arc1 is not an ARCNET interface");
        VERIFY_CONTAINS(refusal([](FakePc&) {}, "arc0"), "Choose one of these: net:arc0-0.");
    }

    void saysWhenTheDriverKeepsPacketsToItself()
    {
        NetCapture onlyIp;
        onlyIp.pc->modules = QStringList{"arcnet", "rfc1201"};
        QCOMPARE(onlyIp.run(), "");
        VERIFY_CONTAINS(onlyIp.status.notes.join(' '), "such as BACnet");

        NetCapture builtIn;
        builtIn.pc->modules.clear();
        builtIn.pc->at(2s, [&] { builtIn.pc->card().counters.received += 50; });
        QCOMPARE(builtIn.run(), "");
        VERIFY_CONTAINS(builtIn.status.notes.join(' '), "modprobe arc-rawmode");
        QCOMPARE(builtIn.all<event::PossibleLoss>().size(), 1);
    }
};

ARCSCOPE_TEST(NetSourceTest)

} // namespace arcscope::net

#include "net_source_test.moc"
