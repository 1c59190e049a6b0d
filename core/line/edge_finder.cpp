#include "core/line/edge_finder.h"

#include <QtEndian>

#include <bit>

#if defined(__x86_64__) && defined(__GNUC__)
#define ARCSCOPE_X86_VECTORS
#include <immintrin.h>
#endif

namespace arcscope::line {

namespace {

// The samples are taken 64 at a time. Their levels then fill a word, with the first in its lowest bit.
constexpr std::size_t samplesInWord = 64;

struct Scan {
    const std::uint8_t* samples;
    std::size_t words;
    int bit;
    std::uint64_t level; // of the sample before
    Tick tick;
    Tick* out;

    // The number of edges in a word cannot be predicted. So they are written eight at a time without asking,
    // and those too many are overwritten by the next word's.
    Q_ALWAYS_INLINE void take(std::uint64_t levels)
    {
        std::uint64_t changes = levels ^ (levels << 1 | level);
        level = levels >> 63;
        Tick* next = out;
        out += std::popcount(changes);
        for (; changes != 0; next += 8) {
#pragma GCC unroll 8
            for (int i = 0; i < 8; ++i) {
                next[i] = tick + std::countr_zero(changes);
                changes &= changes - 1;
            }
        }
        tick += samplesInWord;
        samples += samplesInWord;
    }
};

// The multiplication gathers the lowest bits of eight bytes in the highest byte.
Scan scanPortably(Scan scan)
{
    for (; scan.words > 0; --scan.words) {
        std::uint64_t levels = 0;
        for (std::size_t i = 0; i < samplesInWord; i += 8) {
            const quint64 bits =
                qFromLittleEndian<quint64>(scan.samples + i) >> scan.bit & 0x0101010101010101;
            levels |= (bits * 0x0102040810204080 >> 56) << i;
        }
        scan.take(levels);
    }
    return scan;
}

#ifdef ARCSCOPE_X86_VECTORS

// These shift the wanted bit to the top of each byte, where movemask collects it.
Scan scanWithSse2(Scan scan)
{
    const __m128i shift = _mm_cvtsi32_si128(7 - scan.bit);
    for (; scan.words > 0; --scan.words) {
        std::uint64_t levels = 0;
        for (std::size_t i = 0; i < samplesInWord; i += 16) {
            const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(scan.samples + i));
            levels |= std::uint64_t(_mm_movemask_epi8(_mm_sll_epi16(bytes, shift))) << i;
        }
        scan.take(levels);
    }
    return scan;
}

[[gnu::target("avx2,bmi,popcnt")]] Scan scanWithAvx2(Scan scan)
{
    const __m128i shift = _mm_cvtsi32_si128(7 - scan.bit);
    for (; scan.words > 0; --scan.words) {
        std::uint64_t levels = 0;
        for (std::size_t i = 0; i < samplesInWord; i += 32) {
            const __m256i bytes = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(scan.samples + i));
            levels |= std::uint64_t(std::uint32_t(_mm256_movemask_epi8(_mm256_sll_epi16(bytes, shift)))) << i;
        }
        scan.take(levels);
    }
    return scan;
}

#endif

Scan scanWith([[maybe_unused]] Instructions instructions, const Scan& scan)
{
#ifdef ARCSCOPE_X86_VECTORS
    if (instructions == Instructions::Avx2)
        return scanWithAvx2(scan);
    if (instructions == Instructions::Sse2)
        return scanWithSse2(scan);
#endif
    return scanPortably(scan);
}

} // namespace

const std::vector<Instructions>& availableInstructions()
{
    static const std::vector<Instructions> available = [] {
        std::vector<Instructions> found{Instructions::Portable};
#ifdef ARCSCOPE_X86_VECTORS
        found.push_back(Instructions::Sse2);
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi")
            && __builtin_cpu_supports("popcnt"))
            found.push_back(Instructions::Avx2);
#endif
        return found;
    }();
    return available;
}

std::span<const Tick> findEdges(ByteView samples, int bit, bool level, Tick start, std::vector<Tick>& room,
                                Instructions instructions)
{
    constexpr std::size_t wordsAtOnce = 64; // so that the room follows the edges, and not the samples
    Scan scan{samples.data(), 0, bit, level ? 1U : 0U, start, room.data()};
    const auto makeRoom = [&] {
        const auto used = std::size_t(scan.out - room.data());
        room.resize(std::max(room.size(), used + (wordsAtOnce + 1) * samplesInWord));
        scan.out = room.data() + used;
    };
    for (std::size_t left = samples.size() / samplesInWord; left > 0; left -= std::min(left, wordsAtOnce)) {
        makeRoom();
        scan.words = std::min(left, wordsAtOnce);
        scan = scanWith(instructions, scan);
    }

    makeRoom();
    for (const std::uint8_t sample : samples.last(samples.size() % samplesInWord)) {
        if (const std::uint64_t now = sample >> bit & 1; std::exchange(scan.level, now) != now)
            *scan.out++ = scan.tick;
        ++scan.tick;
    }
    return {room.data(), scan.out};
}

} // namespace arcscope::line
