// The report's first page, for someone who has never seen Arcscope: the state, what was found, what was done
// and what is recommended. It takes only the summary and the action of a finding, which are written for them.
#pragma once

#include "core/analysis/diagnosis.h"
#include "core/analysis/report/report_details.h"

#include <span>

namespace arcscope::analysis {

constexpr std::size_t maxMarkersOnFirstPage = 4;

QString customerPage(const Diagnosis& diagnosis, const ReportDetails& details);
QString markerTable(std::span<const Marker> markers, const CaptureFacts& recording);

} // namespace arcscope::analysis
