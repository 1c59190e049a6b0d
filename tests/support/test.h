// What every test file includes: Qt Test, and the macro that enters a test class in its program.
#pragma once

#include "core/base/error.h"

#include <QTest>

#include <functional>
#include <memory>

namespace arcscope::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

bool registerTest(const char* className, TestFactory factory);

// Runs the class named by argv[1] (as FooBarTest or foo_bar_test), or all of them.
// Further arguments go to Qt Test.
int runTests(int argc, char** argv);

// The message of the Error that the action throws, or an empty string when it throws none.
QString errorOf(const std::function<void()>& action);

} // namespace arcscope::test

// The class is a name here, so it cannot go in parentheses.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define ARCSCOPE_TEST(Class)                                                                                 \
    static const bool registered##Class =                                                                    \
        ::arcscope::test::registerTest(#Class, [] { return std::make_unique<Class>(); });
// NOLINTEND(bugprone-macro-parentheses)

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString whole = QString().append(text);                                                        \
        QVERIFY2(whole.contains(part), qPrintable("The text was: " + whole));                                \
    } while (false)
