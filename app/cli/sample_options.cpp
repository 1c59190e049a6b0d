#include "app/cli/sample_options.h"

#include "core/base/tr.h"
#include "device/source/option.h"

namespace arcscope::cli {

void declareSampleOptions(Options& options, line::SampleOptions& target, const QString& rateHelp)
{
    options.value(
        "--channel", "CHANNEL",
        Tr::tr("For sample files, the line's channel: a number from 0, or a name. Detected by default"),
        [&](const QString& text) { target.choice.channel = source::isAutomatic(text) ? QString() : text; });
    options.value(
        "--rate", "RATE",
        rateHelp.isEmpty() ? Tr::tr("For sample files, the line's data rate. Detected by default") : rateHelp,
        [&](const QString& text) {
            target.choice.rate =
                source::isAutomatic(text) ? std::nullopt : std::optional(arcnet::parseDataRate(text));
        });
    options.value("--sample-rate", "RATE",
                  Tr::tr("The file holds raw samples at this rate, one byte per sample: 2MHz"),
                  [&](const QString& text) { target.sampleRate = line::parseSampleRate(text); });
}

} // namespace arcscope::cli
