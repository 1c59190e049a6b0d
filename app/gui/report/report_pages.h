// A report on paper, laid out from the same HTML as the web page. The preview and the PDF have the same
// pages. For any thread.
#pragma once

#include "core/analysis/comparison/comparison.h"
#include "core/analysis/report/report_details.h"

#include <QImage>

#include <memory>

namespace arcscope::gui {

// One of the two.
struct ReportContent {
    std::shared_ptr<const analysis::Diagnosis> diagnosis;
    std::shared_ptr<const analysis::Comparison> comparison;
};

QByteArray pdfReport(const ReportContent& content, const analysis::ReportDetails& details);
QByteArray webReport(const ReportContent& content, const analysis::ReportDetails& details);

struct PagePictures {
    std::vector<QImage> pages; // the first ones
    int count = 0;             // of all
};

PagePictures picturesOfPages(const ReportContent& content, const analysis::ReportDetails& details, int width,
                             int most);

} // namespace arcscope::gui
