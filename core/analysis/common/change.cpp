#include "core/analysis/common/change.h"

#include "core/base/tr.h"

#include <cmath>

namespace arcscope::analysis {

namespace {

// That at most so many of all incidents fall into a given share of the time, if their rate never changed.
double chanceOfAtMost(std::uint64_t few, std::uint64_t all, double share)
{
    const auto n = double(all);
    if (all > 500) // the normal approximation
        return std::erfc((n * share - double(few) - 0.5) / std::sqrt(2 * n * share * (1 - share))) / 2;
    double chance = 0;
    double ways = 1;
    for (std::uint64_t i = 0; i <= few; ++i) {
        const auto k = double(i);
        chance += ways * std::pow(share, k) * std::pow(1 - share, n - k);
        ways *= (n - k) / (k + 1);
    }
    return chance;
}

} // namespace

QString keyword(Change change)
{
    constexpr const char* words[] = {"same", "better", "worse", "unclear"};
    return words[int(change)];
}

QString describe(Change change)
{
    const QString words[] = {Tr::tr("No change"), Tr::tr("Better"), Tr::tr("Worse"), Tr::tr("Not clear")};
    return words[int(change)];
}

Change changeOfRate(FaultCount before, FaultCount after)
{
    constexpr double byChance = 0.05;
    const std::uint64_t all = before.faults + after.faults;
    if (all == 0)
        return Change::Same;
    if (before.observed == 0ns || after.observed == 0ns)
        return Change::Unclear;
    const double shareAfter =
        toSeconds(after.observed) / (toSeconds(before.observed) + toSeconds(after.observed));
    if (chanceOfAtMost(after.faults, all, shareAfter) < byChance)
        return Change::Better;
    return chanceOfAtMost(before.faults, all, 1 - shareAfter) < byChance ? Change::Worse : Change::Unclear;
}

} // namespace arcscope::analysis
