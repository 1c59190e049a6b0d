// The customer's report on A4 pages, laid out from the same HTML. For any thread.
#pragma once

#include "core/analysis/diagnosis.h"

namespace arcscope::gui {

QByteArray pdfReport(const analysis::Diagnosis& diagnosis, const QString& subject);

} // namespace arcscope::gui
