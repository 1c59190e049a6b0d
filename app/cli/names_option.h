// The --names option, as every command has it.
#pragma once

#include "app/cli/command.h"
#include "core/trace/node_names.h"

namespace arcscope::cli {

struct NamesOption {
    QString path; // empty when it was not given
    trace::NodeNames names;

    void declare(Options& options);

    // Throws an input Error when writing there would destroy the file of names.
    void protectFrom(const QString& output) const;
};

} // namespace arcscope::cli
