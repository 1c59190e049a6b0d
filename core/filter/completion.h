// What may be typed next in a filter: fields, operators, and the names of values and nodes.
#pragma once

#include "core/filter/filter.h"

namespace arcscope::filter {

struct Completion {
    struct Choice {
        QString text;
        QString description;
    };

    Place replaced;              // the word at the cursor, which may be empty
    std::vector<Choice> choices; // first those that begin with it, then those that contain it
};

Completion complete(const QString& text, qsizetype cursor, const trace::NodeNames& nodes = {},
                    const messages::Description& description = {});

} // namespace arcscope::filter
