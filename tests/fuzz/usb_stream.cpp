// All that an adapter sends, through the real driver: replies, events and packet records.
// The input is a run of transfers, each led by a byte that says what it is and a byte of length.

#include "device/usb22/driver.h"
#include "tests/fuzz/target.h"
#include "tests/support/trace_files.h"

namespace arcscope::fuzz {

namespace {

enum TransferFlag : std::uint8_t { OnPacketEndpoint = 1, Longer = 2, Stalled = 4, Late = 8 };

class BabblingHost final : public usb::UsbHost {
public:
    explicit BabblingHost(ByteView input)
        : m_input(input)
    {
    }

    bool isDone() const { return m_input.empty(); }

    std::vector<usb::DeviceInfo> devices() override { return {{"1-1", 0x0D0B, 0x1002}}; }
    std::uint64_t plugCount() const override { return 0; }
    Instant now() const override { return m_now; }
    Timestamp epoch() const override { return {}; }
    void wake() override { }

    std::unique_ptr<usb::UsbLink> open(const usb::DeviceInfo& /*device*/,
                                       usb::LinkListener& listener) override
    {
        m_driver = &listener;
        return std::make_unique<DeafLink>();
    }

    void waitUntil(Instant deadline) override
    {
        const std::uint8_t flags = isDone() ? std::uint8_t(Late) : takeByte(m_input);
        const auto from = flags & OnPacketEndpoint ? usb22::endpoint::packetsIn : usb22::endpoint::replies;
        if (flags & Late)
            m_now = std::max(m_now, deadline);
        else if (flags & Stalled)
            m_driver->failed(from, usb::TransferFault::Stall);
        else
            m_driver->received(from, take(m_input, takeByte(m_input) + (flags & Longer ? 257 : 0)));
    }

private:
    struct DeafLink final : usb::UsbLink {
        usb::Connection connection() const override { return {}; }
        void startReading(std::uint8_t /*endpoint*/, std::size_t /*size*/, int /*transfers*/) override { }
        void write(std::uint8_t /*endpoint*/, ByteView /*bytes*/) override { }
        void vendorWrite(std::uint8_t /*request*/, std::uint16_t /*value*/, ByteView /*bytes*/) override { }
    };

    ByteView m_input;
    usb::LinkListener* m_driver = nullptr;
    Instant m_now;
};

struct CheckingObserver final : usb22::Driver::Observer {
    bool allValid = true;

    void packetReceived(arcnet::NodeId source, arcnet::NodeId /*destination*/, ByteView data) override
    {
        allValid &= !source.isBroadcast() && arcnet::isValidLength(toBytes(data).size());
    }
    void sendFinished(bool /*acknowledged*/) override { }
    void reconfigured() override { }
    void flagsLost(Instant /*since*/) override { }
    void possibleLoss(const char* /*cause*/, ByteView bytes) override { toHex(bytes); }
    void oddity(const char* /*code*/, ByteView bytes) override { toHex(bytes); }
};

Task<> listenTo(const BabblingHost& host, usb22::Driver& driver)
{
    co_await driver.restart();
    co_await driver.exchangeMarker();
    co_await driver.init({});
    while (!host.isDone()) {
        co_await driver.read(chip::Address(0));
        driver.checkStream();
    }
}

void feedUsbStream(ByteView input)
{
    BabblingHost host(input);
    scheduler::Scheduler scheduler(host);
    CheckingObserver observer;
    usb22::Driver driver(scheduler, host, host.devices().front(), observer);
    try {
        scheduler.run(listenTo(host, driver));
    } catch (const controller::AdapterError&) {
        // It gives up on an adapter that makes no sense.
    }
    expect(observer.allValid, "only packets that ARCNET can carry are passed on");
}

QByteArrayList usbStreamSeeds()
{
    const QByteArray start = test::hex("00 04 04000000  08  01 0a 00000000000000000000  00 06 000000000000");
    const QByteArray reply = test::hex("00 07 010000000000 81");
    return {start + reply + test::hex("01 0a 0501fd cd8282 0900ff 42") + reply,
            start + test::hex("00 06 200000000400  01 04 050100ff  03 00") + QByteArray(257, 'x') + reply,
            start + test::hex("01 04 0501f0aa  05  08") + reply + test::hex("00 06 200000000300")};
}

} // namespace

ARCSCOPE_FUZZ_TARGET("usb-stream", feedUsbStream, usbStreamSeeds)

} // namespace arcscope::fuzz
