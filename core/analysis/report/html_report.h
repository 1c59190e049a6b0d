// The reports: each is one HTML file that needs no other, and runs no script.
#pragma once

#include "core/analysis/report/figures.h"
#include "core/analysis/report/report_details.h"

#include <functional>

namespace arcscope::analysis {

struct Comparison;

// Gives the markup that stands for a figure.
using FigureMarkup = std::function<QString(Figure)>;

// The customer's page, and then the evidence and the method. Without `markupOf` it is for a browser, and its
// figures are SVG. With it, it is for Qt's own text layout, from which the window makes a PDF.
QString htmlReport(const Diagnosis& diagnosis, const ReportDetails& details,
                   const FigureMarkup& markupOf = {});
QString reportHeading(const Diagnosis& diagnosis);

// comparison_report.cpp
QString htmlReport(const Comparison& comparison, const ReportDetails& details, bool isForBrowser = true);
QString reportHeading(const Comparison& comparison);

} // namespace arcscope::analysis
