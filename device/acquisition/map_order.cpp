#include "device/acquisition/map_order.h"

#include "core/base/tr.h"
#include "device/acquisition/attachment.h"

namespace arcscope::acquisition {

namespace {

Task<> awaitMap(Attachment& attachment,
                std::function<void(const controller::NetworkMap&, const controller::Ring&)> done)
{
    const controller::Mapper& mapper = attachment.mapper();
    controller::Context& context = attachment.context();
    context.journal.activity(Tr::tr("Mapping the ring"), {});
    // An adapter that is about to join will change the ring, so its map is the one made afterwards.
    const auto isFinal = [&] {
        return mapper.map()
            && (mapper.map()->asMember || !context.ring.transmitter || !carriesTokens(context.ring));
    };
    co_await context.scheduler.until([&] { return isFinal() || mapper.obstacle(); });
    context.journal.activity({}, {});
    if (mapper.obstacle())
        throw Error(*mapper.obstacle());
    done(*mapper.map(), context.ring);
}

} // namespace

Order mapOrder(std::function<void(const controller::NetworkMap&, const controller::Ring&)> done,
               std::function<void(const Error&)> failed)
{
    auto carryOut = [done = std::move(done)](Attachment& attachment) { return awaitMap(attachment, done); };
    return {scheduler::Priority::Mapping, std::move(carryOut), std::move(failed)};
}

} // namespace arcscope::acquisition
