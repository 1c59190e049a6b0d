#include "device/commands/map_command.h"

#include "core/base/tr.h"
#include "device/commands/station.h"

namespace arcscope::commands {

namespace {

Task<> awaitMap(Station& station,
                std::function<void(const controller::NetworkMap&, const controller::Ring&)> done)
{
    const controller::Mapper& mapper = station.mapper();
    controller::Context& context = station.context();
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

Command mapCommand(std::function<void(const controller::NetworkMap&, const controller::Ring&)> done,
                   std::function<void(const Error&)> failed)
{
    auto carryOut = [done = std::move(done)](Station& station) { return awaitMap(station, done); };
    return {scheduler::Priority::Mapping, std::move(carryOut), std::move(failed)};
}

} // namespace arcscope::commands
