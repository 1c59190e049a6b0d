// What to ask of sigrok-cli, given what the user wants and what `sigrok-cli --show` says of the analyzer.
#pragma once

#include "core/line/samples.h"
#include "device/source/source_options.h"

namespace arcscope::logic {

constexpr auto sigrokProgram = "sigrok-cli";
constexpr auto fx2Driver = "fx2lafw";

struct SigrokRequest {
    // Throws an input Error for a name that is not a driver's, and for a data rate that an FX2 cannot follow.
    explicit SigrokRequest(const source::SourceOptions& options);

    QString driverName() const { return driver.section(':', 0, 0); }
    bool isFx2() const { return driverName() == fx2Driver; }
    QStringList showArguments() const { return {"--driver=" + driver, "--show"}; }

    QString driver; // with its options: "fx2lafw:conn=1.5"
    std::optional<arcnet::DataRate> rate;
    std::optional<double> sampleRate;
    QString channel;
};

struct SigrokPlan {
    QStringList arguments;
    line::SampleInfo info;
    std::size_t unitSize = 1; // the bytes in a sample
};

// Nothing when the text describes no device. Throws an input Error for a sample rate that the device lacks,
// and for one that has no logic channel.
std::optional<SigrokPlan> planSampling(const SigrokRequest& request, const QString& shown);

} // namespace arcscope::logic
