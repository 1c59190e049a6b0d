// Runs the real window off screen for a benchmark, in a process of its own so that its memory can be told.
// It prints what it measured as JSON, in seconds.
//
//     arcscope_window_probe open TRACE
//     arcscope_window_probe live FOLDER
#include "app/gui/packets/packet_model.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/session.h"
#include "app/gui/session/source_catalog.h"
#include "app/gui/window/main_window.h"
#include "core/recording/live_trace.h"
#include "tests/bench/bacnet_traffic.h"

#include <QApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTextStream>
#include <QTimer>

#include <future>

namespace arcscope::bench {

namespace {

using Clock = std::chrono::steady_clock;

// It matches every packet, which is the hardest case for the list and for memory.
constexpr auto everyPacket = "bacapp.type < 4";

class Probe {
public:
    Probe()
        : m_window(m_session)
        , m_rows(*m_window.findChild<gui::PacketModel*>())
    {
        m_window.resize(1366, 768);
        m_window.show();
        QCoreApplication::processEvents();
    }

    QJsonObject open(const QString& path)
    {
        QJsonObject figures;
        m_start = Clock::now();
        m_session.documents().open(path);
        figures["firstRows"] = runUntil([this] { return m_rows.rowCount() > 0; });
        figures["indexed"] = runUntil([this] { return !m_rows.snapshot().isGrowing(); });
        figures["settled"] =
            runUntil([this] { return isSettled() && m_session.diagnostician().isUpToDate(); });

        m_start = Clock::now();
        m_session.navigation().showFiltered(everyPacket);
        figures["filtered"] = runUntil([this] { return !m_rows.isFiltering(); });
        return figures;
    }

    QJsonObject live(const QString& folder)
    {
        constexpr int held = 10'000'000;
        constexpr int perMillisecond = 50;
        constexpr int milliseconds = 10'000;

        recording::LiveTrace capture({}, folder);
        trace::RecordSink& sink = capture.begin();
        m_session.documents().follow(capture.store(), "live");
        m_session.navigation().showFiltered(everyPacket);
        runBeside([&] {
            for (constexpr int batch = 100'000; m_sent < held; std::this_thread::sleep_for(1ms)) {
                if (capture.store()->snapshot().packets == std::uint64_t(m_sent))
                    send(sink, batch);
            }
        });
        runUntil([this] {
            return m_rows.rowCount() == held && m_session.overview().timeline().totals().sum.packets >= held;
        });

        m_start = Clock::now();
        m_longestStall = {};
        const double seconds = runBeside([&] {
            for (int tick = 0; tick < milliseconds; ++tick) {
                std::this_thread::sleep_until(m_start + tick * 1ms);
                send(sink, perMillisecond);
            }
        });
        runBeside([&] { capture.finish(); });
        runUntil([this] { return isSettled() && !m_rows.isFiltering(); });
        return {{"rate", (m_sent - held) / seconds},
                {"missing", m_sent - m_rows.rowCount()},
                {"stall", toSeconds(m_longestStall)}};
    }

private:
    bool isSettled() const
    {
        return !m_session.documents().current()->snapshot().isGrowing() && m_session.overview().isUpToDate();
    }

    void send(trace::RecordSink& sink, int packets)
    {
        for (int i = 0; i < packets; ++i) {
            const ByteView frame = m_traffic.next();
            sink.addPacket(Timestamp(1'700'000'000s) + ++m_sent * 20us, arcnet::NodeId(frame[0]),
                           arcnet::NodeId(frame[1]), frame.subspan(2));
        }
    }

    // Gives the seconds since the start. A stall is the time between two ticks of a 2 ms timer.
    double runUntil(const std::function<bool()>& isDone)
    {
        QEventLoop loop;
        QTimer ticker;
        ticker.setTimerType(Qt::PreciseTimer);
        Clock::time_point last = Clock::now();
        QObject::connect(&ticker, &QTimer::timeout, &loop, [&] {
            const Clock::time_point now = Clock::now();
            m_longestStall = std::max<Duration>(m_longestStall, now - std::exchange(last, now));
            if (now - m_start > 2min)
                qFatal("The window did not get there in two minutes.");
            if (isDone())
                loop.quit();
        });
        ticker.start(2ms);
        loop.exec();
        return toSeconds(last - m_start);
    }

    double runBeside(const std::function<void()>& work)
    {
        std::future<void> done = std::async(std::launch::async, work);
        const double seconds = runUntil([&] { return done.wait_for(0s) == std::future_status::ready; });
        done.get();
        return seconds;
    }

    gui::Session m_session{{.listAdapters = [] { return providers::Listing(); }}};
    gui::MainWindow m_window;
    const gui::PacketModel& m_rows;
    BacnetTraffic m_traffic;
    int m_sent = 0;
    Clock::time_point m_start = Clock::now();
    Duration m_longestStall{};
};

} // namespace

} // namespace arcscope::bench

int main(int argc, char** argv)
{
    using namespace arcscope;
    const QTemporaryDir home; // the user's own settings are neither read nor changed
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    gui::applyTheme(gui::Theme::Light);

    const QStringList arguments = QCoreApplication::arguments();
    try {
        bench::Probe probe;
        const QString path = arguments.value(2);
        QTextStream(stdout)
            << QJsonDocument(arguments.value(1) == "live" ? probe.live(path) : probe.open(path)).toJson();
        return 0;
    } catch (const Error& error) {
        QTextStream(stderr) << error.text() << '\n';
        return 1;
    }
}
