#include "tests/bench/bench.h"

#include "core/base/error.h"

#include <QMap>
#include <QTextStream>

#include <ctime>

namespace arcscope::bench {

namespace {

QMap<QString, Benchmark>& benchmarks()
{
    static QMap<QString, Benchmark> all;
    return all;
}

} // namespace

void Report::figure(const QString& what, double value, const QString& unit)
{
    print(what, value, unit, {}, true);
}

void Report::atLeast(const QString& what, double value, const QString& unit, double target)
{
    print(what, value, unit, QString("at least %1").arg(target), value >= target);
}

void Report::atMost(const QString& what, double value, const QString& unit, double target)
{
    print(what, value, unit, QString("at most %1").arg(target), value <= target);
}

void Report::print(const QString& what, double value, const QString& unit, const QString& target, bool met)
{
    m_missed += met ? 0 : 1;
    const QString line =
        QString("  %1 %2 %3").arg(what, -60).arg(value, 10, 'f', value < 100 ? 2 : 0).arg(unit);
    const QString verdict =
        target.isEmpty() ? target : QString(" (%1: %2)").arg(target, met ? "met" : "MISSED");
    QTextStream(stdout) << line << verdict << '\n';
}

double cpuSeconds(const std::function<void()>& work, int runs)
{
    double minimum = std::numeric_limits<double>::infinity();
    for (int run = 0; run < runs; ++run) {
        const std::clock_t start = std::clock();
        work();
        minimum = std::min(minimum, double(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return minimum;
}

bool registerBenchmark(const char* name, Benchmark benchmark)
{
    benchmarks().insert(name, benchmark);
    return true;
}

int runBenchmarks(const QStringList& names)
{
    for (const QString& name : names) {
        if (!benchmarks().contains(name)) {
            QTextStream(stderr) << "There is no benchmark \"" << name
                                << "\". There are: " << benchmarks().keys().join(", ") << ".\n";
            return 2;
        }
    }
    Report report;
    for (const QString& name : names.isEmpty() ? benchmarks().keys() : names) {
        QTextStream(stdout) << name << '\n';
        try {
            benchmarks().value(name)(report);
        } catch (const Error& error) {
            QTextStream(stderr) << error.text() << '\n';
            return 2;
        }
    }
    return report.metAllTargets() ? 0 : 1;
}

} // namespace arcscope::bench
