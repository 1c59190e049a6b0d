// The protocol decoders' only way to read a frame and to report what they find. It checks every read.
// Reading past the end marks the packet and gives zeros, so a decoder reads a whole header and asks ok()
// once.
#pragma once

#include "core/decode/dissection.h"

namespace arcscope::decode {

class FrameReader {
public:
    static constexpr std::size_t maxPadding = 3; // see mayBePadding()

    // Where a protocol or a group began, for close().
    struct Opened {
        std::size_t index;
    };

    FrameReader(Dissection& result, const FrameContext& context)
        : m_result(&result)
        , m_context(&context)
        , m_frame(result.m_record.frame.data())
        , m_end(result.m_record.frame.size())
    {
    }

    const trace::Record& record() const { return m_result->m_record; }
    const FrameContext& context() const { return *m_context; }
    bool wants(Field field) const { return m_result->m_wanted[std::size_t(field)]; }
    bool needs(Field protocol) const { return protocol <= m_result->m_deepest; } // or anything within it
    bool wantsTagFields() const { return m_result->m_wantsTagFields; }           // see bacnet_tag_fields.h

    bool ok() const { return m_ok; }
    std::size_t position() const { return m_at; }
    std::size_t left() const { return m_end - m_at; }

    // For a decoder that checks its own reads. It may move to any place up to the end of rest().
    ByteView rest() const { return {m_frame + m_at, left()}; }
    void moveTo(const std::uint8_t* place) { m_at = std::size_t(place - m_frame); }

    // Big-endian, and zero where the bytes are not there.
    // These are always inlined, so that a constant size and an unwanted field cost next to nothing.
    Q_ALWAYS_INLINE std::uint64_t peek(std::size_t ahead, std::size_t size = 1) const
    {
        std::uint64_t number = 0;
        if (ahead + size <= left()) {
            for (std::size_t i = 0; i < size; ++i)
                number = number << 8 | m_frame[m_at + ahead + i];
        }
        return number;
    }

    Q_ALWAYS_INLINE bool require(std::size_t size)
    {
        if (size > left()) [[unlikely]]
            fail(Damage::TooShort);
        return m_ok;
    }

    Q_ALWAYS_INLINE void skip(std::size_t size)
    {
        if (require(size))
            m_at += size;
    }

    // Reports a value that the next bytes hold, and stays before them.
    Q_ALWAYS_INLINE void put(Field field, std::size_t size, std::uint64_t number = 0, std::size_t header = 0)
    {
        if (wants(field) && m_ok && size <= left())
            add(field, size, number, header);
    }

    // As put(), for a value that means more than its field says.
    Q_ALWAYS_INLINE void putMeant(Field field, std::size_t size, std::uint64_t number, std::size_t header,
                                  const Meaning* meaning)
    {
        if (wants(field) && m_ok && size <= left())
            add(field, size, number, header).meaning = meaning;
    }

    // As put(), for a value that has been reported under another field.
    void putRepeated(Field field, std::size_t size, std::uint64_t number, std::size_t header)
    {
        if (wants(field) && m_ok && size <= left())
            add(field, size, number, header).repeats = true;
    }

    Q_ALWAYS_INLINE std::uint64_t take(Field field, std::size_t size)
    {
        if (size > left()) [[unlikely]] {
            fail(Damage::TooShort);
            return 0;
        }
        const std::uint64_t number = peek(0, size);
        put(field, size, number);
        m_at += size;
        return number;
    }

    Q_ALWAYS_INLINE void takeBytes(Field field, std::size_t size)
    {
        put(field, size);
        skip(size);
    }

    // A source or a destination, which filters also know under a name for either.
    Q_ALWAYS_INLINE std::uint64_t takeEnd(Field field, Field either, std::size_t size)
    {
        const std::uint64_t number = size <= sizeof(std::uint64_t) ? peek(0, size) : 0;
        put(either, size, number);
        put(field, size, number);
        skip(size);
        return number;
    }

    // Reports content that the next bytes stand for, but do not hold as it is.
    void putMade(Field field, std::size_t size, ByteView content);

    // Reports the length of a reassembled whole, and under it the records that its parts came in.
    void putParts(Field length, Field part, const Reassembled& whole);

    // What follows belongs to this group, which reaches to the end of the bytes unless it is closed.
    Q_ALWAYS_INLINE Opened open(Field group, std::uint64_t number = 0, const Meaning* meaning = nullptr)
    {
        const std::size_t index = wants(group) && m_ok ? m_result->m_count : notReported;
        if (index != notReported)
            add(group, left(), number, 0).meaning = meaning;
        ++m_depth;
        return {index};
    }

    Q_ALWAYS_INLINE void close(Opened opened)
    {
        --m_depth;
        if (opened.index != notReported) {
            Value& value = m_result->m_values[opened.index];
            value.length = std::uint32_t(m_at - value.offset);
        }
    }

    Q_ALWAYS_INLINE Opened openProtocol(Field protocol)
    {
        m_depth = m_protocolDepth;
        if (!isQuoted() && protocol != Field::Data)
            m_result->m_protocol = protocol;
        return open(protocol);
    }

    void openMessage(const messages::Message& message)
    {
        m_result->m_described = &message;
        openProtocol(Field::Message);
    }

    // Ends the bytes where a length field says. What was cut off stays for the reader that this was copied
    // from.
    void limit(std::size_t size);

    // A reader at the start of reassembled bytes, which reports at the same place in the tree.
    FrameReader within(Origin origin) const;

    // Moves on to the end of a copy that has decoded part of these bytes.
    void resumeAfter(const FrameReader& inner) { m_at = inner.m_end; }

    // The rest is only the start of a datagram, so its ending early is no damage.
    void expectOnlyStart() { m_onlyStart = true; }

    // The rest is the start of another packet, as an ICMP error quotes it.
    void beginQuotation()
    {
        m_onlyStart = true;
        m_protocolDepth = m_depth;
    }
    bool isQuoted() const { return m_protocolDepth > 0; }

    // IP can carry IP without end. This counts the levels, and fails at too many.
    bool enterDatagram()
    {
        constexpr std::uint8_t maxDatagrams = 8;
        if (++m_datagrams > maxDatagrams)
            fail(Damage::TooDeep);
        return m_ok;
    }

    // Whether what is left could be the bytes that bring 254 to 256 up to a length that ARCNET can carry.
    bool mayBePadding() const;

    void takePadding()
    {
        m_depth = m_protocolDepth;
        if (left() > 0)
            takeBytes(Field::Padding, left());
    }

    // Marks the packet, and gives up on the rest of these bytes.
    void fail(Damage damage);

private:
    static constexpr std::size_t notReported = SIZE_MAX;

    Q_ALWAYS_INLINE Value& add(Field field, std::size_t size, std::uint64_t number, std::size_t header)
    {
        if (m_result->m_count == m_result->m_values.size()) [[unlikely]]
            grow();
        Value& value = m_result->m_values[m_result->m_count++];
        value.field = field;
        value.depth = m_depth;
        value.header = std::uint8_t(header);
        value.made = false;
        value.repeats = false;
        value.meaning = nullptr;
        value.offset = std::uint32_t(m_at);
        value.length = std::uint32_t(size);
        value.origin = m_origin;
        value.number = number;
        return value;
    }

    void grow();
    void mark(Damage damage);

    Dissection* m_result;
    const FrameContext* m_context;
    const std::uint8_t* m_frame;
    std::size_t m_at = 0;
    std::size_t m_end;
    Origin m_origin = Origin::Frame;
    std::uint8_t m_depth = 0;
    std::uint8_t m_protocolDepth = 0;
    std::uint8_t m_datagrams = 0;
    bool m_ok = true;
    bool m_onlyStart = false;
};

} // namespace arcscope::decode
