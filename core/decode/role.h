// Whether a packet asks for an answer or gives one, in the protocols that say so.
#pragma once

#include "core/decode/dissection.h"

namespace arcscope::decode {

enum class Role : std::uint8_t {
    Other,
    Request,
    Reply,
    Refusal
}; // a refusal is an error, a reject or an abort

// The dissection must want summaryFields().
Role roleOf(const Dissection& dissection);

} // namespace arcscope::decode
