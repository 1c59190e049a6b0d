// The trace that a command reads from start to end, with the options that say how to decode and filter it.
#pragma once

#include "app/cli/command.h"
#include "app/cli/messages_option.h"
#include "app/cli/period_options.h"
#include "app/cli/sample_options.h"
#include "app/cli/site_options.h"
#include "core/decode/context_tracker.h"
#include "core/decode/decoder.h"
#include "core/filter/parallel_matcher.h"
#include "core/measure/observation.h"
#include "core/platform/signals.h"
#include "core/trace/standing_events.h"
#include "core/trace/trace_reader.h"

namespace arcscope::cli {

class TraceInput {
public:
    void declareFile(
        Options& options); // FILE, --link-type, --site, --names, --messages, --decode-as, --from and --to
    void declare(Options& options, const QString& rateHelp = {}); // also -Y, and how to read samples
    line::SampleOptions& sampleOptions() { return m_sampleOptions; }
    const SiteOptions& site() const { return m_site; }
    const QStringList& paths() const { return m_paths; }

    trace::InputFiles files() const { return m_site.inputs().add(m_messages.inputs()).add(m_paths); }
    decode::DecodeAs decodeAs() const;
    bool hasPeriod() const { return m_periodOptions.isGiven(); }

    // Reads the whole trace for a command that measures it. `begin` runs before the first record, and gets
    // the period of --from, --to and the filter. `add` gets every record, and whether the filter matches it.
    // Throws an input Error when --from and --to miss the trace.
    void readAll(const std::function<void(const measure::Period&)>& begin,
                 const std::function<void(const decode::Decoded&, bool matches)>& add,
                 const decode::FieldSet& alsoDecoded = {});

    // The other way to read, for a command that wants only the chosen records.
    // The wanted fields are all that will be decoded. `beforeRead` runs before what may be a wait.
    void open(const decode::FieldSet& wanted, std::function<void()> beforeRead = {});

    // The next record that is in the period and matches the filter. Null at the end, and at Ctrl-C.
    // Both results last until the next call.
    const trace::Record* next();
    const decode::FrameContext& context() const { return *m_context; }

    // What the records before the period said that still holds.
    const trace::StandingEvents& beforePeriod() const { return m_beforePeriod; }

    // For a command that prints as it reads. Call it before open().
    void hideProgress() { m_showsProgress = false; }

    // Ctrl-C is how a pipe's reading ends, but it leaves a file read in part. report() then says so.
    bool wasCutShort() const { return m_cutShort; }
    trace::ReadReport report() const;

    bool hidOpeningEvent() const { return m_hidOpeningEvent; }

    // Warns of whatever was wrong with the trace.
    ExitStatus finish();

private:
    trace::ReadOptions readOptions();
    bool isStream() const;
    void openReader(decode::ContextTracker& tracker, std::function<void()> beforeRead);
    bool isInPeriod(const trace::Record& record);
    std::optional<Error> periodMissed() const;
    std::pair<const trace::Record*, bool> nextJudged();
    filter::Filter compileFilter();
    void showReading(const QString& howFar);
    void warnOfRelabelling();

    QStringList m_paths;
    QString m_filterText;
    SiteOptions m_site;
    MessagesOption m_messages;
    std::optional<trace::LinkType> m_linkType;
    line::SampleOptions m_sampleOptions;
    bool m_isConverting = false;
    decode::DecodeAs m_rules;

    std::optional<platform::StopSignals> m_stopSignals;
    std::optional<trace::TraceReader> m_reader;
    std::optional<decode::ContextTracker> m_tracker;
    filter::Matcher m_matcher;
    std::optional<filter::ParallelMatcher> m_parallel; // in its place, where that is quicker
    PeriodOptions m_periodOptions;
    std::optional<measure::Period> m_period; // from the first record on
    measure::Observation m_whole;
    trace::StandingEvents m_beforePeriod;
    bool m_hidOpeningEvent = false;
    const decode::FrameContext* m_context = nullptr;
    bool m_toldOfRelabelling = false;

    std::stop_token m_cancel; // of a file's reading
    bool m_cutShort = false;
    bool m_showsProgress = true;
    std::chrono::steady_clock::time_point m_progressDue;
};

} // namespace arcscope::cli
