// Small pieces of UTF-8, appended without going through QString.
#pragma once

#include "core/base/bytes.h"

#include <mutex>
#include <string>

namespace arcscope::decode {

void appendDecimal(std::string& out, std::uint64_t number, std::size_t minDigits = 1);
void appendHex(std::string& out, std::uint64_t number, std::size_t minDigits = 1);
void appendHexBytes(std::string& out, ByteView bytes, char separator = '\0');
void appendIpv4(std::string& out, std::uint64_t address);

// As spelledOut() in printable.h. What is not UTF-8 is replaced.
void appendSpelledOut(std::string& out, std::string_view text);

// A pattern with %1 to %9 in it, marked with QT_TR_NOOP. Keep it in a static, so that its translation
// is looked up only once.
class Phrase {
public:
    explicit Phrase(const char* english)
        : m_english(english)
    {
    }

    void append(std::string& out, std::initializer_list<std::string_view> arguments = {}) const;

    const std::string& pattern() const; // in the language that this thread speaks

private:
    std::string m_english;
    mutable std::string m_translated;
    mutable std::once_flag m_lookedUp;
};

} // namespace arcscope::decode
