// Gives a filter's tokens the shape of a tree. It knows nothing of fields or types.
#pragma once

#include "core/decode/named_field.h"
#include "core/filter/lexer.h"
#include "core/measure/period.h"

namespace arcscope::filter {

// The token says what a node is, and the children are its operands:
//     a && b && c     And: a, b, c             a[0:2]          Ranges: a
//     1 < a < 5       And: 1 < a, a < 5        a#2             Layer: a, 2
//     a in {1, 3..5}  In: a, 1, To: 3, 5       len(a)          Word: a
//     all a > 5       All: a > 5               -a              Minus: a
struct Syntax {
    Token token;
    Place place; // of the whole node
    std::vector<Syntax> children;
    std::vector<measure::TypedTime> rangeStarts; // for a time that ends a range. See clock_time.h
    std::optional<decode::NamedField> field;     // that a word names. See linkFields()

    Symbol symbol() const { return token.symbol; }
};

// Nothing for a blank text. Throws a SyntaxError.
std::optional<Syntax> parse(const QString& text);

// Some bytes of a field, or some layers of a protocol.
struct Range {
    qint64 first = 0;             // counted from the end when negative
    std::optional<qint64> length; // with neither this nor the last, it reaches to the end
    std::optional<qint64> last;
};

// "[2]", "[2:4]", "[2-5]", "[:4]", "[-2:]", and several with commas between. Throws a SyntaxError.
std::vector<Range> parseRanges(const Token& token);

} // namespace arcscope::filter
