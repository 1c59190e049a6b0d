// QCustomPlot, which needs two of the Qt keywords that this project switches off.
// It is slow to compile and to lint: include it from few source files, last, and never from a header.
#pragma once

#define signals Q_SIGNALS
// NOLINTNEXTLINE(bugprone-macro-parentheses): the first argument is a declaration
#define foreach(variable, container) for (variable : container)
#include <qcustomplot.h>
#undef foreach
#undef signals
