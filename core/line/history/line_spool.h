// Keeps every edge and frame of a file of samples in a scratch file, so that any place in it can be shown.
// It listens on the thread that reads the samples, and any thread may ask it.
#pragma once

#include "core/line/history/seen_frame.h"
#include "core/line/history/waveform.h"
#include "core/line/line_decoder.h"
#include "core/platform/file.h"

#include <atomic>
#include <mutex>

namespace arcscope::line {

class LineSpool final : public LineListener {
public:
    // It keeps what it has when it reaches that size, or when the disk is full. That bounds its index too.
    explicit LineSpool(std::uint64_t maxBytes = std::uint64_t(4) << 30)
        : m_maxBytes(maxBytes)
    {
    }

    // False if it has begun before. It takes one recording.
    bool begin(const SampleInfo& info);
    bool hasBegun() const { return m_hasBegun; }

    void sawEdges(Edges edges, Tick first, Tick end, Duration origin) override;
    void sawFrame(const Frame& frame) override;
    void reached(Duration time) override;

    // It holds every frame that begins in this time. Nothing while it is empty.
    std::optional<std::pair<Timestamp, Timestamp>> extent() const;
    bool isFull() const { return m_isFull; }

    // Those that reach into that time, and perhaps some more. These two read from the disk.
    std::vector<SeenFrame> frames(Timestamp from, Timestamp to, std::size_t most) const;
    std::vector<Waveform> waveforms(Timestamp from, Timestamp to, std::size_t edgeLimit) const;

private:
    struct Chunk {
        Timestamp from;
        Timestamp to;
        std::uint64_t offset = 0;
        std::size_t size = 0;

        // Of edges, which are stored as the ticks from one to the next.
        Duration origin{};
        Tick first = 0;
        bool level = false;
    };

    struct Stream {
        std::vector<Chunk> chunks; // the last one is still in memory, unless `pending` is empty
        Bytes pending;
    };

    void flush(Stream& stream);
    std::vector<std::pair<Chunk, Bytes>> read(const Stream& stream, Timestamp from, Timestamp to,
                                              std::size_t byteLimit) const;
    Timestamp timeOf(Duration origin, Tick tick) const { return Timestamp(origin + m_info.timeOf(tick)); }

    std::uint64_t m_maxBytes;
    SampleInfo m_info;
    std::atomic<bool> m_hasBegun = false;
    std::atomic<bool> m_isFull = false;

    mutable std::mutex m_mutex;
    std::unique_ptr<platform::File> m_file;
    std::uint64_t m_size = 0;
    Stream m_edges;
    Stream m_frames;
    Tick m_lastEdge = 0;
    Tick m_end = -1;
    Timestamp m_reached;
};

} // namespace arcscope::line
