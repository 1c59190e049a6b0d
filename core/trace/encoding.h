// What the writers of both formats share. We write little-endian files on every machine.
#pragma once

#include "core/trace/record.h"

#include <QtEndian>

namespace arcscope::trace {

template <class... Integers>
void appendIntegers(Bytes& out, Integers... values)
{
    std::size_t at = out.size();
    out.resize(at + (sizeof values + ...));
    ((qToLittleEndian(values, &out[at]), at += sizeof values), ...);
}

inline void appendBytes(Bytes& out, ByteView bytes)
{
    out.insert(out.end(), bytes.begin(), bytes.end());
}

// A record as we write it: a packet has the layout of link type 7, whichever it was read in.
struct OutgoingFrame {
    OutgoingFrame(ByteView itsHeader, ByteView itsData)
        : header(itsHeader)
        , data(itsData)
    {
    }

    explicit OutgoingFrame(const Record& record)
        : header(
            record.frame.first(std::min(record.frame.size(), record.isPacket() ? 2 : record.headerSize())))
        , data(record.data())
        , missing(record.originalLength - std::min<std::size_t>(record.originalLength, record.frame.size()))
    {
    }

    std::uint32_t size() const { return std::uint32_t(header.size() + data.size()); }
    std::uint32_t originalSize() const { return std::uint32_t(size() + missing); }

    ByteView header;
    ByteView data;
    std::size_t missing = 0; // cut off when it was captured
};

} // namespace arcscope::trace
