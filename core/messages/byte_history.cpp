#include "core/messages/byte_history.h"

#include "core/arcnet/packet.h"

#include <ranges>
#include <set>

namespace arcscope::messages {

namespace {

constexpr std::size_t maxSamples = 12;

// So many packets agree by chance less than once in a million tries.
constexpr std::size_t minSamples = 5;

bool isMostOf(std::uint64_t part, std::uint64_t whole)
{
    return 10 * part >= 8 * whole;
}

} // namespace

void ByteHistory::add(ByteView data)
{
    data = data.first(std::min(data.size(), arcnet::longestPacket));
    m_bytes.resize(std::max(m_bytes.size(), data.size()));
    if (!m_samples.empty()) {
        compare(latest(), data);
        if (std::ranges::equal(latest(), data))
            return;
    }
    Bytes sample;
    if (m_samples.size() == maxSamples) {
        sample = std::move(m_samples.front());
        m_samples.pop_front();
    }
    sample.assign(data.begin(), data.end());
    m_samples.push_back(std::move(sample));
}

void ByteHistory::compare(ByteView before, ByteView data)
{
    const std::size_t common = std::min(before.size(), data.size());
    const auto wentUp = [&](std::size_t i) { return i < common && std::uint8_t(data[i] - before[i]) == 1; };
    ++m_comparisons;
    for (std::size_t i = 0; i < data.size(); ++i) {
        Byte& byte = m_bytes[i];
        byte.latestBits = i < common ? before[i] ^ data[i] : 0;
        if (byte.latestBits == 0)
            continue;
        ++byte.changes;
        byte.changedBits |= byte.latestBits;
        byte.steps[0] += wentUp(i);
        byte.steps[1] += ((data[i] - before[i]) & 15) == 1;
        byte.steps[2] += (((data[i] >> 4) - (before[i] >> 4)) & 15) == 1;
        if (data[i] == 0 && wentUp(i)) {
            ++byte.wraps;
            byte.carries[0] += wentUp(i - 1);
            byte.carries[1] += wentUp(i + 1);
        }
    }
}

// The offset is that of its lowest byte.
std::optional<Signal> ByteHistory::counterAt(std::size_t offset) const
{
    const auto counts = [&](std::size_t part) {
        return isMostOf(m_bytes[offset].steps[part], m_comparisons);
    };
    Signal counter{.name = "counter", .offset = offset, .isCounter = true};
    if (m_comparisons < minSamples || !(counts(0) || counts(1) || counts(2)))
        return std::nullopt;

    // A counter of four bits also goes up by one as a whole, 15 times in 16.
    const Byte& lowest = m_bytes[offset];
    if (!counts(0) || lowest.steps[1] - lowest.steps[0] > m_comparisons / 32) {
        counter.bits = BitRange{counts(1) ? 0 : 4, 4};
        return counter;
    }
    for (const std::size_t side : {0, 1}) {
        std::size_t size = 1;
        for (std::size_t at = offset; size < 4; ++size) {
            const Byte& byte = m_bytes[at];
            at = side == 0 ? at - 1 : at + 1;
            if (byte.wraps == 0 || !isMostOf(byte.carries[side], byte.wraps)
                || m_bytes[at].changes > 2 * byte.wraps + 2)
                break;
        }
        if (size > 1) {
            counter.type = {NumberType::Kind::Unsigned, size, side == 0};
            counter.offset = side == 0 ? offset + 1 - size : offset;
            break;
        }
    }
    return counter;
}

std::optional<Signal> ByteHistory::checksumAt(std::size_t offset) const
{
    const auto fits = [this](const Signal& signal) {
        std::set<Raw> values;
        std::size_t wrong = 0; // one may be the fault that the user is looking for
        for (const Bytes& sample : m_samples) {
            const std::optional<Raw> raw = signal.rawIn(sample);
            if (raw && *raw == signal.expectedIn(sample))
                values.insert(*raw);
            else if (++wrong > 1)
                return false;
        }
        return values.size() >= minSamples;
    };
    constexpr std::size_t maxBytesLeftOut = 4; // as a system code or a header is
    for (std::size_t from = 0; from <= maxBytesLeftOut && from + 1 < offset; ++from) {
        for (const Checksum& checksum : allChecksums | std::views::reverse) { // the longest first
            for (const bool isBigEndian : {true, false}) {
                Signal signal{.name = "check",
                              .offset = offset,
                              .type = {NumberType::Kind::Unsigned, checksum.size, isBigEndian},
                              .checksum = &checksum,
                              .checksFrom = from};
                if ((isBigEndian || checksum.size > 1) && fits(signal))
                    return signal;
            }
        }
    }
    return std::nullopt;
}

std::vector<Signal> ByteHistory::suggestions() const
{
    constexpr std::size_t tail = 8; // in which a checksum is looked for
    std::vector<Signal> found;
    for (std::size_t offset = 0; offset < latest().size(); ++offset) {
        if (!found.empty() && offset < found.back().end())
            continue;
        // The sum of a counter and some constants counts up too. As the last byte, it is more likely a sum.
        const std::optional<Signal> counter = counterAt(offset);
        const bool mayBeSum = counter ? offset + 1 == latest().size() : offset + tail >= latest().size();
        std::optional<Signal> signal = mayBeSum ? checksumAt(offset) : std::nullopt;
        if (signal || counter)
            found.push_back(signal ? *std::move(signal) : *counter);
    }
    return found;
}

} // namespace arcscope::messages
