// The --encoding option, which every command has.
#pragma once

#include "app/cli/command.h"
#include "core/text/decoding.h"

namespace arcscope::cli {

// Declare it first: handlers run in that order, and those of other options read files.
inline void declareEncoding(Options& options)
{
    options.value("--encoding", "NAME", text::encodingOptionHelp(),
                  [](const QString& name) { text::setNamedEncoding(text::parseEncoding(name)); });
}

} // namespace arcscope::cli
