// The program's version, as set in the top CMakeLists.txt.
#pragma once

namespace arcscope {

const char* version();

} // namespace arcscope
