// The datasheets' rules, applied to a profile.
#pragma once

#include "core/chip/profile.h"

namespace arcscope::chip {

struct Problem {
    enum class Severity : std::uint8_t { Warning, Error };

    Severity severity = Severity::Error;
    QString code;    // stable, for scripts: "slow-arbitration"
    QString message; // what is wrong, and why
    QString fixTitle;
    std::function<void(Profile&)> fix; // always removes this problem

    bool isError() const { return severity == Severity::Error; }
};

// Errors first.
std::vector<Problem> check(const Profile& profile);

bool isValid(const Profile& profile);

// Throws the first error as an input Error.
void requireValid(const Profile& profile);

} // namespace arcscope::chip
