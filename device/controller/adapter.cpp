#include "device/controller/adapter.h"

#include "core/base/tr.h"

namespace arcscope::controller {

namespace {

Error explain(AdapterError::Cause cause)
{
    const QString replug = Tr::tr("Unplug it, plug it in again and retry.");
    switch (cause) {
    case AdapterError::Cause::Unplugged:
        return {Error::Kind::Device, Tr::tr("The adapter was unplugged."), Tr::tr("Plug it in again.")};
    case AdapterError::Cause::NoAnswer:
        return {Error::Kind::Device, Tr::tr("The adapter has stopped answering."), replug};
    case AdapterError::Cause::Refused:
        return {Error::Kind::Device, Tr::tr("The adapter refused a command."), replug};
    case AdapterError::Cause::ChipReset: break;
    }
    return {Error::Kind::Device, Tr::tr("The adapter's ARCNET chip was reset."),
            Tr::tr("Check the USB cable and the adapter's power supply.")};
}

} // namespace

AdapterError::AdapterError(Cause cause)
    : Error(explain(cause))
    , m_cause(cause)
{
}

const char* keyword(AdapterError::Cause cause)
{
    constexpr const char* words[] = {"unplugged", "no-answer", "refused", "chip-reset"};
    return words[int(cause)];
}

} // namespace arcscope::controller
