#include "core/filter/condition.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace arcscope::filter {

namespace {

using decode::Dissection;

template <class Test>
bool holdsFor(Quantifier quantifier, const Term& term, const Dissection& record, const Test& test)
{
    if (quantifier == Quantifier::Any)
        return term.any(record, test);
    bool present = false;
    const bool anyFails = term.any(record, [&](const Datum& datum) {
        present = true;
        return !test(datum);
    });
    return present && !anyFails;
}

bool suits(std::partial_ordering order, Symbol relation)
{
    switch (relation) {
    case Symbol::Less: return std::is_lt(order);
    case Symbol::LessOrEqual: return std::is_lteq(order);
    case Symbol::Greater: return std::is_gt(order);
    case Symbol::GreaterOrEqual: return std::is_gteq(order);
    case Symbol::Unequal:
    case Symbol::AnyUnequal: return std::is_neq(order);
    default: return std::is_eq(order);
    }
}

bool relationHolds(const Datum& left, Symbol relation, const Datum& right, Kind kind)
{
    if (relation == Symbol::Contains) {
        const std::string_view part = std::get<std::string_view>(right);
        return !part.empty() && std::get<std::string_view>(left).find(part) != std::string_view::npos;
    }
    return suits(compare(left, right, kind), relation);
}

Condition setCondition(Quantifier quantifier, TermPointer term, std::vector<Interval> set, Kind kind,
                       bool inside)
{
    return [=, term = std::move(term), set = std::move(set)](const Dissection& record) {
        return holdsFor(quantifier, *term, record, [&](const Datum& datum) {
            const auto stands = [&](Symbol relation, const Term& bound) {
                return bound.any(
                    record, [&](const Datum& other) { return relationHolds(datum, relation, other, kind); });
            };
            return inside == std::ranges::any_of(set, [&](const Interval& interval) {
                       if (interval.first == interval.last)
                           return stands(Symbol::Equal, *interval.first);
                       return stands(Symbol::GreaterOrEqual, *interval.first)
                           && stands(Symbol::LessOrEqual, *interval.last);
                   });
        });
    };
}

// QRegularExpression reads characters, and would take the bytes 0xCD and 0xED for two cases of one letter.
// So bytes above ASCII move to Unicode's private area, in the subject and in the pattern alike.
constexpr char16_t privateArea = 0xE000;

QString bytesAsCharacters(std::string_view bytes)
{
    QString characters(qsizetype(bytes.size()), Qt::Uninitialized);
    std::ranges::transform(bytes, characters.begin(),
                           [](std::uint8_t byte) { return QChar(byte < 0x80 ? byte : privateArea + byte); });
    return characters;
}

QString patternForBytes(std::string_view pattern)
{
    // The first group passes over pairs of backslashes.
    static const QRegularExpression highByte(R"((?<!\\)((?:\\\\)*)\\x(?|([89a-fA-F]\w)|\{([89a-fA-F]\w)\}))");
    return bytesAsCharacters(pattern).replace(highByte, R"(\1\x{E0\2})");
}

} // namespace

Symbol mirrored(Symbol relation)
{
    switch (relation) {
    case Symbol::Less: return Symbol::Greater;
    case Symbol::LessOrEqual: return Symbol::GreaterOrEqual;
    case Symbol::Greater: return Symbol::Less;
    case Symbol::GreaterOrEqual: return Symbol::LessOrEqual;
    default: return relation;
    }
}

Condition joined(Symbol joint, std::vector<Condition> parts)
{
    return [joint, parts = std::move(parts)](const Dissection& record) {
        const auto holds = [&](const Condition& part) { return part(record); };
        if (joint == Symbol::Xor)
            return std::ranges::count_if(parts, holds) % 2 == 1;
        return joint == Symbol::And ? std::ranges::all_of(parts, holds) : std::ranges::any_of(parts, holds);
    };
}

Condition negated(Condition condition)
{
    return [condition = std::move(condition)](const Dissection& record) { return !condition(record); };
}

Condition isPresent(TermPointer term)
{
    return [term = std::move(term)](const Dissection& record) {
        return term->any(record, [](const Datum&) { return true; });
    };
}

Condition isNonZero(TermPointer term)
{
    return [term = std::move(term)](const Dissection& record) {
        return term->any(record, [](const Datum& datum) {
            const auto* bytes = std::get_if<std::string_view>(&datum);
            return bytes ? bytes->find_first_not_of('\0') != std::string_view::npos : toReal(datum) != 0;
        });
    };
}

Condition related(Quantifier quantifier, const TermPointer& left, Symbol relation, const TermPointer& right,
                  Kind kind)
{
    return [=](const Dissection& record) {
        return holdsFor(quantifier, *left, record, [&](const Datum& first) {
            return holdsFor(quantifier, *right, record, [&](const Datum& second) {
                return relationHolds(first, relation, second, kind);
            });
        });
    };
}

Condition relatedToNumber(Quantifier quantifier, decode::Field field, Symbol relation, std::uint64_t number)
{
    return [=](const Dissection& record) {
        bool holds = false;
        for (const decode::Value& value : record.values()) {
            if (value.field != field)
                continue;
            holds = suits(value.number <=> number, relation);
            if (holds == (quantifier == Quantifier::Any))
                break;
        }
        return holds;
    };
}

Condition isInside(Quantifier quantifier, TermPointer term, std::vector<Interval> set, Kind kind)
{
    return setCondition(quantifier, std::move(term), std::move(set), kind, true);
}

Condition isOutside(Quantifier quantifier, TermPointer term, std::vector<Interval> set, Kind kind)
{
    return setCondition(quantifier, std::move(term), std::move(set), kind, false);
}

Condition matchesPattern(Quantifier quantifier, TermPointer term, const Token& pattern, Kind kind)
{
    const bool isText = kind == Kind::Text;
    // The limit ends a pattern that backtracks without end, in about a millisecond a record.
    const QRegularExpression expression(
        "(*LIMIT_MATCH=1000000)"
            + (isText ? QString::fromStdString(pattern.bytes) : patternForBytes(pattern.bytes)),
        QRegularExpression::CaseInsensitiveOption);
    if (!expression.isValid())
        throw SyntaxError(pattern.place,
                          Tr::tr("This is not a regular expression: %1.").arg(expression.errorString()));
    return [=, term = std::move(term)](const Dissection& record) {
        return holdsFor(quantifier, *term, record, [&](const Datum& datum) {
            const std::string_view bytes = std::get<std::string_view>(datum);
            const QString subject = isText ? QString::fromUtf8(bytes) : bytesAsCharacters(bytes);
            return expression.match(subject).hasMatch();
        });
    };
}

} // namespace arcscope::filter
