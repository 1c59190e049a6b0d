// The trace that a command reads from start to end, with the options that say how to decode and filter it.
#pragma once

#include "app/cli/command.h"
#include "app/cli/names_option.h"
#include "app/cli/platform.h"
#include "core/decode/context_tracker.h"
#include "core/filter/parallel_matcher.h"
#include "core/trace/trace_reader.h"

namespace arcscope::cli {

class TraceInput {
public:
    void declare(Options& options);     // FILE, -Y, --link-type, --names and --decode-as
    void declareFile(Options& options); // only FILE, --link-type and --names
    const NamesOption& names() const { return m_names; }
    const QStringList& paths() const { return m_paths; }

    // The wanted fields are all that will be decoded. `beforeRead` runs before what may be a wait.
    void open(const decode::FieldSet& wanted, std::function<void()> beforeRead = {});

    // The next record that the filter matches. Null at the end, and at Ctrl-C.
    // Both results last until the next call.
    const trace::Record* next();
    const decode::FrameContext& context() const { return *m_context; }

    // The action gets each record that next() passes over, while context() is that record's.
    void onHidden(std::function<void(const trace::Record&)> action) { m_onHidden = std::move(action); }

    // For a command that prints as it reads. Call it before open().
    void hideProgress() { m_showsProgress = false; }

    // Ctrl-C is how a pipe's reading ends, but it leaves a file read in part. report() then says so.
    bool wasCutShort() const { return m_cutShort; }
    trace::ReadReport report() const;

    bool hidOpeningEvent() const { return m_hidOpeningEvent; }

    // Warns of whatever was wrong with the trace.
    ExitStatus finish();

private:
    bool isStream() const;
    std::pair<const trace::Record*, bool> nextJudged();
    filter::Filter compileFilter();
    void showProgressAt(trace::RecordNumber number);
    void warnOfRelabelling();

    QStringList m_paths;
    QString m_filterText;
    NamesOption m_names;
    std::optional<trace::LinkType> m_linkType;
    decode::DecodeAs m_decodeAs;

    std::optional<StopSignals> m_stopSignals;
    std::optional<trace::TraceReader> m_reader;
    std::optional<decode::ContextTracker> m_tracker;
    filter::Matcher m_matcher;
    std::optional<filter::ParallelMatcher> m_parallel; // in its place, where that is quicker
    std::function<void(const trace::Record&)> m_onHidden;
    bool m_hidOpeningEvent = false;
    const decode::FrameContext* m_context = nullptr;
    bool m_toldOfRelabelling = false;

    std::stop_token m_cancel; // of a file's reading
    bool m_cutShort = false;
    bool m_showsProgress = true;
    std::chrono::steady_clock::time_point m_progressDue;
};

} // namespace arcscope::cli
