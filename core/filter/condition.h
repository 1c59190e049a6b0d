// The parts of a compiled filter that say yes or no to a record.
#pragma once

#include "core/filter/term.h"

namespace arcscope::filter {

using Condition = std::function<bool(const decode::Dissection&)>;

// How many of a term's values must pass. A term with no value fails either way.
enum class Quantifier : std::uint8_t { Any, All };

// Both ends belong to it.
struct Interval {
    TermPointer first;
    TermPointer last;
};

// The relation that holds when the two sides change places.
Symbol mirrored(Symbol relation);

Condition joined(Symbol joint, std::vector<Condition> parts); // And, Or or Xor
Condition negated(Condition condition);

Condition isPresent(TermPointer term);
Condition isNonZero(TermPointer term);

// The relation is one of those from Equal to Contains.
Condition related(Quantifier quantifier, const TermPointer& left, Symbol relation, const TermPointer& right,
                  Kind kind);

// The same for an unsigned field and a constant. That is the commonest test, and this form is the fastest.
Condition relatedToNumber(Quantifier quantifier, decode::Field field, Symbol relation, std::uint64_t number);

Condition isInside(Quantifier quantifier, TermPointer term, std::vector<Interval> set, Kind kind);
Condition isOutside(Quantifier quantifier, TermPointer term, std::vector<Interval> set, Kind kind);

// The pattern is a String token with a Perl-compatible regular expression. Throws a SyntaxError.
Condition matchesPattern(Quantifier quantifier, TermPointer term, const Token& pattern, Kind kind);

} // namespace arcscope::filter
