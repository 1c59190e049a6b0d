// Prints frames as tab-separated lines, for the commands simulate and frames.
#pragma once

#include "core/arcnet/frame.h"
#include "core/arcnet/node_id.h"
#include "core/base/time.h"

#include <string>

namespace arcscope::cli {

// A second of a fast line is a hundred thousand lines, so they are gathered and printed in bulk.
class FramePrinter {
public:
    struct Columns {
        Duration start;
        Duration end;
        arcnet::NodeId sender;
        arcnet::FrameKind kind;
        arcnet::NodeId destination;
        std::size_t length;
        const char* status = nullptr;
    };

    void add(const Columns& frame);
    void flush();

private:
    std::string m_text;
};

} // namespace arcscope::cli
