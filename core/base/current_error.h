// Lets the top of a thread report an exception of any type by the usual route.
#pragma once

#include "core/base/error.h"

namespace arcscope {

// Only inside a catch block. An exception that is not an Error becomes one of kind Device.
Error currentError();

} // namespace arcscope
