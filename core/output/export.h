// Writes some or all of a snapshot's records to a file, as a trace or as text, all or nothing.
#pragma once

#include "core/decode/named_field.h"
#include "core/filter/scan.h"
#include "core/trace/insertions.h"
#include "core/trace/output_guard.h"

namespace arcscope::output {

enum class ExportFormat { Pcapng, Pcap, Csv, JsonLines, Text };

struct Export {
    QString path;
    ExportFormat format = ExportFormat::Pcapng;
    std::vector<filter::RowRange> rows{{}}; // in ascending order
    filter::Filter filter;                  // which of those rows
    decode::DecodeAs decodeAs;

    // For a pcapng: keep the events that say how the capture was made and what its nodes are called,
    // whatever else is left out. Without them an emulated trace could pass for a real one.
    bool keepsDescription = true;
    std::vector<trace::Event> additions; // to that description, which the snapshot does not hold

    // For a pcapng: those are written that lie in the stretch which the rows and the filter's times cover.
    std::vector<trace::TimedEvent> insertions;

    std::vector<decode::NamedField> columns; // for text, after the summary

    trace::InputFiles otherInputs; // not to be overwritten, like the snapshot's own files
};

// Gives the number of chosen records that were written, or nothing when `progress` has cancelled it by
// returning false. Throws an Error. Not for the window's thread.
std::optional<std::uint64_t> exportRecords(const trace::Snapshot& snapshot, const Export& order,
                                           const std::function<bool(double)>& progress = {});

} // namespace arcscope::output
