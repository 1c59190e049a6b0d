#include "core/recording/recording.h"

#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/recording/disk_forecast.h"
#include "core/recording/rotating_output.h"
#include "core/recording/trigger_stage.h"
#include "core/trace/growth.h"

#include <QDir>
#include <QFileInfo>

namespace arcscope::recording {

using trace::RecorderOutput;

namespace {

// A lone file, which tells when it has begun as a rotated one does.
class LoneFile : public trace::FileOutput {
public:
    LoneFile(const QString& path, std::function<void(bool replaced)> begun)
        : FileOutput(path)
        , m_tellBegun(std::move(begun))
    {
    }

    void write(ByteView blocks) override
    {
        FileOutput::write(blocks);
        if (const auto tell = std::exchange(m_tellBegun, nullptr))
            tell(hasReplacedAFile());
    }

private:
    std::function<void(bool replaced)> m_tellBegun;
};

// Looks at the free space at the start, and at each sync.
class DiskWatch : public RecorderOutput {
public:
    DiskWatch(std::unique_ptr<RecorderOutput> next, QString folder, DiskForecast forecast,
              std::function<void(const QString&)> warn)
        : m_next(std::move(next))
        , m_folder(std::move(folder))
        , m_forecast(std::move(forecast))
        , m_warn(std::move(warn))
    {
        look();
    }

    void write(ByteView blocks) override
    {
        if (m_written == 0)
            m_start = Clock::now();
        m_written += blocks.size();
        m_next->write(blocks);
    }

    void sync() override
    {
        m_next->sync();
        look();
    }

private:
    using Clock = std::chrono::steady_clock;

    void look()
    {
        const std::optional<std::uint64_t> free = platform::freeSpace(m_folder);
        if (!free)
            return;
        if (const QString text = m_forecast.check(Clock::now() - m_start, m_written, *free); !text.isEmpty())
            m_warn(text);
    }

    std::unique_ptr<RecorderOutput> m_next;
    QString m_folder;
    DiskForecast m_forecast;
    std::function<void(const QString&)> m_warn;
    Clock::time_point m_start = Clock::now();
    std::uint64_t m_written = 0;
};

} // namespace

Recording::Recording(const QString& path, const Plan& plan, Circumstances circumstances)
    : m_circumstances(std::move(circumstances))
{
    if (path == "-" || platform::File::isStream(path, platform::File::Access::Write)) {
        if (plan.rotation.isOn()) {
            throw Error(Error::Kind::Input, Tr::tr("Only files can be rotated, not a pipe or a device."),
                        Tr::tr("Name a file."));
        }
        start(std::make_unique<trace::FileOutput>(path), plan.trigger);
        return;
    }
    const QString folder = QFileInfo(platform::absolutePath(path)).path();
    DiskForecast forecast(QDir::toNativeSeparators(folder), plan.rotation, m_circumstances.duration);
    start(std::make_unique<DiskWatch>(openFiles(path, plan.rotation), folder, std::move(forecast),
                                      [this](const QString& text) {
                                          tell({News::Kind::Trouble, text});
                                      }),
          plan.trigger);
}

Recording::Recording(std::unique_ptr<RecorderOutput> output, const Plan& plan, Circumstances circumstances)
    : m_circumstances(std::move(circumstances))
{
    start(std::move(output), plan.trigger);
}

std::unique_ptr<RecorderOutput> Recording::openFiles(const QString& path, const Rotation& rotation)
{
    if (!rotation.isOn()) {
        return std::make_unique<LoneFile>(path, [this, path](bool replaced) {
            noteFile(path);
            if (replaced)
                tell({News::Kind::Advice, Tr::tr("This capture has replaced the earlier %1.").arg(path)});
        });
    }
    if (platform::isFolder(path)) {
        throw Error(Error::Kind::Input, Tr::tr("%1 is a folder.").arg(path),
                    Tr::tr("Specify a file name in that folder, such as %1.")
                        .arg(QDir(path).filePath("plant.pcapng")));
    }
    const auto removeOldest = [this, told = false](const QString& oldest) mutable {
        if (m_circumstances.growth)
            m_circumstances.growth->aboutToRemoveOldestFile();
        const QString trouble = platform::removeFile(oldest);
        if (!trouble.isEmpty() && !std::exchange(told, true)) {
            tell({News::Kind::Trouble,
                  Tr::tr("%1 could not be removed: %2. The recording continues, and will exceed its limit.")
                      .arg(oldest, trouble)});
        }
        const std::lock_guard lock(m_mutex);
        m_progress.removed += trouble.isEmpty() ? 1 : 0;
    };
    return std::make_unique<RotatingOutput>(
        path, rotation,
        RotatingOutput::Handlers{[this](const QString& part) { noteFile(part); }, removeOldest});
}

void Recording::start(std::unique_ptr<RecorderOutput> output, const std::optional<Trigger>& trigger)
{
    const auto stopCapture = [this] {
        if (m_circumstances.stopCapture)
            m_circumstances.stopCapture();
    };
    const auto rearmed = [this] {
        const std::lock_guard lock(m_mutex);
        m_progress.keeping = false;
    };
    const auto announce = [this] {
        if (m_circumstances.growth)
            m_circumstances.growth->announce();
    };
    if (trigger) {
        TriggerStage::Handlers handlers{
            [this](Timestamp time, const QString& what) { noteTrigger(time, what); }, rearmed, stopCapture};
        output = std::make_unique<TriggerStage>(*trigger, std::move(output), std::move(handlers));
    }
    m_recorder.emplace(std::move(output),
                       trace::RecorderOptions{.whenBehind = m_circumstances.whenBehind,
                                              .onWritten = announce,
                                              .onEnded = stopCapture,
                                              .now = m_circumstances.now});
}

void Recording::noteFile(const QString& path)
{
    if (m_circumstances.growth)
        m_circumstances.growth->addFile(path);
    const std::lock_guard lock(m_mutex);
    m_progress.file = path;
    ++m_progress.files;
}

void Recording::noteTrigger(Timestamp time, const QString& what)
{
    std::unique_lock lock(m_mutex);
    const qint64 number = ++m_progress.triggers;
    m_progress.keeping = true;
    lock.unlock();
    tell({News::Kind::Triggered,
          Tr::tr("Trigger %1 at %2. %3").arg(QString::number(number), dateText(time), what)});
}

void Recording::tell(News news)
{
    constexpr std::size_t maxUntold = 100; // there are only ever a few of the other kinds
    const std::lock_guard lock(m_mutex);
    if (m_news.size() < maxUntold || news.kind != News::Kind::Triggered)
        m_news.push_back(std::move(news));
}

Progress Recording::progress() const
{
    const std::lock_guard lock(m_mutex);
    return m_progress;
}

std::vector<News> Recording::takeNews()
{
    const bool losing = m_recorder->lostPackets() > 0;
    const std::lock_guard lock(m_mutex);
    if (losing && !std::exchange(m_toldOfLoss, true)) {
        m_news.push_back({News::Kind::Trouble,
                          Tr::tr("The disk or pipe cannot keep up, so packets are being lost. "
                                 "The trace says where, and how many.")});
    }
    return std::exchange(m_news, {});
}

} // namespace arcscope::recording
