// libFuzzer's side. ARCSCOPE_FUZZ_TARGET names the target, and its seeds go into ARCSCOPE_FUZZ_CORPUS.

#include "tests/fuzz/target.h"
#include "tests/support/process.h"

#include <QCoreApplication>
#include <QDir>

#include <cstdio>

using namespace arcscope;

namespace {

fuzz::Target chosen;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    static const QCoreApplication application(*argc, *argv);
    const auto found = fuzz::targets().find(qEnvironmentVariable("ARCSCOPE_FUZZ_TARGET"));
    if (found == fuzz::targets().end()) {
        for (const auto& [name, target] : fuzz::targets())
            std::puts(qPrintable(name));
        std::exit(qEnvironmentVariableIsSet("ARCSCOPE_FUZZ_TARGET") ? 2 : 0);
    }
    chosen = found->second;
    if (const QString corpus = qEnvironmentVariable("ARCSCOPE_FUZZ_CORPUS"); !corpus.isEmpty()) {
        for (int number = 0; const QByteArray& seed : chosen.seeds())
            test::writeFile(QDir(corpus).filePath("seed-" + QString::number(++number)), seed);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    chosen.feed({data, size});
    return 0;
}
