#include "app/cli/one_command.h"

#include "app/cli/capture_runner.h"
#include "core/base/tr.h"

namespace arcscope::cli {

void runOneCommand(const source::SourceOptions& options, const CommandMaker& makeCommand)
{
    std::optional<Error> failure;
    CaptureRunner runner(options, {.plan = {.keepAwake = false}});
    source::CaptureJob& job = runner.job();
    job.acquisition().submit(makeCommand([&] { job.stop(); },
                                         [&](const Error& error) {
                                             failure = error;
                                             job.stop();
                                         }));
    runner.run();
    runner.throwErrors();
    if (failure && runner.wasInterrupted())
        throw Error(Error::Kind::Device, Tr::tr("Interrupted. The adapter is off the ring."));
    if (failure)
        throw Error(*failure);
}

} // namespace arcscope::cli
