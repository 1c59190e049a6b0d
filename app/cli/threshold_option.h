// The --threshold option, as every command has it.
#pragma once

#include "app/cli/command.h"
#include "core/site/site.h"

namespace arcscope::cli {

class ThresholdOption {
public:
    void declare(Options& options);

    bool isGiven() const { return !m_assignments.isEmpty(); }

    // The site's thresholds or else the defaults, with the given ones changed.
    analysis::Thresholds over(const std::optional<site::Site>& site) const;

private:
    QStringList m_assignments;
};

} // namespace arcscope::cli
