// A record as a tree for people to read. All of its text is plain, and may come from the packet.
#pragma once

#include "core/decode/dissection.h"

namespace arcscope::decode {

struct TreeNode {
    Field field = Field::Frame; // Field::Damage marks what is wrong with the packet
    QString label;              // "Source"
    QString text;               // "80 (0x50)"; may be empty
    QString filterName;         // "arcnet.src"
    QString filterValue;        // "0x50", as appendValue() prints it
    Origin origin = Origin::Frame;
    std::size_t offset = 0;       // in its origin
    std::size_t length = 0;       // 0 when no bytes hold it
    trace::RecordNumber link = 0; // the record that it leads to, if any
    std::vector<TreeNode> children;
};

// One root for each protocol, outermost first.
std::vector<TreeNode> fieldTree(const trace::Record& record, const FrameContext& context = {});

} // namespace arcscope::decode
