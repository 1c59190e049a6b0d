// The names of enumerations other than BACnet's.
#pragma once

#include "core/decode/names.h"

namespace arcscope::decode {

extern const Names levelNames;
extern const Names frameKindNames;
extern const Names frameStatusNames;
extern const Names outcomeNames;
extern const Names systemCodeNames;
extern const Names etherTypeNames;
extern const Names hardwareNames;
extern const Names arpOpcodeNames;
extern const Names ipProtocolNames;
extern const Names icmpTypeNames;
extern const Names icmpv6TypeNames;
extern const Names bvlcFunctionNames;
extern const Names damageNames;

} // namespace arcscope::decode
