#include "device/acquisition/register_orders.h"

#include "core/base/tr.h"
#include "device/acquisition/attachment.h"

namespace arcscope::acquisition {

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
Order orderFor(Start start, Done done, FailureHandler failed)
{
    auto carryOut = [start, done = std::move(done)](Attachment& attachment) {
        return thenReport(start(attachment), done);
    };
    return {scheduler::Priority::Editing, std::move(carryOut), std::move(failed)};
}

Task<editor::ChipState> lookAtChip(Attachment& attachment, NextId nextId)
{
    // The diagnostic bits come from the line watch, which must have had a look of its own.
    controller::Context& context = attachment.context();
    const controller::Diagnostics& seen = context.chip.diagnostics();
    const controller::Diagnostics::Mark mark = seen.mark();
    co_await context.scheduler.until([&] { return seen.mark() > mark + 1; }, context.now() + 200ms);
    if (nextId == NextId::Read)
        co_await attachment.editor().readNextId();
    co_return co_await attachment.editor().look();
}

Task<Bytes> lookAtRam(Attachment& attachment)
{
    if (attachment.mode() != Mode::Passive) {
        throw Error(Error::Kind::Input,
                    Tr::tr("The RAM cannot be read while the adapter's firmware uses its pointer."),
                    Tr::tr("Use passive mode."));
    }
    return attachment.receiver().readRam();
}

} // namespace

Order lookOrder(NextId nextId, StateHandler done, FailureHandler failed)
{
    return orderFor([=](Attachment& attachment) { return lookAtChip(attachment, nextId); }, std::move(done),
                    std::move(failed));
}

Order editOrder(const editor::Edit& edit, editor::Consent consent,
                std::function<void(const editor::EditOutcome&)> done, FailureHandler failed)
{
    return orderFor([=](Attachment& attachment) { return attachment.editor().apply(edit, consent); },
                    std::move(done), std::move(failed));
}

Order commandOrder(std::uint8_t command, editor::Consent consent, std::function<void()> done,
                   FailureHandler failed)
{
    return orderFor([=](Attachment& attachment) { return attachment.editor().command(command, consent); },
                    std::move(done), std::move(failed));
}

Order resetOrder(editor::Consent consent, std::function<void()> done, FailureHandler failed)
{
    return orderFor([=](Attachment& attachment) { return attachment.editor().reset(consent); },
                    std::move(done), std::move(failed));
}

Order ramOrder(std::function<void(const Bytes&)> done, FailureHandler failed)
{
    return orderFor(lookAtRam, std::move(done), std::move(failed));
}

} // namespace arcscope::acquisition
