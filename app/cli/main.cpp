#include "app/cli/command_line.h"
#include "core/platform/file_system.h"
#include "core/platform/standard_streams.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    arcscope::platform::reserveStandardStreams();
    const QCoreApplication application(argc, argv);
    return int(arcscope::cli::runCommandLine(arcscope::platform::programArguments(argc, argv).mid(1)));
}
