#include "app/cli/command_line.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    return int(arcscope::cli::runCommandLine(QCoreApplication::arguments().mid(1)));
}
