// A recorder with the stages that a plan asks for: trigger, watch on the disk, rotation.
// Any thread may ask how it is going.
#pragma once

#include "core/recording/plan.h"
#include "core/trace/recorder.h"

#include <mutex>

namespace arcscope::trace {
class Growth;
}

namespace arcscope::recording {

struct Circumstances {
    trace::WhenBehind whenBehind = trace::WhenBehind::CountLoss;
    std::optional<Duration> duration;      // how long the capture is meant to run
    std::function<void()> stopCapture;     // on the writer thread: nothing more can or need be recorded
    std::function<Timestamp()> now;        // on the writer thread: the source's time
    std::shared_ptr<trace::Growth> growth; // of a store that follows the files
};

// Something that the user should be told while the recording runs.
struct News {
    enum class Kind { Triggered, Advice, Trouble };

    Kind kind;
    QString text;
};

struct Progress {
    QString file;         // the one being written
    qint64 files = 0;     // begun so far
    qint64 removed = 0;   // of those, to keep within the cap
    qint64 triggers = 0;  // how often it has fired
    bool keeping = false; // it has fired, and is not armed again yet

    bool operator==(const Progress&) const = default;
};

class Recording {
public:
    // To a file, to the set of that name, or for "-" to standard output. Throws an input Error for a
    // plan that does not suit the place, and a disk Error when it cannot be written.
    Recording(const QString& path, const Plan& plan, Circumstances circumstances);

    // To something other than a file. Only the plan's trigger applies.
    Recording(std::unique_ptr<trace::RecorderOutput> output, const Plan& plan, Circumstances circumstances);

    trace::Recorder& recorder() { return *m_recorder; }

    Progress progress() const;
    void tell(News news);
    std::vector<News> takeNews();

private:
    std::unique_ptr<trace::RecorderOutput> openFiles(const QString& path, const Rotation& rotation);
    void start(std::unique_ptr<trace::RecorderOutput> output, const std::optional<Trigger>& trigger);
    void noteFile(const QString& path);
    void noteTrigger(Timestamp time, const QString& what);

    Circumstances m_circumstances;

    mutable std::mutex m_mutex; // for the next three
    Progress m_progress;
    std::vector<News> m_news;
    bool m_toldOfLoss = false;

    std::optional<trace::Recorder> m_recorder; // last, so that its thread ends before the rest goes
};

} // namespace arcscope::recording
