#include "core/decode/reassembler.h"

namespace arcscope::decode {

bool Reassembler::Assembly::holds(const Part& part) const
{
    if (part.index >= starts.size())
        return false;
    const std::size_t end = part.index + 1 < starts.size() ? starts[part.index + 1] : whole.bytes.size();
    return std::ranges::equal(ByteView(whole.bytes).first(end).subspan(starts[part.index]), part.bytes);
}

std::shared_ptr<const Reassembled> Reassembler::add(const trace::Record& record, const Part& part)
{
    const auto assembly = assemblyFor(record, part);
    if (assembly == m_assemblies.end())
        return nullptr;
    // After the last number the parts count from 0 again, and would pass for the start of another whole.
    const bool hasWrapped = part.index == 0 && assembly->starts.size() == maxParts;
    if (part.index > assembly->starts.size() || hasWrapped) {
        if (m_atGap == AtGap::GiveUp || hasWrapped)
            remove(assembly);
        return nullptr;
    }

    store(*assembly, record, part);
    if (assembly->whole.bytes.size() > longestWhole) {
        remove(assembly);
        return nullptr;
    }
    if (assembly->count == assembly->starts.size())
        return std::make_shared<const Reassembled>(remove(assembly));

    m_assemblies.splice(m_assemblies.end(), m_assemblies, assembly);
    while (m_assemblies.size() > maxUnderWay || m_bytesHeld > maxBytesHeld)
        remove(m_assemblies.begin());
    return nullptr;
}

Reassembler::Place Reassembler::assemblyFor(const trace::Record& record, const Part& part)
{
    if (const auto found = m_byKey.find(part.key); found != m_byKey.end()) {
        const Place assembly = found->second;
        const bool isStale = part.packetIndex - assembly->firstPacketIndex > reachInPackets
            || !isWithinReach(record.orderedTime(), assembly->lastTime);
        if (!isStale && assembly->identity == part.identity)
            return assembly;
        if (isStale || part.index == 0)
            remove(assembly);
    }
    if (part.index > 0)
        return m_assemblies.end();
    return m_byKey[part.key] = m_assemblies.insert(m_assemblies.end(), {part.key, part.identity});
}

// A repeat changes no bytes. Other bytes under an old number mean that the sender has started over.
void Reassembler::store(Assembly& assembly, const trace::Record& record, const Part& part)
{
    Reassembled& whole = assembly.whole;
    assembly.lastTime = record.orderedTime();
    if (part.index == 0)
        assembly.firstPacketIndex = part.packetIndex;
    if (part.count)
        assembly.count = part.count;
    if (assembly.holds(part)) {
        whole.parts[part.index] = record.number;
        return;
    }
    m_bytesHeld -= whole.bytes.capacity();
    if (part.index < assembly.starts.size()) {
        whole.bytes.resize(assembly.starts[part.index]);
        whole.parts.resize(part.index);
        assembly.starts.resize(part.index);
    }
    assembly.starts.push_back(whole.bytes.size());
    whole.parts.push_back(record.number);
    whole.bytes.insert(whole.bytes.end(), part.bytes.begin(), part.bytes.end());
    m_bytesHeld += whole.bytes.capacity();
}

Reassembled Reassembler::remove(Place assembly)
{
    Reassembled whole = std::move(assembly->whole);
    m_bytesHeld -= whole.bytes.capacity();
    m_byKey.erase(assembly->key);
    m_assemblies.erase(assembly);
    return whole;
}

} // namespace arcscope::decode
