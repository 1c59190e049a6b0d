// The report for the customer: one HTML file that needs no other, and runs no script.
#pragma once

#include "core/analysis/report/figures.h"

#include <functional>

namespace arcscope::analysis {

// Gives the markup that stands for a figure.
using FigureMarkup = std::function<QString(Figure)>;

// The subject is what was measured, such as the trace's name. Figures are SVG by default. The rest keeps to
// the HTML that Qt's own text layout understands, from which the window makes a PDF.
QString htmlReport(const Diagnosis& diagnosis, const QString& subject, const FigureMarkup& markupOf = {});

} // namespace arcscope::analysis
