// A live capture for the window: recorded under a new name, and followed by a store.
#pragma once

#include "core/recording/recording.h"
#include "core/trace/capture_folder.h"
#include "core/trace/capture_mark.h"
#include "core/trace/store.h"

namespace arcscope::recording {

class LiveTrace {
public:
    // Never reuses a name. Throws a disk Error when no file can be made.
    explicit LiveTrace(Circumstances circumstances = {}, const QString& folder = trace::captureFolder(),
                       const Plan& plan = {});
    ~LiveTrace();

    // Call it on the acquisition thread, before the first record.
    trace::RecordSink& begin();

    // Call it on the acquisition thread when the capture has ended, however it ended. The store then
    // catches up and becomes complete. Throws a disk Error when something could not be written.
    // A capture with no record leaves no file.
    void finish();

    const QString& path() const { return m_path; }                         // of the file or the set
    const std::shared_ptr<trace::Store>& store() const { return m_store; } // may outlive this object
    Recording& recording() { return *m_recording; }

private:
    void removeEmptyFile();

    QString m_path;
    std::shared_ptr<trace::Growth> m_growth;
    std::optional<trace::CaptureMark> m_mark;
    std::optional<Recording> m_recording;
    std::shared_ptr<trace::Store> m_store;
};

} // namespace arcscope::recording
