// Everything that the views share: the trace on show, the capture that feeds it, and the links between views.
// A view talks to this and to nothing else of the window. Window's thread only; no function waits or throws.
#pragma once

#include "app/gui/session/document.h"
#include "app/gui/session/kept_captures.h"
#include "app/gui/session/notice.h"
#include "app/gui/session/recent_files.h"
#include "app/gui/session/recording_options.h"
#include "app/gui/session/source_catalog.h"
#include "core/filter/filter.h"
#include "core/recording/recording.h"
#include "device/acquisition/acquisition.h"

namespace arcscope::emulator {
class EmulatedHost;
}

namespace arcscope::output {
struct Export;
}

namespace arcscope::gui {

class CaptureRun;
class Diagnostician;
class Saver;

class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(Backend backend = {});
    ~Session() override;

    SourceCatalog& sources() { return m_sources; }
    RecentFiles& recentFiles() { return m_recentFiles; }
    KeptCaptures& keptCaptures() { return m_keptCaptures; }

    // What the trace says of its network.
    Diagnostician& diagnostician() const { return *m_diagnostician; }

    // Null while nothing is open. It lasts until the next documentReplaced().
    const Document* document() const { return m_document.get(); }

    // "-" follows standard input. During a capture it only offers to stop: a stray drop must not end one.
    // One file of a rotated set opens the whole set.
    void open(const QString& path, std::optional<trace::LinkType> linkType = {});
    void follow(std::shared_ptr<trace::Store> store, const QString& title); // which someone else fills
    void close();

    // A capture under way is stopped first. Its file stays on disk, and among the recent files.
    void start(const acquisition::Source& source, const acquisition::StopConditions& conditions = {});
    void stop(); // a capture, a pipe, or the reading of a file
    bool isCapturing() const { return m_run != nullptr; }
    bool isStopping() const;
    bool isWithoutAdapter() const; // it was unplugged or has failed, and is not observing again yet
    const std::optional<acquisition::Status>& status() const { return m_status; } // while capturing
    const std::optional<acquisition::Source>& lastSource() const { return m_lastSource; }

    // For the captures that start from now on. Conditions given to start() come before its own.
    const RecordingOptions& recordingOptions() const { return m_recordingOptions; }
    void setRecordingOptions(const RecordingOptions& options);
    const recording::Plan* runningPlan() const; // null unless capturing
    const recording::Progress& recordingProgress() const { return m_recordingProgress; }

    // Both are null unless such a capture runs, and last until activityChanged(): do not keep them.
    // Only their functions that are meant for any thread may be called.
    acquisition::Acquisition* runningAcquisition() const;
    emulator::EmulatedHost* emulatedHost() const;

    bool isEmulated() const;
    Timestamp endTime() const; // of what has been observed, which on a quiet line is after the last record

    void saveAs(const QString& path);
    // Success is told in a notice, unless there is something else to be done then.
    void exportRecords(const output::Export& order, std::function<void()> afterwards = {});
    void cancelSaving();
    std::optional<double> savingProgress() const;

    // An empty text takes the comment away.
    void setComment(const trace::Record& record, const QString& text);

    void notify(const Notice& notice) { Q_EMIT noticed(notice); }

    // Leads to a record in the packet list.
    void reveal(trace::RecordNumber number) { Q_EMIT revealRequested(number); }

    // As far as the trace has been read.
    const analysis::NodeNames& nodeNames() const { return m_nodeNames; }
    filter::Filter compileFilter(const QString& text) const; // with those names; it throws a SyntaxError

    // Leads to the Send view, with this packet in its form.
    void offerForSending(const trace::Record& record) { Q_EMIT sendingOffered(record); }

    // Leads to the Profile view, with this file in its form.
    void offerProfile(const QString& path) { Q_EMIT profileOffered(path); }

    // The display filter, which the packet list and the statistics follow. It outlasts the document.
    const filter::Filter& currentFilter() const { return m_filter; }
    void setFilter(const filter::Filter& filter);

    // Leads to the packet list with this filter applied. A text that is no filter gives a notice instead.
    void showFiltered(const QString& filter);

    // The user's rules for decoding. Every ContextTracker and ContextFinder takes them. They outlast the
    // document, and a change also signals filterChanged(), because other packets may match now.
    const decode::DecodeAs& decodeAs() const { return m_decodeAs; }
    void setDecodeAs(const decode::DecodeAs& rules);

    // The time of the selected record, which the views with a time axis mark.
    void setFocusTime(std::optional<Timestamp> time);
    std::optional<Timestamp> focusTime() const { return m_focusTime; }

Q_SIGNALS:
    void documentEnding(); // it may be replaced next, so hand in what is being typed for it
    void documentReplaced();
    void documentChanged(); // it grew, ended or was renamed; at most 25 times a second
    void activityChanged(); // of capturing or saving
    void noticed(const arcscope::gui::Notice& notice);
    void alerted(const QString& title, const QString& text); // it should reach someone who is not looking
    void revealRequested(arcscope::trace::RecordNumber number);
    void commentsChanged();
    void nodeNamesChanged();
    void sendingOffered(const arcscope::trace::Record& record);
    void profileOffered(const QString& path);
    void filterChanged();
    void decodeAsChanged();
    void packetsRequested();
    void focusTimeChanged();
    void otherSettingsWanted(); // for lastSource(), after it failed

private:
    void openExactly(const QString& path, std::optional<trace::LinkType> linkType);
    void replaceDocument(std::unique_ptr<Document> document);
    void poll();
    void pollDocument();
    void followNodeNames();
    void pollCapture();
    void pollRecording();
    void endCapture();
    void reportOnReading();

    SourceCatalog m_sources;
    RecentFiles m_recentFiles;
    KeptCaptures m_keptCaptures;
    RecordingOptions m_recordingOptions;
    recording::Progress m_recordingProgress;
    std::unique_ptr<Document> m_document;
    std::unique_ptr<CaptureRun> m_run;
    std::optional<acquisition::Status> m_status;
    std::optional<acquisition::Source> m_lastSource;
    std::function<void()> m_afterCapture;
    std::unique_ptr<Saver> m_saver;
    analysis::NodeNames m_nodeNames;
    filter::Filter m_filter;
    analysis::NodeNames m_namesInFilter; // as they were when it was compiled
    decode::DecodeAs m_decodeAs;
    std::optional<Timestamp> m_focusTime;
    QTimer m_poller;
    Diagnostician* m_diagnostician; // a child
};

} // namespace arcscope::gui
