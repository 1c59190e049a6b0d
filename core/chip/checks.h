// The datasheets' rules, applied to a profile.
#pragma once

#include "core/chip/consequences.h"

namespace arcscope::chip {

struct Problem {
    enum class Severity : std::uint8_t { Warning, Error };

    Severity severity = Severity::Error;
    QString code;    // stable, for scripts: "slow-arbitration"
    QString message; // what is wrong, and why
    QString fixTitle;
    std::function<void(Profile&)> fix; // removes this problem; empty where the remedy is not in the profile

    bool isError() const { return severity == Severity::Error; }
};

// Errors first. With a load, also what keeps such a ring from working.
std::vector<Problem> check(const Profile& profile, std::optional<Load> load = {});

// Only the latter.
std::vector<Problem> checkLoad(const Profile& profile, Load load);

bool isValid(const Profile& profile, std::optional<Load> load = {});

// Throws the first error as an input Error.
void requireValid(const Profile& profile);

} // namespace arcscope::chip
