// The --names option, as every command has it.
#pragma once

#include "app/cli/command.h"
#include "core/trace/node_names.h"
#include "core/trace/output_guard.h"

namespace arcscope::cli {

struct NamesOption {
    QString path; // empty when it was not given
    trace::NodeNames names;

    void declare(Options& options);

    trace::InputFiles inputs() const { return trace::InputFiles().add(trace::InputFiles::Role::Names, path); }
};

} // namespace arcscope::cli
