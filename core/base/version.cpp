#include "core/base/version.h"

namespace arcscope {

const char* version()
{
    return ARCSCOPE_VERSION;
}

} // namespace arcscope
