#include "core/trace/recorder.h"

#include "core/base/current_error.h"
#include "core/trace/event.h"
#include "core/trace/file_output.h"
#include "core/trace/pcapng.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace arcscope::trace {

namespace {

constexpr auto flushInterval = 40ms;
constexpr auto latestRecord = 500ms; // a packet is dated to its arrival, and may take a while to read
constexpr std::size_t fullBatch = 256 << 10;
constexpr std::size_t roomForEvents = 1 << 20; // beyond the queue's limit: they are few, and explain the rest

} // namespace

class Recorder::Writer {
public:
    Writer(std::unique_ptr<RecorderOutput> output, RecorderOptions options)
        : m_output(std::move(output))
        , m_options(std::move(options))
        , m_thread([this](const std::stop_token& stop) { run(stop); })
    {
    }

    template <class Append>
    void add(Timestamp time, bool isPacket, Append append)
    {
        std::unique_lock lock(m_mutex);
        const std::size_t limit = m_options.queueBytes + (isPacket ? 0 : roomForEvents);
        if (m_options.whenBehind == WhenBehind::Wait)
            m_changed.wait(lock, [&] { return m_queue.size() < limit || m_ended; });
        if (m_failure)
            throw Error(*m_failure);
        if (m_ended)
            return;
        m_lastTime = time;
        if (m_queue.size() >= limit) {
            if (!m_gap)
                m_gap = Gap{.since = time};
            ++(isPacket ? m_gap->packets : m_gap->events);
            m_lostPackets += isPacket ? 1 : 0;
            return;
        }
        const bool wasDue = isDue();
        if (!std::exchange(m_started, true))
            pcapng::appendHeader(m_queue);
        append(m_queue);
        if (!wasDue && isDue())
            m_changed.notify_all();
    }

    void finish()
    {
        m_thread.request_stop();
        if (m_thread.joinable())
            m_thread.join();
        m_output.reset();
        if (m_failure)
            throw Error(*m_failure);
    }

    std::uint64_t lostPackets()
    {
        const std::lock_guard lock(m_mutex);
        return m_lostPackets;
    }

private:
    struct Gap {
        Timestamp since;
        qint64 packets = 0;
        qint64 events = 0;
    };

    bool isDue() const { return m_queue.size() >= std::min(fullBatch, m_options.queueBytes); }

    void run(const std::stop_token& stop)
    {
        try {
            writeUntil(stop);
        } catch (const platform::PipeClosed&) {
            endEarly(std::nullopt);
        } catch (...) {
            endEarly(currentError());
        }
    }

    void writeUntil(const std::stop_token& stop)
    {
        Bytes batch;
        std::chrono::steady_clock::time_point lastSync;
        bool unsynced = false;
        for (bool last = false; !last;) {
            const Timestamp settled = m_options.now ? m_options.now() - latestRecord : Timestamp();
            last = takeBatch(batch, stop);
            if (!batch.empty())
                m_output->write(batch);
            if (m_output->reach(settled) || !batch.empty()) {
                unsynced = true;
                if (m_options.onWritten)
                    m_options.onWritten();
            }
            if (const auto now = std::chrono::steady_clock::now();
                unsynced && (last || now - lastSync >= syncInterval)) {
                m_output->sync();
                lastSync = now;
                unsynced = false;
            }
        }
    }

    // True for the last one.
    bool takeBatch(Bytes& batch, const std::stop_token& stop)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(lock, stop, flushInterval, [&] { return isDue(); });
        batch.clear();
        batch.swap(m_queue);
        if (const auto gap = std::exchange(m_gap, std::nullopt)) {
            event::PossibleLoss loss{.cause = "slow-output",
                                     .packets = gap->packets,
                                     .span = std::chrono::ceil<event::Microseconds>(m_lastTime - gap->since)};
            if (gap->events > 0)
                loss.events = gap->events;
            pcapng::appendEvent(batch, m_lastTime, loss);
        }
        m_ended = stop.stop_requested();
        m_changed.notify_all();
        return m_ended;
    }

    void endEarly(const std::optional<Error>& failure)
    {
        {
            const std::lock_guard lock(m_mutex);
            m_failure = failure;
            m_ended = true;
            m_changed.notify_all();
        }
        for (const auto& tell : {m_options.onWritten, m_options.onEnded}) {
            if (tell)
                tell();
        }
    }

    std::unique_ptr<RecorderOutput> m_output;
    RecorderOptions m_options;

    std::mutex m_mutex;
    std::condition_variable_any m_changed;
    Bytes m_queue;
    std::optional<Gap> m_gap;
    Timestamp m_lastTime;
    std::uint64_t m_lostPackets = 0;
    bool m_started = false;
    bool m_ended = false;
    std::optional<Error> m_failure;

    std::jthread m_thread; // last, so that it stops before the rest goes
};

Recorder::Recorder(const QString& path, RecorderOptions options)
    : Recorder(std::make_unique<FileOutput>(path), std::move(options))
{
}

Recorder::Recorder(std::unique_ptr<RecorderOutput> output, RecorderOptions options)
    : m_writer(std::make_unique<Writer>(std::move(output), std::move(options)))
{
}

Recorder::~Recorder() = default;

void Recorder::addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                         arcnet::Outcome outcome)
{
    m_writer->add(time, true,
                  [&](Bytes& out) { pcapng::appendPacket(out, time, source, destination, data, outcome); });
}

void Recorder::addEvent(Timestamp time, const Event& event)
{
    m_writer->add(time, false, [&](Bytes& out) { pcapng::appendEvent(out, time, event); });
}

void Recorder::finish()
{
    m_writer->finish();
}

std::uint64_t Recorder::lostPackets() const
{
    return m_writer->lostPackets();
}

} // namespace arcscope::trace
