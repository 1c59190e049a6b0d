// --from and --to, which limit a command to a period of its trace.
#pragma once

#include "app/cli/command.h"
#include "core/measure/observation.h"

#include <QJsonObject>

namespace arcscope::cli {

class PeriodOptions {
public:
    void declare(Options& options);

    bool isGiven() const { return m_from || m_to; }

    // `first` is the time of the trace's first record. Throws an input Error.
    measure::Period resolve(Timestamp first) const;

private:
    std::optional<measure::TypedTime> m_from;
    std::optional<measure::TypedTime> m_to;
};

// Says what was measured, as "from" and "to" in seconds since 1970.
void insertPeriod(QJsonObject& json, const measure::Observation& observation);

} // namespace arcscope::cli
