#include "core/filter/time_limits.h"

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
    const std::optional<decode::Field> name = field.children.empty() ? fieldNamed(field.token) : std::nullopt;
    const bool isRelative = name == decode::Field::FrameTimeRelative;
    const bool isAbsolute = name == decode::Field::FrameTime || name == decode::Field::FrameTimeEpoch
        || name == decode::Field::FrameTimeOrdered;
    if ((!isRelative && !isAbsolute) || !OperandCompiler::isConstant(value))
        return;

    measure::Period& period = isRelative ? m_relative : m_absolute;
    const TermPointer constant = OperandCompiler(nodes).operandLike(value, Type::of(*name)).term;
    constant->any(decode::Dissection(), [&](const Datum& datum) {
        if (const auto* nanoseconds = std::get_if<std::int64_t>(&datum)) {
            const bool isJustAfter = relation == Symbol::Greater || relation == Symbol::LessOrEqual;
            const Timestamp limit = laterBy(Timestamp(Duration(*nanoseconds)), isJustAfter ? 1ns : 0ns);
            const bool isStart = relation == Symbol::Greater || relation == Symbol::GreaterOrEqual;
            period =
                period.intersected(isStart ? measure::Period{.from = limit} : measure::Period{.to = limit});
        }
        return true;
    });
}

measure::Period TimeLimits::periodFrom(Timestamp first) const
{
    const auto moved = [&](Timestamp limit) {
        const bool isOpen = limit == Timestamp::min() || limit == Timestamp::max();
        return isOpen ? limit : laterBy(first, limit.time_since_epoch());
    };
    return m_absolute.intersected({moved(m_relative.from), moved(m_relative.to)});
}

} // namespace arcscope::filter
