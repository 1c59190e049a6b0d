#include "device/commands/send_command.h"

#include "device/commands/station.h"

namespace arcscope::commands {

namespace {

Task<> sendAndReport(Station& station, arcnet::NodeId destination, Bytes data,
                     std::function<void(const controller::SendOutcome&)> done)
{
    const controller::SendOutcome outcome = co_await station.sender().send(destination, std::move(data));
    done(outcome);
}

} // namespace

Command sendCommand(arcnet::NodeId destination, Bytes data,
                    std::function<void(const controller::SendOutcome&)> done,
                    std::function<void(const Error&)> failed)
{
    auto carryOut = [destination, data = std::move(data), done = std::move(done)](Station& station) {
        return sendAndReport(station, destination, data, done);
    };
    return {scheduler::Priority::Sending, std::move(carryOut), std::move(failed)};
}

} // namespace arcscope::commands
