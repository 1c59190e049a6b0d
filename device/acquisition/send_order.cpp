#include "device/acquisition/send_order.h"

#include "device/acquisition/attachment.h"

namespace arcscope::acquisition {

namespace {

Task<> sendAndReport(Attachment& attachment, arcnet::NodeId destination, Bytes data,
                     std::function<void(const controller::SendOutcome&)> done)
{
    const controller::SendOutcome outcome = co_await attachment.sender().send(destination, std::move(data));
    done(outcome);
}

} // namespace

Order sendOrder(arcnet::NodeId destination, Bytes data,
                std::function<void(const controller::SendOutcome&)> done,
                std::function<void(const Error&)> failed)
{
    auto carryOut = [destination, data = std::move(data), done = std::move(done)](Attachment& attachment) {
        return sendAndReport(attachment, destination, data, done);
    };
    return {scheduler::Priority::Sending, std::move(carryOut), std::move(failed)};
}

} // namespace arcscope::acquisition
