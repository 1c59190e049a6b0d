// A fuzz target feeds any bytes to some of our parsers. libFuzzer drives it in ./run fuzz, and fuzz_test
// drives it with fixed seeds. To add one, put a file in this folder that ends in ARCSCOPE_FUZZ_TARGET.
#pragma once

#include "core/base/bytes.h"
#include "core/base/error.h"
#include "core/trace/byte_source.h"

#include <QByteArrayList>

#include <map>

namespace arcscope::fuzz {

struct Target {
    void (*feed)(ByteView input); // throws anything only when something is wrong
    QByteArrayList (*seeds)();    // good inputs, from which bad ones are made
};

inline std::map<QString, Target>& targets()
{
    static std::map<QString, Target> all;
    return all;
}

// What must hold for every input.
inline void expect(bool holds, const char* what)
{
    if (!holds)
        throw std::logic_error(what);
}

// A parser may refuse its input, but only as input, and with something to say.
template <class Parse>
void mayRefuse(Parse parse)
{
    try {
        parse();
    } catch (const Error& error) {
        expect(error.kind() == Error::Kind::Input && !error.message().isEmpty(), "a refusal explains itself");
    }
}

// Takes up to that many bytes from the front. They are copied, so that a sanitizer sees any overrun.
inline Bytes take(ByteView& input, std::size_t count)
{
    const ByteView front = input.first(std::min(count, input.size()));
    input = input.subspan(front.size());
    return toBytes(front);
}

inline std::uint8_t takeByte(ByteView& input)
{
    return input.empty() ? 0 : take(input, 1).front();
}

class MemorySource : public trace::ByteSource {
public:
    explicit MemorySource(ByteView bytes, std::size_t maxAtOnce = 1 << 20)
        : m_rest(bytes)
        , m_maxAtOnce(maxAtOnce)
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& /*stop*/) override
    {
        const Bytes piece = take(m_rest, std::min(into.size(), m_maxAtOnce));
        std::ranges::copy(piece, into.begin());
        return piece.size();
    }

private:
    ByteView m_rest;
    std::size_t m_maxAtOnce;
};

} // namespace arcscope::fuzz

#define ARCSCOPE_FUZZ_TARGET(name, feed, seeds)                                                              \
    static const bool feed##IsRegistered = ::arcscope::fuzz::targets().insert({name, {feed, seeds}}).second;
