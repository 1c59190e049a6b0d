// Reads BACnet's tagged encoding (ASHRAE 135, 20.2), as far as the emulated devices need to.
#pragma once

#include "device/encode/tag_writer.h"
#include "device/encode/wire.h"

#include <optional>

namespace arcscope::emulator::bacnet {

using decode::bacnet::ObjectId;
using decode::bacnet::ObjectType;
using encode::TagWriter;
namespace wire = encode::wire;

// Each of these takes the named tag if it comes next, and otherwise leaves the reader as it was.
std::optional<std::uint32_t> takeNumber(wire::Reader& reader, std::uint8_t tag);
std::optional<ObjectId> takeObject(wire::Reader& reader, std::uint8_t tag);
bool takeOpening(wire::Reader& reader, std::uint8_t tag);
bool takeClosing(wire::Reader& reader, std::uint8_t tag);
bool takeNull(wire::Reader& reader);
std::optional<float> takeReal(wire::Reader& reader);
std::optional<std::uint32_t> takeEnumerated(wire::Reader& reader);

} // namespace arcscope::emulator::bacnet
