// The --messages option, as every command has it.
#pragma once

#include "app/cli/command.h"
#include "core/messages/description.h"
#include "core/trace/output_guard.h"

namespace arcscope::cli {

struct MessagesOption {
    QString path; // empty when it was not given
    messages::Description description;

    void declare(Options& options);

    trace::InputFiles inputs() const
    {
        return trace::InputFiles().add(trace::InputFiles::Role::Messages, path);
    }
};

} // namespace arcscope::cli
