#include "core/line/records/snippet.h"

#include <zlib.h>

namespace arcscope::line {

namespace {

constexpr std::size_t longestRun = 6; // in bytes
constexpr Tick longestSnippet = Tick(1) << 42;

} // namespace

Bytes packRuns(const Snippet& snippet)
{
    Bytes runs;
    Tick last = 0;
    const auto addRunTo = [&](Tick tick) {
        Tick run = tick - std::exchange(last, tick);
        for (; run >= 0x80; run >>= 7)
            runs.push_back(std::uint8_t(run | 0x80));
        runs.push_back(std::uint8_t(run));
    };
    std::ranges::for_each(snippet.edges, addRunTo);
    addRunTo(snippet.end);

    uLongf size = compressBound(runs.size());
    Bytes packed(size);
    compress(packed.data(), &size, runs.data(), runs.size());
    packed.resize(size);
    return packed;
}

std::optional<Snippet> unpack(const trace::event::Samples& samples)
{
    constexpr std::size_t bestRatio = 1100; // of zlib
    Bytes runs(std::min(longestRun * (maxSnippetEdges + 1), bestRatio * samples.runs.size()));
    uLongf size = runs.size();
    if (samples.rate < 1000
        || uncompress(runs.data(), &size, samples.runs.data(), samples.runs.size()) != Z_OK)
        return std::nullopt;

    Snippet snippet{samples.level};
    std::size_t used = 0;
    for (const std::uint8_t byte : ByteView(runs).first(size)) {
        snippet.end += Tick(byte & 0x7F) << 7 * used;
        used = byte & 0x80 ? used + 1 : 0;
        if (used == longestRun || snippet.end > longestSnippet || snippet.end / samples.rate > 3600)
            return std::nullopt;
        if (used == 0)
            snippet.edges.push_back(snippet.end);
    }
    if (snippet.edges.empty())
        return std::nullopt;
    snippet.edges.pop_back();
    return snippet;
}

} // namespace arcscope::line
