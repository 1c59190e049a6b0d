// The window's arguments: arcscope [FILE | - | -d DEVICE] [options].
#pragma once

#include "core/line/records/sample_conversion.h"
#include "core/trace/link_type.h"
#include "core/trace/node_names.h"
#include "device/source/acquisition.h"

namespace arcscope::gui {

struct Invocation {
    QString reply; // to --help or --version: print it, and open no window
    QString file;
    std::optional<trace::LinkType> linkType;
    std::optional<line::SampleOptions> samples; // if any of them was given
    QString site;
    trace::NodeNames names;
    QString messages;  // a description that has been checked
    QStringList notes; // what was assumed in reading the files
    std::optional<source::SourceOptions> device;
    source::StopConditions conditions;
};

// The first argument is the program's name. Throws an input Error that names the option at fault.
Invocation parseCommandLine(const QStringList& arguments);

} // namespace arcscope::gui
