#include "tests/bench/bench.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    return arcscope::bench::runBenchmarks(QCoreApplication::arguments().mid(1));
}
