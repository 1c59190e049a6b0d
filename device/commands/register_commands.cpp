#include "device/commands/register_commands.h"

#include "core/base/tr.h"
#include "device/commands/station.h"

namespace arcscope::commands {

namespace {

template <typename Result, typename Done>
Task<> thenReport(Task<Result> task, Done done)
{
    if constexpr (std::is_void_v<Result>) {
        co_await task;
        done();
    } else {
        const Result result = co_await task;
        done(result);
    }
}

template <typename Start, typename Done>
Command commandFor(Start start, Done done, FailureHandler failed)
{
    auto carryOut = [start, done = std::move(done)](Station& station) {
        return thenReport(start(station), done);
    };
    return {scheduler::Priority::Editing, std::move(carryOut), std::move(failed)};
}

Task<editor::ChipState> lookAtChip(Station& station, NextId nextId)
{
    // The diagnostic bits come from the line watch, which must have had a look of its own.
    controller::Context& context = station.context();
    const controller::Diagnostics& seen = context.chip.diagnostics();
    const controller::Diagnostics::Mark mark = seen.mark();
    co_await context.scheduler.until([&] { return seen.mark() > mark + 1; }, context.now() + 200ms);
    if (nextId == NextId::Read)
        co_await station.editor().readNextId();
    co_return co_await station.editor().look();
}

Task<Bytes> lookAtRam(Station& station)
{
    if (!station.isPassive()) {
        throw Error(Error::Kind::Input,
                    Tr::tr("The RAM cannot be read while the adapter's firmware uses its pointer."),
                    Tr::tr("Use passive mode."));
    }
    return station.receiver().readRam();
}

} // namespace

Command lookCommand(NextId nextId, StateHandler done, FailureHandler failed)
{
    return commandFor([=](Station& station) { return lookAtChip(station, nextId); }, std::move(done),
                      std::move(failed));
}

Command editCommand(const editor::Edit& edit, editor::Consent consent,
                    std::function<void(const editor::EditOutcome&)> done, FailureHandler failed)
{
    return commandFor([=](Station& station) { return station.editor().apply(edit, consent); },
                      std::move(done), std::move(failed));
}

Command chipCommand(std::uint8_t command, editor::Consent consent, std::function<void()> done,
                    FailureHandler failed)
{
    return commandFor([=](Station& station) { return station.editor().command(command, consent); },
                      std::move(done), std::move(failed));
}

Command resetCommand(editor::Consent consent, std::function<void()> done, FailureHandler failed)
{
    return commandFor([=](Station& station) { return station.editor().reset(consent); }, std::move(done),
                      std::move(failed));
}

Command ramCommand(std::function<void(const Bytes&)> done, FailureHandler failed)
{
    return commandFor(lookAtRam, std::move(done), std::move(failed));
}

} // namespace arcscope::commands
