#include "core/filter/time_limits.h"

#include "core/filter/clock_time.h"
#include "core/filter/condition.h"
#include "core/filter/operand.h"

namespace arcscope::filter {

namespace {

std::optional<Symbol> opposite(Symbol relation)
{
    switch (relation) {
    case Symbol::Less: return Symbol::GreaterOrEqual;
    case Symbol::LessOrEqual: return Symbol::Greater;
    case Symbol::Greater: return Symbol::LessOrEqual;
    case Symbol::GreaterOrEqual: return Symbol::Less;
    default: return std::nullopt;
    }
}

} // namespace

TimeLimits TimeLimits::of(const Syntax& tree, const NameSource& nodes)
{
    TimeLimits limits;
    limits.add(tree, false, nodes);
    return limits;
}

void TimeLimits::add(const Syntax& node, bool negated, const NameSource& nodes)
{
    const std::vector<Syntax>& parts = node.children;
    if (node.symbol() == (negated ? Symbol::Or : Symbol::And)) {
        for (const Syntax& part : parts)
            add(part, negated, nodes);
    } else if (node.symbol() == Symbol::Not) {
        add(parts[0], !negated, nodes);
    } else if (const std::optional<Symbol> other = opposite(node.symbol())) {
        const Symbol relation = negated ? *other : node.symbol();
        addLimit(parts[0], relation, parts[1], nodes);
        addLimit(parts[1], mirrored(relation), parts[0], nodes);
    } else if (node.symbol() == Symbol::In && !negated && parts.size() == 2
               && parts[1].symbol() == Symbol::To) {
        addLimit(parts[0], Symbol::GreaterOrEqual, parts[1].children[0], nodes);
        addLimit(parts[0], Symbol::LessOrEqual, parts[1].children[1], nodes);
    }
}

void TimeLimits::addLimit(const Syntax& field, Symbol relation, const Syntax& value, const NameSource& nodes)
{
    const std::optional<decode::Field> name =
        field.field ? std::optional(field.field->field()) : std::nullopt;
    const bool isRelative = name == decode::Field::FrameTimeRelative;
    if (name && (isRelative || isCalendarField(*name)) && OperandCompiler::isConstant(value))
        m_limits.push_back(
            {relation, OperandCompiler(nodes).operandLike(value, Type::of(*name)).term, isRelative});
}

measure::Period TimeLimits::periodFrom(Timestamp first) const
{
    decode::Dissection firstRecord(timeOfDayFields());
    firstRecord.decode({.time = first});
    measure::Period period;
    for (const Limit& limit : m_limits) {
        limit.value->any(firstRecord, [&](const Datum& datum) {
            if (const auto* nanoseconds = std::get_if<std::int64_t>(&datum)) {
                const Timestamp time =
                    laterBy(limit.isRelative ? first : Timestamp(), Duration(*nanoseconds));
                const bool isJustAfter =
                    limit.relation == Symbol::Greater || limit.relation == Symbol::LessOrEqual;
                const Timestamp edge = laterBy(time, isJustAfter ? 1ns : 0ns);
                const bool isStart =
                    limit.relation == Symbol::Greater || limit.relation == Symbol::GreaterOrEqual;
                period =
                    period.intersected(isStart ? measure::Period{.from = edge} : measure::Period{.to = edge});
            }
            return true;
        });
    }
    return period;
}

} // namespace arcscope::filter
