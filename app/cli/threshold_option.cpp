#include "app/cli/threshold_option.h"

#include "core/base/tr.h"

namespace arcscope::cli {

void ThresholdOption::declare(Options& options)
{
    QString help = Tr::tr("Change a threshold; may be repeated. The defaults:");
    for (const analysis::ThresholdInfo& info : analysis::thresholdTable())
        help += QString("\n%1=%2: %3").arg(info.key, info.valueIn({}), info.label());
    options.values("--threshold", "NAME=VALUE", help, [this](const QString& text) {
        m_assignments << text;
        over({}); // refuses a bad one here, where the error gets the option's name
    });
}

analysis::Thresholds ThresholdOption::over(const std::optional<site::Site>& site) const
{
    analysis::Thresholds thresholds = site ? site->thresholds : analysis::Thresholds();
    for (const QString& assignment : m_assignments)
        applyThreshold(thresholds, assignment);
    return thresholds;
}

} // namespace arcscope::cli
