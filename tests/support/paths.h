// Where tests find the programs, the source tree and the reference recordings.
#pragma once

#include <QFileInfo>
#include <QString>
#include <QTest>

namespace arcscope::test {

QString sourcePath(const QString& relative);
QString programPath(const QString& name);

// A path below ARCSCOPE_REFERENCE_DATA, which is ../shared/data by default.
QString referencePath(const QString& relative);

} // namespace arcscope::test

// Opens a test that reads the reference recordings: it is skipped without them, unless
// ARCSCOPE_REFERENCE_DATA says where they should be.
#define REQUIRE_REFERENCE_DATA()                                                                             \
    do {                                                                                                     \
        if (!QFileInfo::exists(::arcscope::test::referencePath("captures"))) {                               \
            if (qEnvironmentVariableIsSet("ARCSCOPE_REFERENCE_DATA"))                                        \
                QFAIL("ARCSCOPE_REFERENCE_DATA names a folder without the reference recordings.");           \
            QSKIP("The reference recordings are missing. Set ARCSCOPE_REFERENCE_DATA.");                     \
        }                                                                                                    \
    } while (false)
