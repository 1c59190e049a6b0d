// --report, and the options that say what goes on it.
#pragma once

#include "app/cli/site_options.h"
#include "core/analysis/report/report_details.h"

namespace arcscope::cli {

class ReportOptions {
public:
    void declare(Options& options);
    void declareSections(Options& options);

    bool isWanted() const { return !m_path.isEmpty(); }

    // A report that cannot be written must not come to light only after hours of watching.
    void check(const trace::InputFiles& inputs, const QString& otherOutput = {}) const;

    analysis::ReportDetails details(const SiteOptions& site, const QString& tracePath = {}) const;
    void write(const QString& html, const trace::InputFiles& inputs) const;

private:
    trace::InputFiles withLogo(trace::InputFiles inputs) const;

    QString m_path;
    QString m_logoPath;
    analysis::ReportDetails m_details;
    bool m_hasDetails = false;
};

} // namespace arcscope::cli
