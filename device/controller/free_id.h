// Finds out, with the transmitter off, whether a node ID is in use (COM20051I datasheet, "Duplicate ID
// Detection"). DUPID is set when a token to our ID is answered by someone else.
#pragma once

#include "device/controller/context.h"

namespace arcscope::controller {

// Plants count up from 1, and put their servers at the very top.
constexpr arcnet::NodeId firstChoiceOfId{200};

struct IdSearch {
    std::optional<arcnet::NodeId> freeId;  // the chip is left with it
    std::optional<arcnet::NodeId> witness; // a node that was seen to take the token, unless none answers
};

// Tries the wanted ID alone, or with none wanted all of them: the preferred one, then from the first choice
// up, but none of the avoided ones.
Task<IdSearch> findFreeId(Context& context, std::optional<arcnet::NodeId> wanted,
                          std::optional<arcnet::NodeId> preferred = {}, arcnet::NodeSet avoided = {});

} // namespace arcscope::controller
