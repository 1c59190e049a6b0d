#include "device/logic/options.h"

#include "core/base/tr.h"

namespace arcscope::logic {

std::vector<source::Option> analyzerOptions()
{
    source::Option rate = source::rateOption(Tr::tr("For a logic analyzer, it also chooses the sample rate"),
                                             Tr::tr("Find by listening"));
    rate.hint = Tr::tr("When the data rate is known, the analyzer can use a lower sample rate.");
    return {rate, source::channelOption(), source::sampleRateOption()};
}

} // namespace arcscope::logic
