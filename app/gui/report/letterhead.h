// What is the same on all of one technician's reports: the name, the company, the logo, the paper and the
// sections. It is kept in the user's settings, and never in a site.
#pragma once

#include "core/analysis/report/report_details.h"

namespace arcscope::gui {

analysis::ReportDetails storedLetterhead();
void storeLetterhead(const analysis::ReportDetails& details); // but for the logo

// Takes any picture that Qt reads, and keeps a copy. An empty path removes the logo. Throws an Error.
analysis::Logo chooseLogo(const QString& path);

} // namespace arcscope::gui
