#include "tests/usb/mock_fx2.h"

namespace arcscope::test {

namespace {

constexpr std::uint8_t sampleEndpoint = 0x82;
constexpr std::uint8_t lineBit = 1 << 3;

Bytes stringDescriptor(const QByteArray& text)
{
    Bytes descriptor{std::uint8_t(2 + 2 * text.size()), 3};
    for (const char letter : text)
        descriptor.insert(descriptor.end(), {std::uint8_t(letter), 0});
    return descriptor;
}

} // namespace

class MockFx2::Link final : public usb::UsbLink {
public:
    explicit Link(MockFx2& analyzer)
        : m_analyzer(analyzer)
    {
    }
    Q_DISABLE_COPY_MOVE(Link)
    ~Link() override
    {
        m_analyzer.m_listener = nullptr;
        m_analyzer.m_sampler.reset();
    }

    usb::Connection connection() const override { return {}; }
    void startReading(std::uint8_t /*endpoint*/, std::size_t /*transferSize*/, int /*transfers*/) override { }
    void write(std::uint8_t /*endpoint*/, ByteView /*bytes*/) override { }
    void vendorWrite(std::uint8_t /*request*/, std::uint16_t /*value*/, ByteView /*bytes*/) override { }

private:
    MockFx2& m_analyzer;
};

std::vector<usb::DeviceInfo> MockFx2::devices()
{
    return isPlugged ? std::vector{info} : std::vector<usb::DeviceInfo>();
}

std::unique_ptr<usb::UsbLink> MockFx2::open(const usb::DeviceInfo& /*device*/, usb::LinkListener& listener)
{
    m_listener = &listener;
    return std::make_unique<Link>(*this);
}

std::optional<Bytes> MockFx2::control(std::uint8_t request, std::uint16_t value, ByteView bytes)
{
    ++controlRequests;
    switch (request) {
    case 0x06: // GET_DESCRIPTOR, for a string. The first is the list of languages
        if (value == 0x300)
            return Bytes{4, 3, 0x09, 0x04};
        return stringDescriptor(!hasFirmware ? "bare" : value == 0x301 ? "sigrok" : "fx2lafw");
    case 0xA0: return Bytes();     // a write to its RAM
    case 0xB0: return Bytes{1, 4}; // the firmware's version
    case 0xB2: return Bytes{1};    // the chip's revision
    case 0xB1: start(bytes); return Bytes();
    default: return std::nullopt;
    }
}

// Flags, and then the clock's divider less one.
void MockFx2::start(ByteView command)
{
    sampleRate = (command[0] & 0x40 ? 48e6 : 30e6) / ((command[1] << 8 | command[2]) + 1);
    isWide = (command[0] & 0x20) != 0;
    m_sampler.reset();
    m_sampler.emplace(m_network.emplace(m_scenario), m_scenario, sampleRate);
    m_startedAt = m_now;
}

void MockFx2::waitUntil(Instant deadline)
{
    m_now = deadline;
    const Instant due(m_now - m_startedAt);
    if (!m_sampler || due < m_network->clock().now() + 10ms)
        return;
    line::Tick tick = m_sampler->end();
    m_sampler->runUntil(due);

    const line::Edges edges = m_sampler->edgesOf(0);
    Bytes samples;
    bool level = edges.level;
    const auto holdUntil = [&](line::Tick end) {
        samples.insert(samples.end(), end - std::exchange(tick, end), level ? lineBit : 0);
        level = !level;
    };
    std::ranges::for_each(edges.ticks, holdUntil);
    holdUntil(m_sampler->end());
    if (!samples.empty())
        m_listener->received(sampleEndpoint, samples);
}

} // namespace arcscope::test
