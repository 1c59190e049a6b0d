// Bounds how much of something is recorded: a reserve that is used up, and slowly fills again.
#pragma once

#include "core/base/time.h"

namespace arcscope::line {

class Allowance {
public:
    Allowance(double reserve, double perSecond)
        : m_reserve(reserve)
        , m_perSecond(perSecond)
        , m_left(reserve)
    {
    }

    bool has(double amount, Duration now)
    {
        m_left = std::min(m_reserve, m_left + m_perSecond * toSeconds(now - std::exchange(m_asked, now)));
        return m_left >= amount;
    }

    // False, and nothing is taken, when there is not so much left.
    bool take(double amount, Duration now)
    {
        const bool isEnough = has(amount, now);
        m_left -= isEnough ? amount : 0;
        return isEnough;
    }

private:
    double m_reserve;
    double m_perSecond;
    double m_left;
    Duration m_asked{};
};

} // namespace arcscope::line
