// What is left of captures that are killed at random moments. It runs in real time.
#include "core/trace/file_set.h"
#include "core/trace/trace_reader.h"
#include "tests/bench/bench.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <QProcess>
#include <QTemporaryDir>

#include <future>
#include <random>

namespace arcscope::bench {

namespace {

struct Remains {
    bool reopens = false;   // in both programs, with the same packets
    Duration longestHole{}; // between two packets, or between the last and the kill
};

Remains inspect(const QString& name, Timestamp killed)
{
    Remains remains;
    qsizetype packets = 0;
    std::optional<Timestamp> last;
    trace::TraceReader reader(name);
    while (const trace::Record* record = reader.next()) {
        if (record->isEvent() && last)
            continue;
        remains.longestHole = std::max(remains.longestHole, record->time - last.value_or(record->time));
        last = record->time;
        packets += !record->isEvent();
    }
    remains.longestHole = std::max(remains.longestHole, killed - last.value_or(killed));
    for (const QString& file : trace::filesOf({name}))
        packets -= test::runTshark({"-r", file, "-Y", "arcnet"}).lines().size();
    remains.reopens = last && packets == 0;
    return remains;
}

// Gives the moment of the kill.
Timestamp captureAndKill(const QStringList& options, Duration lifetime)
{
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(test::programPath("arcscope-cli"),
                  QStringList{"capture", "--mode", "passive", "--rate", "2.5M", "--allow-sleep"} + options);
    for (QByteArray said; !said.contains("Ready") && process.waitForReadyRead();)
        said += process.readAll();
    std::this_thread::sleep_for(lifetime);
    const Timestamp killed = wallClock();
    process.kill();
    process.waitForFinished();
    return killed;
}

void killCaptures(Report& report)
{
    constexpr int kills = 50;
    constexpr int atOnce = 5;
    qputenv("LANGUAGE", "en");
    const QTemporaryDir folder;
    const QString scenario = test::writeFile(folder.filePath("pair.toml"), R"(rate = "2.5M"
        node = [{id = 5}, {id = 9}]
        traffic = [{from = 5, to = 9, every = "5ms", length = 100}])");
    std::mt19937 dice(1);
    int unreadable = 0;
    Duration longestHole{};
    for (int first = 0; first < kills; first += atOnce) {
        std::map<QString, std::future<Timestamp>> running;
        for (int number = first; number < first + atOnce; ++number) {
            const QString name = folder.filePath(QString("killed%1.pcapng").arg(number));
            QStringList options{"-d", "emu:" + scenario, "-w", name};
            if (number % 2 == 1)
                options << "--ring-size"
                        << "30kB";
            running[name] =
                std::async(std::launch::async, captureAndKill, options, 100ms + dice() % 3'000'000 * 1us);
        }
        for (const auto& [name, killed] : running)
            killed.wait();
        for (auto& [name, killed] : running) {
            const Remains remains = inspect(name, killed.get());
            unreadable += !remains.reopens;
            longestHole = std::max(longestHole, remains.longestHole);
        }
    }
    report.atMost("Of 50 killed captures, those unreadable here or in tshark", unreadable, "", 0);
    report.atMost("The most that one lacks", toSeconds(longestHole) * 1000, "ms", 1000);
}

} // namespace

ARCSCOPE_BENCH("kill", killCaptures)

} // namespace arcscope::bench
