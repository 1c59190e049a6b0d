#include "device/usb/libusb_host.h"
#include "tests/support/test.h"
#include "tests/usb/mock_bus.h"

#include <thread>

namespace arcscope::usb {

namespace {

constexpr std::uint8_t echoOut = 0x02;
constexpr std::uint8_t echoIn = 0x86;

// Its devices send back whatever is written to them, and take vendor request 0xA0 alone.
class EchoHost : public UsbHost {
public:
    std::vector<DeviceInfo> plugged;
    std::vector<std::pair<int, Bytes>> vendorWrites;

    std::vector<DeviceInfo> devices() override { return plugged; }
    std::uint64_t plugCount() const override { return 0; }
    std::unique_ptr<UsbLink> open(const DeviceInfo&, LinkListener& listener) override
    {
        return std::make_unique<Link>(*this, listener);
    }
    Instant now() const override { return m_now; }
    Timestamp epoch() const override { return {}; }
    void waitUntil(Instant deadline) override { m_now = deadline; }
    void wake() override { }

private:
    struct Link : UsbLink {
        EchoHost& host;
        LinkListener& listener;

        Link(EchoHost& owner, LinkListener& hearer)
            : host(owner)
            , listener(hearer)
        {
        }
        Connection connection() const override { return {}; }
        void startReading(std::uint8_t, std::size_t, int) override { }
        void write(std::uint8_t, ByteView bytes) override { listener.received(echoIn, bytes); }
        void vendorWrite(std::uint8_t request, std::uint16_t value, ByteView bytes) override
        {
            if (request != 0xA0)
                throw Error(Error::Kind::Device, "Unknown request.");
            host.vendorWrites.emplace_back(value, toBytes(bytes));
        }
    };

    Instant m_now;
};

struct Heard : LinkListener {
    std::vector<Bytes> reads;
    std::vector<TransferFault> faults;
    bool throwsOnce = false;

    void received(std::uint8_t, ByteView bytes) override
    {
        reads.push_back(toBytes(bytes));
        if (std::exchange(throwsOnce, false))
            throw Error(Error::Kind::Disk, "The disk is full.");
    }
    void failed(std::uint8_t, TransferFault fault) override { faults.push_back(fault); }
};

// The real libusb, with one echoing device open and four reads in flight.
struct EchoRig {
    const DeviceInfo device{"1-2", 0x0D0B, 0x1002};
    EchoHost backend;
    test::MockBus bus;
    std::unique_ptr<UsbHost> host;
    Heard heard;
    std::unique_ptr<UsbLink> link;

    explicit EchoRig(test::Kernel kernel = test::Kernel::Full)
        : bus(kernel)
    {
        backend.plugged = {device};
        bus.connect(backend);
        host = makeLibusbHost();
        link = host->open(device, heard);
        link->startReading(echoIn, 512, 4);
    }

    void setPlugged(const std::vector<DeviceInfo>& devices)
    {
        bus.locked([&] { backend.plugged = devices; });
    }

    bool waitFor(const std::function<bool()>& condition) const
    {
        const Instant deadline = host->now() + 20s;
        while (!condition() && host->now() < deadline)
            host->waitUntil(deadline);
        return condition();
    }

    bool echoes(const Bytes& bytes)
    {
        link->write(echoOut, bytes);
        return waitFor([&] { return !heard.reads.empty() && heard.reads.back() == bytes; });
    }

    std::optional<OpenError::Reason> refusalOf(const DeviceInfo& info)
    {
        try {
            host->open(info, heard);
        } catch (const OpenError& error) {
            return error.reason();
        }
        return std::nullopt;
    }
};

} // namespace

class LibusbHostTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void listsNothingOnAMachineWithoutUsb()
    {
        const test::MockBus bus;
        const auto host = makeLibusbHost();
        QVERIFY(host->devices().empty());
        for (const Duration wait : {0us, 300us, 2500us}) {
            const Instant deadline = host->now() + wait;
            host->waitUntil(deadline);
            QVERIFY(host->now() >= deadline);
        }
    }

    void listsDevicesInPortOrder()
    {
        EchoRig rig;
        const DeviceInfo hub{"1-4", 0x05E3, 0x0608}, behindHub{"1-4.2", 0x0D0B, 0xB001}, tenth{"1-10", 1, 2};
        rig.setPlugged({tenth, hub, behindHub, rig.device});
        QVERIFY(rig.waitFor([&] { return rig.host->devices().size() == 4; }));
        QVERIFY(rig.host->devices() == std::vector({rig.device, hub, behindHub, tenth}));
    }

    void deliversReadsInOrderAndKeepsThemInFlight()
    {
        EchoRig rig;
        std::vector<Bytes> sent;
        for (std::size_t size = 0; size <= 512; size += 8)
            rig.link->write(echoOut, sent.emplace_back(size, std::uint8_t(size / 8)));
        QVERIFY(rig.waitFor([&] { return rig.heard.reads.size() == sent.size(); }));
        QCOMPARE(rig.heard.reads, sent);
        rig.bus.withDevice("1-2", [](test::MockDevice& device) {
            QCOMPARE(device.transfersInFlight(echoIn), 4);
            QCOMPARE(device.unknownRequests(), 0);
        });
    }

    void passesOnSplitAndJoinedTransfersAsTheyCome()
    {
        EchoRig rig;
        rig.bus.withDevice("1-2", [](test::MockDevice& device) { device.reframe(echoIn, {3, 5ms}); });
        rig.link->write(echoOut, Bytes{1, 2});
        rig.link->write(echoOut, Bytes{3, 4, 5});
        QVERIFY(rig.waitFor([&] { return rig.heard.reads.size() == 2; }));
        QCOMPARE(rig.heard.reads, std::vector<Bytes>({{1, 2, 3}, {4, 5}}));
    }

    void callsTheListenerOnlyWhileWaiting()
    {
        EchoRig rig;
        rig.link->write(echoOut, Bytes{7});
        for (const std::uint8_t value : {1, 0})
            rig.link->vendorWrite(0xA0, 0xE600, Bytes{value});
        QVERIFY(rig.heard.reads.empty());
        rig.host->waitUntil(never);
        QCOMPARE(rig.heard.reads, std::vector<Bytes>{{7}});
        rig.bus.locked([&] {
            QVERIFY(rig.backend.vendorWrites
                    == decltype(EchoHost::vendorWrites)({{0xE600, {1}}, {0xE600, {0}}}));
        });
        VERIFY_CONTAINS(test::errorOf([&] { rig.link->vendorWrite(0xA3, 0, {}); }), "request 0xA3");
    }

    void losesNothingWhenTheListenerThrows()
    {
        EchoRig rig;
        rig.heard.throwsOnce = true;
        rig.link->write(echoOut, Bytes{1});
        QCOMPARE(test::errorOf([&] { rig.echoes({2}); }), "The disk is full.");
        QVERIFY(rig.echoes({3}));
        QCOMPARE(rig.heard.reads, std::vector<Bytes>({{1}, {2}, {3}}));
    }

    void clearsAStallAndCarriesOn()
    {
        EchoRig rig;
        for (const std::uint8_t endpoint : {echoIn, echoOut}) {
            rig.heard.faults.clear();
            rig.bus.withDevice("1-2", [&](test::MockDevice& device) { device.halt(endpoint); });
            rig.link->write(echoOut, Bytes{0});
            QVERIFY(rig.waitFor([&] { return !rig.heard.faults.empty(); }));
            QVERIFY(rig.echoes({endpoint}));
            QCOMPARE(rig.heard.faults, std::vector{TransferFault::Stall});
        }
        rig.bus.withDevice("1-2",
                           [](test::MockDevice& device) { QCOMPARE(device.haltsClearedTooSoon(), 0); });
    }

    void passesOnNoBytesOfAReadThatOverflowed()
    {
        EchoRig rig;
        rig.bus.withDevice("1-2", &test::MockDevice::overflowNextRead);
        rig.link->write(echoOut, Bytes{1, 2, 3});
        QVERIFY(rig.echoes({4}));
        QCOMPARE(rig.heard.reads, std::vector<Bytes>{{4}});
        QCOMPARE(rig.heard.faults, std::vector{TransferFault::Other});
    }

    void givesTheSpeedAndThePacketSizesOfTheDescriptors()
    {
        for (const auto& [speed, size] : {std::pair(Speed::Full, 64U), {Speed::High, 512U}}) {
            EchoHost backend;
            backend.plugged = {{"1-2", 0x0D0B, 0x1002}};
            test::MockBus bus;
            bus.connect(backend, {}, speed);
            Heard heard;
            const auto host = makeLibusbHost();
            const Connection connection = host->open(host->devices().at(0), heard)->connection();
            QCOMPARE(connection.speed, speed);
            QVERIFY(
                connection.packetSizes
                == decltype(connection.packetSizes)({{0x01, 64}, {0x81, 64}, {0x02, size}, {0x86, size}}));
        }
    }

    void timesOutAWriteThatIsNotTaken()
    {
        EchoRig rig;
        rig.bus.withDevice("1-2", &test::MockDevice::ignoreWrites);
        rig.link->write(echoOut, Bytes{1});
        QVERIFY(rig.waitFor([&] { return !rig.heard.faults.empty(); }));
        QCOMPARE(rig.heard.faults, std::vector{TransferFault::Timeout});
    }

    void reportsAnUnplugOnceAndOpensWhatReturns_data()
    {
        QTest::addColumn<test::Kernel>("kernel");
        QTest::newRow("full kernel") << test::Kernel::Full;
        QTest::newRow("bare kernel") << test::Kernel::Bare;
    }

    void reportsAnUnplugOnceAndOpensWhatReturns()
    {
        QFETCH(test::Kernel, kernel);
        EchoRig rig(kernel);
        const std::uint64_t plugs = rig.host->plugCount();
        rig.setPlugged({});
        QVERIFY(rig.waitFor([&] { return !rig.heard.faults.empty(); }));
        rig.link->write(echoOut, Bytes{1});
        rig.host->waitUntil(rig.host->now() + 10ms);
        rig.link.reset();
        QCOMPARE(rig.heard.faults, std::vector{TransferFault::Gone});
        QVERIFY(rig.waitFor([&] { return rig.host->plugCount() > plugs; }));

        const DeviceInfo returned{"1-2", 0x0D0B, 0x1003};
        rig.setPlugged({returned});
        QVERIFY(rig.waitFor([&] { return rig.host->devices() == std::vector{returned}; }));
        rig.link = rig.host->open(returned, rig.heard);
        rig.link->startReading(echoIn, 512, 4);
        QVERIFY(rig.echoes({2}));
    }

    void noticesAQuickReplugWithoutUevents()
    {
        EchoRig rig(test::Kernel::Bare);
        QVERIFY(rig.echoes({1}));
        rig.setPlugged({});
        rig.setPlugged({rig.device});
        QVERIFY(rig.waitFor([&] { return !rig.heard.faults.empty(); }));
        rig.link.reset();
        rig.link = rig.host->open(rig.device, rig.heard);
        rig.link->startReading(echoIn, 512, 4);
        QVERIFY(rig.echoes({2}));
    }

    void closesInSilenceWithTransfersInFlight()
    {
        EchoRig rig;
        rig.link->write(echoOut, Bytes{1});
        rig.link.reset();
        rig.host->waitUntil(rig.host->now() + 5ms);
        QVERIFY(rig.heard.reads.empty() && rig.heard.faults.empty());
        rig.bus.withDevice("1-2", [](test::MockDevice& device) { QVERIFY(!device.isClaimed()); });
    }

    void wakesFromAnotherThreadAndAheadOfTime()
    {
        EchoRig rig;
        rig.link.reset();
        rig.host->wake();
        rig.host->waitUntil(never);
        std::atomic<bool> hasWoken = false;
        const std::jthread waker([&] {
            std::this_thread::sleep_for(20ms);
            hasWoken = true;
            rig.host->wake();
        });
        rig.host->waitUntil(never);
        QVERIFY(hasWoken);
    }

    void saysWhyADeviceCannotBeOpened()
    {
        EchoRig rig;
        QCOMPARE(rig.refusalOf(rig.device), OpenError::Reason::InUse);
        QCOMPARE(rig.refusalOf({"1-3", 0x0D0B, 0x1002}), OpenError::Reason::Absent);
        rig.link.reset();
        rig.bus.denyAccess("1-2");
        QCOMPARE(rig.refusalOf(rig.device), OpenError::Reason::NoPermission);
        QCOMPARE(rig.host->devices().size(), 1U);
    }
};

ARCSCOPE_TEST(LibusbHostTest)

} // namespace arcscope::usb

#include "libusb_host_test.moc"
