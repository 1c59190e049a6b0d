// A live capture for the window: recorded to a new pcapng in the user's data folder, and followed by a store.
#pragma once

#include "core/trace/capture_folder.h"
#include "core/trace/recorder.h"
#include "core/trace/store.h"

namespace arcscope::trace {

class LiveTrace {
public:
    // Never reuses a file's name. Throws a disk Error when no file can be made.
    explicit LiveTrace(WhenBehind whenBehind = WhenBehind::CountLoss,
                       const QString& folder = captureFolder());
    ~LiveTrace();

    RecordSink& sink() { return m_recorder; }

    // Call it on the acquisition thread when the capture has ended, however it ended. The store then
    // catches up and becomes complete. Throws a disk Error when something could not be written.
    // A capture with no record leaves no file.
    void finish();

    const QString& path() const { return m_path; }
    const std::shared_ptr<Store>& store() const { return m_store; } // may outlive this object

private:
    QString m_path;
    std::shared_ptr<Growth> m_growth;
    Recorder m_recorder;
    std::shared_ptr<Store> m_store;
};

} // namespace arcscope::trace
