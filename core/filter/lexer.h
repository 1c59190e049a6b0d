// Cuts a filter's text into tokens.
#pragma once

#include "core/filter/filter.h"

namespace arcscope::filter {

// An operator's spellings, such as "&&" and "and", are all one symbol.
// clang-format off
enum class Symbol : std::uint8_t {
    Word,      // a field, or a value without quotes: only the types can tell which
    String,    // in double quotes
    Character, // in single quotes
    Ranges,    // in square brackets
    Or, Xor, And, Not,
    Any, All,
    Equal, AllEqual, Unequal, AnyUnequal, Less, LessOrEqual, Greater, GreaterOrEqual, Contains, Matches, In,
    Mask, Plus, Minus, Times, Divide, Remainder,
    Layer, Comma, To, OpenParenthesis, CloseParenthesis, OpenBrace, CloseBrace,
    End,
};
// clang-format on

constexpr bool isComparison(Symbol symbol)
{
    return symbol >= Symbol::Equal && symbol <= Symbol::Matches;
}

struct Token {
    Symbol symbol = Symbol::End;
    Place place;
    QString text;      // as typed
    std::string bytes; // what stands between quotes, in UTF-8 and with its escapes resolved
};

// The last token is End. Throws a SyntaxError.
std::vector<Token> tokenize(const QString& text);

bool isWordCharacter(QChar character);

} // namespace arcscope::filter
