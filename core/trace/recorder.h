// Appends records to a pcapng as they arrive. They pass through a bounded queue to a writer thread,
// so the acquisition thread never waits for the disk. Any thread may add records.
#pragma once

#include "core/trace/record_sink.h"

#include <functional>
#include <memory>

namespace arcscope::trace {

// With the time that writing and syncing take, a power cut then costs under a second of a recording.
constexpr Duration syncInterval = 700ms;

// What happens to a record that finds the queue full.
enum class WhenBehind {
    CountLoss, // it is dropped, and counted in a possible-loss event: a real line does not wait
    Wait,      // for an emulated source that runs as fast as it can
};

struct RecorderOptions {
    WhenBehind whenBehind = WhenBehind::CountLoss;
    std::size_t queueBytes = 16 << 20;
    std::function<void()> onWritten; // on the writer thread: the file has grown by whole records
    std::function<void()> onEnded;   // on the writer thread: a write failed, or the pipe's reader has gone
    std::function<Timestamp()> now;  // on the writer thread: the source's time, for RecorderOutput::reach()
};

// Takes whole pcapng blocks, the header first, on the writer thread.
class RecorderOutput {
public:
    virtual ~RecorderOutput() = default;

    virtual void write(ByteView blocks) = 0;
    virtual void sync() { }

    // Every record before this time has been given, which on a quiet line is the only news there is.
    // True when that made it write something that it had held back.
    virtual bool reach(Timestamp /*time*/) { return false; }
};

class Recorder : public RecordSink {
public:
    // "-" is standard output. Throws a disk Error when the file cannot be written.
    // An existing file stays as it is until the first record.
    explicit Recorder(const QString& path, RecorderOptions options = {});
    explicit Recorder(std::unique_ptr<RecorderOutput> output, RecorderOptions options = {});
    ~Recorder() override;

    // After a failed write these throw its disk Error. The file then ends with a whole record.
    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                   arcnet::Outcome outcome = {}) override;
    void addEvent(Timestamp time, const Event& event) override;

    // Writes and syncs what is queued, and closes the output. Throws the disk Error of a failed write.
    void finish();

    std::uint64_t lostPackets() const;

private:
    class Writer;
    std::unique_ptr<Writer> m_writer;
};

} // namespace arcscope::trace
