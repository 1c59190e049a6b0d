// What a benchmark is. To add one, put a file in this folder that ends in ARCSCOPE_BENCH("name", function).
#pragma once

#include <QString>

#include <functional>

namespace arcscope::bench {

// Prints one figure to a line, and remembers whether a target was missed.
class Report {
public:
    void figure(const QString& what, double value, const QString& unit);
    void atLeast(const QString& what, double value, const QString& unit, double target);
    void atMost(const QString& what, double value, const QString& unit, double target);

    bool metAllTargets() const { return m_missed == 0; }

private:
    void print(const QString& what, double value, const QString& unit, const QString& target, bool met);

    int m_missed = 0;
};

// The least processor time, over all threads, that one of the runs took. Unlike the wall clock,
// it holds up on a busy machine.
double cpuSeconds(const std::function<void()>& work, int runs = 3);

using Benchmark = void (*)(Report&);
bool registerBenchmark(const char* name, Benchmark benchmark);

// Runs those named, or all. Returns 1 when a target was missed, and 2 for an unknown name or a failure.
int runBenchmarks(const QStringList& names);

} // namespace arcscope::bench

#define ARCSCOPE_BENCH(name, function)                                                                       \
    static const bool function##IsRegistered = ::arcscope::bench::registerBenchmark(name, function);
