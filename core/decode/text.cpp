#include "core/decode/text.h"

#include "core/base/language.h"
#include "core/base/tr.h"

#include "core/base/printable.h"
#include <charconv>

namespace arcscope::decode {

namespace {

void appendDigits(std::string& out, std::uint64_t number, int base, std::size_t minDigits)
{
    char digits[20];
    const auto count = std::size_t(std::to_chars(digits, std::end(digits), number, base).ptr - digits);
    if (count < minDigits)
        out.append(minDigits - count, '0');
    out.append(digits, count);
}

} // namespace

void appendDecimal(std::string& out, std::uint64_t number, std::size_t minDigits)
{
    appendDigits(out, number, 10, minDigits);
}

void appendHex(std::string& out, std::uint64_t number, std::size_t minDigits)
{
    appendDigits(out, number, 16, minDigits);
}

void appendHexBytes(std::string& out, ByteView bytes, char separator)
{
    constexpr std::string_view digits = "0123456789abcdef";
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (separator != '\0' && i > 0)
            out += separator;
        out += digits[bytes[i] >> 4];
        out += digits[bytes[i] & 0x0F];
    }
}

void appendIpv4(std::string& out, std::uint64_t address)
{
    appendDecimal(out, address >> 24 & 0xFF);
    for (const int shift : {16, 8, 0})
        appendDecimal(out += '.', address >> shift & 0xFF);
}

void appendSpelledOut(std::string& out, std::string_view text)
{
    if (std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; }))
        out += text;
    else
        out += spelledOut(QString::fromUtf8(text.data(), qsizetype(text.size()))).toStdString();
}

const std::string& Phrase::pattern() const
{
    if (InEnglish::isActive())
        return m_english;
    std::call_once(m_lookedUp, [this] { m_translated = Tr::tr(m_english.c_str()).toStdString(); });
    return m_translated;
}

void Phrase::append(std::string& out, std::initializer_list<std::string_view> arguments) const
{
    const std::string& words = pattern();
    for (std::size_t i = 0; i < words.size(); ++i) {
        const auto argument = std::size_t(words[i + 1] - '1');
        if (words[i] == '%' && argument < arguments.size()) {
            out += arguments.begin()[argument];
            ++i;
        } else {
            out += words[i];
        }
    }
}

} // namespace arcscope::decode
