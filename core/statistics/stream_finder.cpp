#include "core/statistics/stream_finder.h"

#include <bit>

namespace arcscope::statistics {

namespace {

constexpr std::uint16_t noByte = 256;
constexpr std::size_t maxTypes = 64; // a byte with more values is a counter or a measurement
constexpr std::size_t maxBranches = 8192;

} // namespace

void StreamPacket::addTo(StreamContent& content) const
{
    const ByteView data = record.data();
    content.lengthVaries |= content.first != 0 && content.length != data.size();
    content.length = data.size();
    content.first = content.first == 0 ? record.number : content.first;
    if (!isShown)
        return;
    ++content.packets;
    content.decoded += isDecoded ? 1 : 0;
    content.malformed += isMalformed ? 1 : 0;
    if (keepsBytes)
        (content.bytes ? *content.bytes : content.bytes.emplace()).add(data);
}

std::vector<messages::Signal> Stream::suggestions() const
{
    std::vector<messages::Signal> found =
        content.bytes ? content.bytes->suggestions() : std::vector<messages::Signal>();
    std::erase_if(found, [this](const messages::Signal& suggested) {
        return message && std::ranges::any_of(message->signalList, [&](const messages::Signal& named) {
                   return named.offset < suggested.end() && suggested.offset < named.end();
               });
    });
    return found;
}

void StreamFinder::add(const StreamPacket& packet, const messages::BlindSpots& blind)
{
    const trace::Record& record = packet.record;
    const ByteView data = record.data();
    Lead lead;
    for (std::size_t i = 0; i < lead.size(); ++i)
        lead[i] = i < data.size() ? data[i] : noByte;

    const auto pair = std::uint16_t(record.source().value() << 8 | record.destination().value());
    auto found = m_pairs.find(pair);
    if (found == m_pairs.end()) {
        if (m_pairs.size() == maxPairs)
            return void(m_leftOut += packet.isShown ? 1 : 0);
        found = m_pairs.emplace(pair, Branch{lead}).first;
    }
    for (Branch* branch = &found->second; branch; branch = childFor(*branch, lead)) {
        const auto shared = std::size_t(std::ranges::mismatch(lead, branch->lead).in1 - lead.begin());
        if (shared < branch->constant)
            fork(*branch, shared);
        branch->isDecoded = packet.isDecoded && branch->constant > 0;
        branch->cycle.add(record.orderedTime(), record.number, blind);
        packet.addTo(branch->content);
    }
}

// All its packets so far become its first child. The packets of a known protocol stay together.
void StreamFinder::fork(Branch& branch, std::size_t constant)
{
    if (m_branches >= maxBranches || (branch.isDecoded && constant > 0)) {
        prune(branch);
    } else {
        std::vector<Branch> children = std::exchange(branch.children, {});
        Branch earlier = branch;
        earlier.children = std::move(children);
        branch.children.push_back(std::move(earlier));
        ++m_branches;
    }
    branch.constant = constant;
    branch.lastChild = branch.switches = branch.steps = 0;
}

StreamFinder::Branch* StreamFinder::childFor(Branch& branch, const Lead& lead)
{
    std::vector<Branch>& children = branch.children;
    if (children.empty())
        return nullptr;
    const auto valueOf = [&](const Branch& child) { return child.lead[branch.constant]; };
    const std::uint16_t value = lead[branch.constant], before = valueOf(children[branch.lastChild]);
    if (value == before)
        return &children[branch.lastChild];

    ++branch.switches;
    const int step = value - before;
    branch.steps += std::exchange(branch.lastStep, step) == step ? 1 : 0;

    branch.lastChild = std::size_t(std::ranges::find(children, value, valueOf) - children.begin());
    if (branch.lastChild == children.size()) {
        if (children.size() == maxTypes || m_branches >= maxBranches) {
            prune(branch);
            return nullptr;
        }
        children.push_back({lead});
        ++m_branches;
    }
    return &children[branch.lastChild];
}

void StreamFinder::prune(Branch& branch)
{
    for (Branch& child : branch.children)
        prune(child);
    m_branches -= branch.children.size();
    branch.children = {};
    branch.children.shrink_to_fit();
}

StreamFinder::Choice StreamFinder::choose(const Branch& branch, const messages::BlindSpots& blind)
{
    Stream stream{.isDecoded = branch.isDecoded, .cycle = branch.cycle.report(blind, {})};
    const std::uint64_t irregular = stream.cycle.period ? stream.cycle.offBeat : stream.cycle.packets;
    Choice whole{{std::move(stream)}, irregular};

    Choice parts;
    for (const Branch& child : branch.children) {
        Choice part = choose(child, blind);
        parts.irregular += part.irregular;
        std::ranges::move(part.streams, std::back_inserter(parts.streams));
    }
    if (!branch.children.empty() && splits(branch, whole, parts))
        return parts;

    // A stream of short packets that are all alike is told from longer ones by its length.
    Stream& chosen = whole.streams.front();
    for (const std::uint16_t value : std::span(branch.lead).first(branch.constant)) {
        if (value == noByte)
            chosen.match.length = chosen.match.starts.size();
        else
            chosen.match.starts.push_back(std::uint8_t(value));
    }
    chosen.content = branch.content;
    return whole;
}

// Its values go round in even steps, through all that some bits or a decimal digit can hold.
bool StreamFinder::isCounter(const Branch& branch)
{
    const auto valueOf = [&](const Branch& child) { return child.lead[branch.constant]; };
    const std::size_t count = branch.children.size();
    const auto [first, last] = std::ranges::minmax_element(branch.children, {}, valueOf);
    const std::size_t lowest = valueOf(*first), step = (valueOf(*last) - lowest) / (count - 1);
    return count >= 4 && (std::has_single_bit(count) || count == 10) && lowest % (count * step) < step
        && 5 * branch.steps >= 2 * branch.switches;
}

// Whether the byte at which it branches tells types of message apart, or is a value in one message.
bool StreamFinder::splits(const Branch& branch, const Choice& whole, const Choice& parts)
{
    const std::vector<Branch>& children = branch.children;
    const messages::CycleReport& cycle = whole.streams.front().cycle;
    const bool areFew = children.size() <= 8, areRepeated = cycle.packets >= 2 * children.size();
    const bool haveOwnLengths = branch.content.lengthVaries
        && std::ranges::none_of(parts.streams, [](const Stream& each) { return each.content.lengthVaries; });
    if (haveOwnLengths && (areFew || areRepeated) && (!cycle.period || parts.irregular <= cycle.packets / 2))
        return true;
    if (branch.constant == 0 && areFew && !cycle.period && std::ranges::any_of(children, &Branch::isDecoded))
        return true;

    if (branch.switches < children.size()) // it never goes back to an earlier value
        return false;

    // Types that take turns can look like a counter. But then one of them may stop, and the others go on.
    const auto missedIn = [](const Choice& choice) {
        std::uint64_t missed = 0;
        for (const Stream& each : choice.streams)
            missed += each.cycle.lapses.count(messages::Lapse::Kind::Missed);
        return missed;
    };
    if (isCounter(branch))
        return missedIn(whole) > 10 * missedIn(parts) + 8 && 2 * parts.irregular < cycle.packets;

    // A slow stream halfway between the packets of a fast one looks like jitter.
    const Duration jitter = cycle.jitter.value_or(0ns);
    const auto isMuchSteadier = [jitter](const Stream& each) {
        return each.cycle.jitter && 4 * *each.cycle.jitter < jitter;
    };
    if (cycle.period && 10 * jitter > *cycle.period && 20 * parts.irregular < cycle.packets
        && std::ranges::all_of(parts.streams, isMuchSteadier))
        return true;

    if (cycle.period)
        return parts.irregular < whole.irregular
            || (parts.irregular == whole.irregular
                && 2 * branch.switches >= cycle.packets); // they take turns
    constexpr std::uint64_t clearGain = 16;
    return whole.irregular - std::min(parts.irregular, whole.irregular)
        >= std::min(cycle.packets / 4 + 1, clearGain)
        || (branch.constant <= 1 && areFew && areRepeated);
}

std::vector<Stream> StreamFinder::streams(const messages::BlindSpots& blind) const
{
    std::vector<Stream> all;
    for (const auto& [pair, root] : m_pairs) {
        for (Stream& stream : choose(root, blind).streams) {
            stream.match.from = arcnet::NodeId(std::uint8_t(pair >> 8));
            stream.match.to = arcnet::NodeId(std::uint8_t(pair));
            all.push_back(std::move(stream));
        }
    }
    return all;
}

} // namespace arcscope::statistics
