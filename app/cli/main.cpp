#include "app/cli/command_line.h"
#include "core/platform/file_system.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    return int(arcscope::cli::runCommandLine(arcscope::platform::programArguments(argc, argv).mid(1)));
}
