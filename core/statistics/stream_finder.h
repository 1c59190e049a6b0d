// Sorts packets that no description names into streams: those with one source, one destination and the same
// constant leading bytes.
//
// How many bytes are constant shows only over time. So each pair of nodes has a tree that branches wherever
// the leading bytes differ, and every branch is followed as if it were a stream. streams() then chooses the
// branches that give the most regular rhythms.
#pragma once

#include "core/messages/byte_history.h"
#include "core/messages/cycle.h"
#include "core/messages/description.h"

#include <unordered_map>

namespace arcscope::statistics {

// What is counted of a stream's packets, if the filter shows them.
struct StreamContent {
    std::uint64_t packets = 0;
    std::uint64_t decoded = 0;     // by the protocol that their first byte stands for
    std::uint64_t malformed = 0;   // in that protocol
    trace::RecordNumber first = 0; // of all its packets, so no two streams have the same
    std::size_t length = 0;        // of the latest
    bool lengthVaries = false;
    std::optional<messages::ByteHistory> bytes;
};

// A packet, and what is to be done with it.
struct StreamPacket {
    const trace::Record& record;
    bool isShown = true;
    bool isDecoded = false; // its first byte stands for a protocol that is built in
    bool isMalformed = false;
    bool keepsBytes = false;

    void addTo(StreamContent& content) const;
};

struct Stream {
    messages::Match match;                      // it always has a source and a destination
    const messages::Message* message = nullptr; // that describes it
    bool isDecoded = false;
    StreamContent content;
    messages::CycleReport cycle;

    // Counters and checksums in the bytes that no signal has.
    std::vector<messages::Signal> suggestions() const;
};

class StreamFinder {
public:
    static constexpr std::size_t maxLeadingBytes = 8;
    static constexpr std::size_t maxPairs = 4096;

    void add(const StreamPacket& packet, const messages::BlindSpots& blind);

    std::vector<Stream> streams(const messages::BlindSpots& blind) const;
    std::uint64_t leftOut() const { return m_leftOut; } // packets of further pairs

private:
    // The leading bytes, with a value beyond 255 for each that a short packet lacks.
    using Lead = std::array<std::uint16_t, maxLeadingBytes>;

    struct Branch {
        Lead lead{};
        std::size_t constant = maxLeadingBytes; // how much of the lead all its packets share
        bool isDecoded = false;
        messages::Cycle cycle;
        StreamContent content;

        // By the first byte that is not constant. None if that byte has too many values to be a type.
        std::vector<Branch> children;
        std::size_t lastChild = 0;
        std::uint64_t switches = 0; // from one child to another
        std::uint64_t steps = 0;    // those in which the byte changed by as much as in the one before
        int lastStep = 0;
    };

    // The streams that explain a branch best, and how many of its packets they leave irregular.
    struct Choice {
        std::vector<Stream> streams;
        std::uint64_t irregular = 0;
    };

    void fork(Branch& branch, std::size_t constant);
    Branch* childFor(Branch& branch, const Lead& lead);
    void prune(Branch& branch);
    static Choice choose(const Branch& branch, const messages::BlindSpots& blind);
    static bool isCounter(const Branch& branch);
    static bool splits(const Branch& branch, const Choice& whole, const Choice& parts);

    std::unordered_map<std::uint16_t, Branch> m_pairs;
    std::size_t m_branches = 0;
    std::uint64_t m_leftOut = 0;
};

} // namespace arcscope::statistics
