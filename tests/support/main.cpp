#include "tests/support/test.h"

#ifdef QT_WIDGETS_LIB
#include <QApplication>
#else
#include <QCoreApplication>
#endif

int main(int argc, char** argv)
{
#ifdef QT_WIDGETS_LIB
    if (qEnvironmentVariableIsEmpty("ARCSCOPE_TEST_ON_SCREEN"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
#else
    const QCoreApplication application(argc, argv);
#endif
    QCoreApplication::setApplicationName("arcscope");
    return arcscope::test::runTests(argc, argv);
}
