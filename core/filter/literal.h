// Reads a value that is written out in a filter. What it means depends on what it is compared with:
// 10 is ten beside a number, and the byte 0x10 beside bytes.
#pragma once

#include "core/filter/datum.h"
#include "core/filter/lexer.h"

namespace arcscope::filter {

using Literal = std::variant<std::int64_t, std::uint64_t, double, std::string>;

// Throws a SyntaxError.
Literal readLiteral(const Token& token, const Type& type, const NameSource& nodes);

// The number that an enumeration's name stands for. Case, spaces and hyphens do not matter.
std::optional<std::int64_t> namedValue(const QString& name, const Type& type);

// For digits that are compared with bytes, and may be meant as a decimal number. Empty for any other text.
QString hintOnDecimal(const QString& text, const Type& type);

// The first and last address of "10.0.0.0/8" or "fe80::/10"; nothing for a token of any other form.
std::optional<std::pair<Literal, Literal>> readSubnet(const Token& token, const Type& type);

} // namespace arcscope::filter
