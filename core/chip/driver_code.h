// The C files for a board: the start-up code, and a small driver with its header. The driver's source is the
// same for every profile, and takes its settings from the header. Both are in resources/driver.
#pragma once

#include "core/chip/profile.h"

namespace arcscope::chip {

enum class CodeFile : std::uint8_t { StartUp, Header, Driver };

inline constexpr std::array allCodeFiles{CodeFile::StartUp, CodeFile::Header, CodeFile::Driver};

QString fileName(CodeFile file); // "arcnet.h"

// C99, and plain ASCII. Throws an input Error for a profile that breaks a rule.
QString generate(CodeFile file, const Profile& profile);

} // namespace arcscope::chip
