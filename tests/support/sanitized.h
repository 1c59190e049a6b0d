// Whether a sanitizer is built in. Such a program reserves terabytes, and is about ten times slower.
#pragma once

namespace arcscope::test {

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr bool sanitized = true;
#else
constexpr bool sanitized = false;
#endif

} // namespace arcscope::test
