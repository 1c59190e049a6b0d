#include "device/source/source.h"

#include "core/base/tr.h"

namespace arcscope::source {

// NOLINTNEXTLINE(performance-unnecessary-value-param): other sources keep the command
void Source::submit(commands::Command command)
{
    if (command.failed)
        command.failed(Error(Error::Kind::Input, Tr::tr("This source only listens, and takes no commands.")));
}

SelfTestReport Source::selfTest(const std::stop_token& /*stop*/,
                                const std::function<void(const QString&)>& /*progress*/)
{
    throw Error(Error::Kind::Input, Tr::tr("This source has no self-test."));
}

} // namespace arcscope::source
