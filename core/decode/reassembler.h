// Puts numbered parts together, for RFC 1201 and BACnet alike, in bounded memory.
#pragma once

#include "core/decode/frame_context.h"

#include <list>
#include <map>

namespace arcscope::decode {

class Reassembler {
public:
    static constexpr std::size_t maxParts = 256;
    static constexpr std::size_t longestWhole = 128 << 10;
    // Beyond either of these, the reassembly that has waited longest is given up.
    static constexpr std::size_t maxUnderWay = 1024;
    static constexpr std::size_t maxBytesHeld = 4 << 20;

    // RFC 1201 never sends a fragment again. A BACnet sender goes back to a segment that was missed.
    enum class AtGap { GiveUp, Wait };

    using Key = std::array<std::uint64_t, 2>; // a key has one reassembly at a time

    struct Part {
        Key key{};
        std::uint64_t identity = 0;       // the same in all parts of one whole
        std::size_t index = 0;            // from 0
        std::optional<std::size_t> count; // of all parts, where this one tells
        ByteView bytes;
        std::uint64_t packetIndex = 0; // how many packets came before it
    };

    explicit Reassembler(AtGap atGap)
        : m_atGap(atGap)
    {
    }

    // The whole, when this part completes it.
    std::shared_ptr<const Reassembled> add(const trace::Record& record, const Part& part);
    bool isUnderWay(const Key& key) const { return m_byKey.contains(key); }

private:
    struct Assembly {
        Key key{};
        std::uint64_t identity = 0;
        std::optional<std::size_t> count;
        std::uint64_t firstPacketIndex = 0;
        Timestamp lastTime;
        Reassembled whole;
        std::vector<std::size_t> starts; // of each part in the bytes

        bool holds(const Part& part) const;
    };
    using Place = std::list<Assembly>::iterator;

    Place assemblyFor(const trace::Record& record, const Part& part);
    void store(Assembly& assembly, const trace::Record& record, const Part& part);
    Reassembled remove(Place assembly);

    AtGap m_atGap;
    std::list<Assembly> m_assemblies; // the one that has waited longest first
    std::map<Key, Place> m_byKey;
    std::size_t m_bytesHeld = 0;
};

} // namespace arcscope::decode
