#include "core/base/current_error.h"

#include "core/base/tr.h"

namespace arcscope {

Error currentError()
{
    const QString report = Tr::tr("This is a fault in Arcscope. Please report it.");
    try {
        throw;
    } catch (const Error& error) {
        return error;
    } catch (const std::bad_alloc&) {
        return {Error::Kind::Device, Tr::tr("The PC has run out of memory.")};
    } catch (const std::exception& failure) {
        return {Error::Kind::Device,
                Tr::tr("An unexpected error occurred: %1.").arg(QString::fromLocal8Bit(failure.what())),
                report};
    } catch (...) {
        return {Error::Kind::Device, Tr::tr("An unexpected error occurred."), report};
    }
}

} // namespace arcscope
