#include "app/cli/one_order.h"

#include "app/cli/acquisition_runner.h"
#include "core/base/tr.h"

namespace arcscope::cli {

namespace {

class NoTrace final : public trace::RecordSink {
    void addPacket(Timestamp /*time*/, arcnet::NodeId /*source*/, arcnet::NodeId /*destination*/,
                   ByteView /*data*/) override
    {
    }
    void addEvent(Timestamp /*time*/, const trace::Event& /*event*/) override { }
};

} // namespace

void runOneOrder(const acquisition::AttachOptions& options, const OrderMaker& makeOrder)
{
    AcquisitionRunner runner(options);
    acquisition::Acquisition& acquisition = runner.acquisition();
    std::optional<Error> failure;
    acquisition.submit(makeOrder([&] { acquisition.stop(); },
                                 [&](const Error& error) {
                                     failure = error;
                                     acquisition.stop();
                                 }));
    NoTrace sink;
    runner.run([&] { acquisition.run(sink); });
    if (failure && runner.wasInterrupted())
        throw Error(Error::Kind::Device, Tr::tr("Interrupted. The adapter is off the ring."));
    if (failure)
        throw Error(*failure);
}

} // namespace arcscope::cli
