// How fast long traces are filtered, printed and opened, beside tshark and tcpdump.
#include "core/base/error.h"
#include "tests/bench/bacnet_traffic.h"
#include "tests/bench/bench.h"
#include "tests/bench/measured_run.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QJsonObject>

namespace arcscope::bench {

namespace {

constexpr std::uint64_t million = 1'000'000;
constexpr auto fieldFilter = "bacapp.property_identifier == 85 && bacapp.present_value.real > 29";

QString traceOf(std::uint64_t packets)
{
    QString path = scratchPath(QString("%1.pcap").arg(packets));
    if (!QFileInfo::exists(path))
        writeBacnetTrace(path, packets);
    return path;
}

QStringList arcscopeRead(std::uint64_t packets, const QStringList& options)
{
    return QStringList{test::programPath("arcscope-cli"), "read", traceOf(packets)} + options;
}

QStringList tcpdumpPass()
{
    return {"tcpdump", "-r", traceOf(10 * million), "-w", "-", "link[0] = 5 or link[1] = 5"};
}

std::uint64_t linesIn(const QString& path)
{
    QFile file(path); // in pieces, because a child's memory is counted from ours
    std::uint64_t lines = 0;
    for (file.open(QIODevice::ReadOnly); file.isOpen() && !file.atEnd();)
        lines += file.read(1 << 16).count('\n');
    return lines;
}

void measureBesideTshark(Report& report)
{
    const auto compare = [&](const QString& work, const QStringList& ourOptions,
                             const QStringList& theirOptions, double target) {
        const Measured theirs = measureRun(QStringList{"tshark", "-n", "-r", traceOf(million)} + theirOptions,
                                           scratchPath("peer"));
        const Measured ours = race({arcscopeRead(million, ourOptions)}, 5).front();
        report.figure(work + ", 1 million packets: tshark", theirs.seconds, "s");
        report.figure(work + ", 1 million packets: Arcscope", ours.seconds, "s");
        report.atLeast("Arcscope is faster", theirs.seconds / ours.seconds, "x", target);
    };
    compare("Filter on BACnet fields", {"-Y", fieldFilter, "-e", "frame.number"},
            {"-Y", fieldFilter, "-T", "fields", "-e", "frame.number"}, 100);
    insist(linesIn(scratchPath("0")) > 0
               && test::readFile(scratchPath("0")) == test::readFile(scratchPath("peer")),
           "Arcscope and tshark matched different packets.");
    compare("Print every summary", {}, {}, 5);
    insist(linesIn(scratchPath("0")) == million && linesIn(scratchPath("peer")) == million,
           "A summary is missing.");
}

// The description takes the replies for a proprietary message, and their value for one of its signals.
void measureSignalFilter(Report& report)
{
    QByteArray text;
    for (int node = 2; node <= 32; ++node) {
        for (int length = 20; length < 28; ++length) {
            text += QString("[[message]]\nname = m%1_%2\nfrom = %1\nlength = %2\nstarts = cd 82\n")
                        .arg(node)
                        .arg(length)
                        .toUtf8();
        }
    }
    text += "[[message]]\nname = reply\nto = 1\nstarts = cd 82 82 03 01 00 30\n"
            "[[message.signal]]\nname = value\noffset = 18\ntype = f32be\n";
    const QString description = test::writeFile(scratchPath("messages.toml"), text);
    const auto runs = race(
        {arcscopeRead(10 * million,
                      {"-Y", "bacapp.type == 3 && bacapp.present_value.real > 29", "-e", "frame.number"}),
         arcscopeRead(10 * million,
                      {"--messages", description, "-Y", "reply.value > 29", "-e", "frame.number"})},
        5);
    insist(linesIn(scratchPath("0")) > 0
               && test::readFile(scratchPath("0")) == test::readFile(scratchPath("1")),
           "The signal and the field matched different packets.");
    report.figure("Filter 10 million packets on a BACnet field", runs[0].seconds, "s");
    report.figure("Filter them on a signal, among 249 messages", runs[1].seconds, "s");
    report.atMost("The signal's time over the field's", runs[1].seconds / runs[0].seconds, "x", 2);
}

// tshark prints the fields from which a script could make the same list.
void measurePoints(Report& report)
{
    const auto points = [](std::uint64_t packets) {
        return QStringList{test::programPath("arcscope-cli"), "points", traceOf(packets), "--format", "csv"};
    };
    const QStringList tshark{"tshark", "-n", "-r", traceOf(million)};
    const Measured summaries = measureRun(tshark, scratchPath("peer"));
    const Measured theirs =
        measureRun(tshark
                       + QStringList{"-Y", "bacapp.present_value.real", "-Tfields", "-earcnet.src",
                                     "-ebacapp.instance_number", "-ebacapp.present_value.real"},
                   scratchPath("peer"));
    const auto runs = race({points(million), points(10 * million)}, 5);
    insist(linesIn(scratchPath("0")) == 2 + 31 * 120,
           "A point is missing."); // with the heading and the supervisor
    report.figure("Print each value, 1 million packets: tshark", theirs.seconds, "s");
    report.figure("Print each summary: tshark", summaries.seconds, "s");
    report.figure("List the points: Arcscope", runs[0].seconds, "s");
    report.atLeast("Arcscope is faster than tshark with values", theirs.seconds / runs[0].seconds, "x", 20);
    report.atLeast("And than tshark with summaries", summaries.seconds / runs[0].seconds, "x", 20);
    report.figure("Memory for 1 million", runs[0].megabytes, "MB");
    report.atMost("Memory for 10 million over that", runs[1].megabytes / runs[0].megabytes, "x", 1.1);
}

void measureBesideTcpdump(Report& report)
{
    const QString matches = scratchPath("matches.pcap");
    const auto runs =
        race({tcpdumpPass(), arcscopeRead(10 * million, {"-Y", "arcnet.addr == 5", "-w", matches})}, 7);
    insist(QFileInfo(matches).size() == QFileInfo(scratchPath("0")).size(),
           "Arcscope and tcpdump wrote different packets.");
    report.figure("Write one node's packets of 10 million: tcpdump", runs[0].seconds, "s");
    report.figure("Write one node's packets of 10 million: Arcscope", runs[1].seconds, "s");
    report.atMost("Arcscope's time over tcpdump's", runs[1].seconds / runs[0].seconds, "x", 1);
}

void measureGrowth(Report& report)
{
    const auto compare = [&](const QString& work, const QStringList& options) {
        const auto runs = race({arcscopeRead(million, options), arcscopeRead(10 * million, options)}, 3);
        report.atMost(work + ": time for 10 million over 1 million", runs[1].seconds / runs[0].seconds, "x",
                      12);
        report.atMost(work + ": memory for 10 million", runs[1].megabytes, "MB", 40);
    };
    compare("Filter on BACnet fields", {"-Y", fieldFilter});
    compare("Pair requests and replies", {"-Y", "bacapp.response_time > 1"});
}

// What the probe reports, and its memory.
QJsonObject probeWindow(const QStringList& arguments)
{
    const QString probe = QCoreApplication::applicationDirPath() + "/arcscope_window_probe";
    const Measured run = measureRun(QStringList(probe) + arguments, scratchPath("probe"));
    QJsonObject figures = QJsonDocument::fromJson(test::readFile(scratchPath("probe"))).object();
    figures["megabytes"] = run.megabytes;
    return figures;
}

QJsonObject minOfOpenings(std::uint64_t packets)
{
    QJsonObject minimum = probeWindow({"open", traceOf(packets)});
    for (int round = 1; round < 3; ++round) {
        const QJsonObject again = probeWindow({"open", traceOf(packets)});
        for (const QString& key : again.keys())
            minimum[key] = std::min(minimum[key].toDouble(), again[key].toDouble());
    }
    return minimum;
}

void measureOpening(Report& report)
{
    const double tcpdump = race({tcpdumpPass()}, 5).front().seconds;
    const QJsonObject few = minOfOpenings(million);
    const QJsonObject many = minOfOpenings(10 * million);
    const double indexed = many["indexed"].toDouble();
    report.atMost("Open 10 million packets: first rows", 1000 * many["firstRows"].toDouble(), "ms", 200);
    report.figure("Open 10 million packets: every row is in the list", indexed, "s");
    report.atMost("That over tcpdump's pass", indexed / tcpdump, "x", 3);
    report.figure("Open 10 million packets: the timeline and verdict are in", many["settled"].toDouble(),
                  "s");
    report.atMost("That over tcpdump's pass", many["settled"].toDouble() / tcpdump, "x", 4);
    report.figure("Filter them in the window, keeping all", many["filtered"].toDouble(), "s");
    report.atMost("Open and filter: time for 10 million over 1 million",
                  (many["settled"].toDouble() + many["filtered"].toDouble())
                      / (few["settled"].toDouble() + few["filtered"].toDouble()),
                  "x", 12);
    report.atMost("Memory with 1 million", few["megabytes"].toDouble(), "MB", 150 + 24);
    report.atMost("Memory with 10 million", many["megabytes"].toDouble(), "MB", 150 + 10 * 24);
}

void measureLiveWindow(Report& report)
{
    const QJsonObject live = probeWindow({"live", scratchPath("live")});
    report.atLeast("Packets a second, filtered, with 10 million held", live["rate"].toDouble(), "", 49'900);
    report.atMost("Packets missing from the list", live["missing"].toDouble(), "", 0);
    report.atMost("The longest stall", 1000 * live["stall"].toDouble(), "ms", 50);
    report.atMost("Memory", live["megabytes"].toDouble(), "MB", 150 + 10.5 * 24);
}

} // namespace

ARCSCOPE_BENCH("signals", measureSignalFilter)
ARCSCOPE_BENCH("read-tshark", measureBesideTshark)
ARCSCOPE_BENCH("read-tcpdump", measureBesideTcpdump)
ARCSCOPE_BENCH("points", measurePoints)
ARCSCOPE_BENCH("read-growth", measureGrowth)
ARCSCOPE_BENCH("window-open", measureOpening)
ARCSCOPE_BENCH("window-live", measureLiveWindow)

} // namespace arcscope::bench
