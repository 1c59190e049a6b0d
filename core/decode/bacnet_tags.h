// BACnet's tagged parameters (ASHRAE 135, 20.2). A context tag does not say what it holds, so a Shape does.
#pragma once

#include "core/decode/bacnet.h"
#include "core/decode/frame_reader.h"

namespace arcscope::decode::bacnet {

enum class TagKind : std::uint8_t { Application, Context, Opening, Closing };

// The numbers of application tags.
enum class Datatype : std::uint8_t {
    Null,
    Boolean,
    Unsigned,
    Signed,
    Real,
    Double,
    Octets,
    Text,
    Bits,
    Enumerated,
    Date,
    Time,
    Object
};

// Small enough to travel in a register.
struct Tag {
    TagKind kind;
    std::uint8_t number;
    std::uint8_t header;  // bytes
    bool truth;           // an application Boolean has its value in the place of the length
    std::uint32_t length; // of the content

    std::size_t size() const { return std::size_t(header) + length; }
};

// One parameter of a sequence or a choice.
struct Slot {
    TagKind kind;
    std::uint8_t tag;
    Field field; // Field::ApduValue takes its shape from the property that was named last
    std::pair<const Slot*, std::size_t> inner;
    Meaning meaning;
};

// The parameters in their order. They may be absent, and the whole may repeat.
using Shape = std::span<const Slot>;

Shape requestShape(ConfirmedService service);
Shape requestShape(UnconfirmedService service);
Shape replyShape(ConfirmedService service);
Shape errorShape(ConfirmedService service);
Shape valueShape(ObjectType type, std::uint64_t property, std::uint64_t index); // 0 for all of an array

// Reads to the end. Tags that the shape lacks are reported for what they say of themselves.
void decodeTags(FrameReader& in, Shape shape);

} // namespace arcscope::decode::bacnet
