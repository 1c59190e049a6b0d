#include "device/source/capture_job.h"

#include "core/base/current_error.h"
#include "core/platform/power.h"
#include "core/trace/event.h"

namespace arcscope::source {

CaptureJob::CaptureJob(std::unique_ptr<Source> source, CaptureSetup setup)
    : m_setup(std::move(setup))
    , m_acquisition(std::move(source))
{
    openRecording();
}

CaptureJob::~CaptureJob()
{
    stop();
}

void CaptureJob::openRecording()
{
    const bool canWait = m_acquisition.source().pace() == Source::Pace::Independent;
    const recording::Circumstances circumstances{.whenBehind = canWait ? trace::WhenBehind::Wait
                                                                       : trace::WhenBehind::CountLoss,
                                                 .duration = m_setup.limits.duration,
                                                 .stopCapture = [this] { stop(); },
                                                 .now = [this] { return m_acquisition.now(); }};
    Destination& destination = m_setup.destination;
    if (const auto* file = std::get_if<ToPath>(&destination))
        m_recording = &m_plain.emplace(file->path, plan(), circumstances);
    else if (const auto* newFile = std::get_if<ToNewFile>(&destination))
        m_recording = &m_live.emplace(circumstances, newFile->folder, plan()).recording();
    else if (auto* output = std::get_if<std::unique_ptr<trace::RecorderOutput>>(&destination))
        m_recording = &m_plain.emplace(std::move(*output), plan(), circumstances);
}

void CaptureJob::start()
{
    m_thread = std::async(std::launch::async, [this] {
        attempt(&CaptureJob::capture);
        attempt(&CaptureJob::closeRecording);
    });
}

bool CaptureJob::waitUntilFinished(Duration timeout) const
{
    return m_thread.wait_for(timeout) == std::future_status::ready;
}

void CaptureJob::capture()
{
    if (m_setup.beforeStart)
        m_setup.beforeStart();

    std::optional<platform::KeepAwake> awake;
    const bool emulated = m_acquisition.status().emulated;
    const bool fastDemo = emulated && m_acquisition.source().pace() == Source::Pace::Independent;
    if (plan().needsPcAwake(emulated) && !fastDemo) {
        const QString problem = awake.emplace().problem();
        const std::scoped_lock lock(m_mutex);
        m_advice = problem;
    }
    if (m_live)
        m_live->begin();
    m_acquisition.run(*this, m_setup.limits);
}

void CaptureJob::closeRecording()
{
    if (m_live)
        m_live->finish();
    else if (m_plain)
        m_plain->recorder().finish();
}

void CaptureJob::attempt(void (CaptureJob::*step)())
{
    try {
        (this->*step)();
    } catch (...) {
        // A failed write ends the capture, and is thrown again when the recording is closed.
        const Error error = currentError();
        if (m_errors.empty() || m_errors.back().text() != error.text())
            m_errors.push_back(error);
    }
}

void CaptureJob::addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                           arcnet::Outcome outcome)
{
    if (m_recording)
        m_recording->recorder().addPacket(time, source, destination, data, outcome);
    if (m_setup.observer)
        m_setup.observer->addPacket(time, source, destination, data, outcome);
    const std::scoped_lock lock(m_mutex);
    ++m_counts.packets;
}

void CaptureJob::addEvent(Timestamp time, const trace::Event& event)
{
    if (m_recording)
        m_recording->recorder().addEvent(time, event);
    if (m_setup.observer)
        m_setup.observer->addEvent(time, event);
    const std::scoped_lock lock(m_mutex);
    ++m_counts.events;
    m_counts.losses.add(time, event);
    m_counts.latestEvent = time;
    m_counts.began = m_counts.began.value_or(time);
}

CaptureJob::Counts CaptureJob::counts() const
{
    const std::scoped_lock lock(m_mutex);
    return m_counts;
}

std::vector<recording::News> CaptureJob::takeNews()
{
    std::vector<recording::News> news =
        m_recording ? m_recording->takeNews() : std::vector<recording::News>();
    const std::scoped_lock lock(m_mutex);
    if (!m_advice.isEmpty())
        news.insert(news.begin(), {recording::News::Kind::Advice, std::exchange(m_advice, {})});
    return news;
}

} // namespace arcscope::source
