// The speed and the memory of decoding samples, and the size of the trace. docs/performance.md has the
// method.
#include "tests/bench/bench.h"
#include "tests/bench/measured_run.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <QJsonDocument>

namespace arcscope::bench {

namespace {

QStringList cliCommand(const QStringList& arguments)
{
    return QStringList{test::programPath("arcscope-cli")} + arguments;
}

// With a period, each node sends 100 bytes to the next that often.
QString writeRing(const QString& rate, int nodes, const QString& period = {})
{
    QString text = QString("rate = '%1'\n").arg(rate);
    for (int id = 1; id <= nodes; ++id) {
        text += QString("[[node]]\nid = %1\n").arg(id);
        if (!period.isEmpty())
            text += QString("[[traffic]]\nfrom = %1\nto = %2\nlength = 100\nevery = '%3'\n")
                        .arg(id)
                        .arg(id % nodes + 1)
                        .arg(period);
    }
    return test::writeFile(scratchPath("ring.toml"), text.toUtf8());
}

QString drawSamples(const QString& scenario, const QString& duration, const QString& name)
{
    QString path = scratchPath(name);
    measureRun(cliCommand({"simulate", scenario, "--duration", duration, "--samples", path, "--sample-rate",
                           "24M", "--json"}),
               scratchPath("drawn"));
    return path;
}

QJsonObject jsonIn(const QString& name)
{
    return QJsonDocument::fromJson(test::readFile(scratchPath(name))).object();
}

void measureBesideWc(Report& report)
{
    for (const auto& [name, period] :
         {std::pair("An idle ring", ""), {"Half loaded", "37ms"}, {"Fully loaded", "0s"}}) {
        const QString path = drawSamples(writeRing("2.5M", 32, period), "40s", "line.bin");
        const auto runs = race({{"wc", "-l", path},
                                cliCommand({"frames", path, "--sample-rate", "24M", "--json"}),
                                cliCommand({"diagnose", path, "--sample-rate", "24M"})},
                               5);
        insist(std::abs(jsonIn("1")["itt"].toInt() - jsonIn("drawn")["itt"].toInt()) <= 1
                   && jsonIn("1")["damaged"] == 0,
               "The decoder did not give the frames that were drawn.");
        const QString lead = QString(name) + ", 960 million samples: ";
        report.figure(lead + "wc -l", runs[0].seconds, "s");
        report.figure(lead + "frames", runs[1].seconds, "s");
        report.atMost(lead + "frames over wc -l", runs[1].seconds / runs[0].seconds, "x", 8);
        report.atMost(lead + "diagnose over wc -l", runs[2].seconds / runs[0].seconds, "x", 8);
        report.atMost(lead + "memory", std::max(runs[1].megabytes, runs[2].megabytes), "MB", 50);
        QFile::remove(path);
    }
}

// sigrok is given a short recording, since it would take minutes over the long one.
void measureBesideSigrok(Report& report)
{
    constexpr double shortSeconds = 0.5;
    constexpr double longSeconds = 40;
    const QString scenario = writeRing("2.5M", 32, "37ms");
    const auto uart = [&](double seconds) {
        const QString path = drawSamples(scenario, QString::number(seconds), "short.bin");
        return measureRun({"sigrok-cli", "-I", "binary:samplerate=24000000", "-i", path, "-P",
                           "uart:rx=0:baudrate=2500000"},
                          scratchPath("uart"))
            .seconds;
    };
    const double start = uart(0.001);
    const double theirs = (uart(shortSeconds) - start) / shortSeconds;
    insist(!test::readFile(scratchPath("uart")).isEmpty(), "sigrok decoded nothing.");
    const QString path = drawSamples(scenario, QString::number(longSeconds), "line.bin");
    const double ours =
        race({cliCommand({"frames", path, "--sample-rate", "24M"})}, 3).front().seconds / longSeconds;
    QFile::remove(path);
    report.figure("A second of the line: sigrok's UART decoder", theirs, "s");
    report.figure("A second of the line: frames, printing each", ours, "s");
    report.atLeast("Times as fast", theirs / ours, "x", 500);
}

void measureStorage(Report& report)
{
    for (const int nodes : {8, 32, 255}) {
        const QString path = scratchPath("hour.pcapng");
        const Measured run = measureRun(cliCommand({"capture", "-d", "emu:" + writeRing("156.25k", nodes),
                                                    "--tap", "--fast", "--duration", "1h", "-w", path}),
                                        scratchPath("out"));
        const QString lead = QString("An hour of %1 idle nodes at 156.25 kbit/s: ").arg(nodes);
        report.atMost(lead + "the trace", double(QFileInfo(path).size()) / 1e6, "MB", 5);
        report.atMost(lead + "memory", run.megabytes, "MB", 50);
    }
}

} // namespace

ARCSCOPE_BENCH("line-wc", measureBesideWc)
ARCSCOPE_BENCH("line-sigrok", measureBesideSigrok)
ARCSCOPE_BENCH("line-storage", measureStorage)

} // namespace arcscope::bench
