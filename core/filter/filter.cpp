#include "core/filter/filter.h"

#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/filter/clock_time.h"
#include "core/filter/condition.h"
#include "core/filter/operand.h"
#include "core/filter/time_limits.h"

namespace arcscope::filter {

struct Program {
    Condition condition;
    TimeLimits limits;
    trace::NodeNames names; // if it asked for them
};

namespace {

std::optional<std::uint64_t> naturalNumberOf(const Term& constant)
{
    std::optional<std::uint64_t> number;
    constant.any(decode::Dissection(), [&](const Datum& datum) {
        if (const auto* integer = std::get_if<std::int64_t>(&datum); integer && *integer >= 0)
            number = *integer;
        return true;
    });
    return number;
}

QString hintOnBytes(const Token& value, const Type& type)
{
    if (QString hint = hintOnDecimal(value.text, type); !hint.isEmpty() || type.size == 0)
        return hint;
    if (std::ssize(std::get<std::string>(readLiteral(value, type, {}))) == type.size)
        return {};
    return Tr::tr("The slice has %Ln byte(s), so write the same number of bytes. Otherwise only the two "
                  "lengths are compared.",
                  nullptr, type.size);
}

bool dependsOnlyOnNodes(const decode::FieldSet& fields)
{
    using enum decode::Field;
    return std::ranges::all_of(decode::allFields(), [&](const decode::FieldInfo& info) {
        return !fields.contains(info.field) || info.field == ArcnetSource || info.field == ArcnetDestination
            || info.field == ArcnetAddress;
    });
}

// Makes the conditions of a syntax tree, and leaves the values in them to an OperandCompiler.
class Compiler {
public:
    Compiler(const NameSource& nodes, const messages::Description& description)
        : m_operands(nodes, description)
    {
    }

    const decode::FieldSet& fields() const { return m_operands.fields(); }
    const QString& hint() const { return m_hint; }

    Condition condition(const Syntax& node, std::optional<Quantifier> quantifier = {})
    {
        m_operands.beginTest();
        switch (node.symbol()) {
        case Symbol::Or:
        case Symbol::Xor:
        case Symbol::And: {
            std::vector<Condition> parts;
            parts.reserve(node.children.size());
            for (const Syntax& child : node.children)
                parts.push_back(condition(child, quantifier));
            return joined(node.symbol(), std::move(parts));
        }
        case Symbol::Not: return negated(condition(node.children[0], quantifier));
        case Symbol::Any: return condition(node.children[0], Quantifier::Any);
        case Symbol::All: return condition(node.children[0], Quantifier::All);
        case Symbol::In: return membership(node, quantifier.value_or(Quantifier::Any));
        case Symbol::Contains:
        case Symbol::Matches: return search(node, quantifier.value_or(Quantifier::Any));
        case Symbol::AllEqual:
        case Symbol::Unequal: return comparison(node, quantifier.value_or(Quantifier::All));
        default: break;
        }
        if (isComparison(node.symbol()))
            return comparison(node, quantifier.value_or(Quantifier::Any));
        if (node.children.empty())
            return isPresent(m_operands.presenceOf(node));
        const TermPointer term = m_operands.operand(node).term;
        return node.symbol() == Symbol::Ranges || node.symbol() == Symbol::Layer ? isPresent(term)
                                                                                 : isNonZero(term);
    }

private:
    Condition comparison(const Syntax& node, Quantifier quantifier)
    {
        const bool swapped =
            OperandCompiler::isConstant(node.children[0]) && !OperandCompiler::isConstant(node.children[1]);
        const Symbol relation = swapped ? mirrored(node.symbol()) : node.symbol();
        const auto [term, type] = m_operands.operand(node.children[swapped ? 1 : 0]);
        const Interval other = interval(node.children[swapped ? 0 : 1], type);
        const decode::FieldType held = type.field ? type.field->type : decode::FieldType::Bytes;
        const bool isBareField = node.children[swapped ? 1 : 0].children.empty();
        if (isBareField && held == decode::FieldType::Unsigned
            && OperandCompiler::isConstant(node.children[swapped ? 0 : 1])) {
            if (const std::optional<std::uint64_t> number = naturalNumberOf(*other.first))
                return relatedToNumber(quantifier, type.field->field, relation, *number);
        }
        if (other.first == other.last)
            return related(quantifier, term, relation, other.first, type.kind);

        switch (relation) { // with a subnet, to which all of its addresses are equal
        case Symbol::Equal:
        case Symbol::AllEqual: return isInside(quantifier, term, {other}, type.kind);
        case Symbol::Less:
        case Symbol::GreaterOrEqual: return related(quantifier, term, relation, other.first, type.kind);
        case Symbol::Greater:
        case Symbol::LessOrEqual: return related(quantifier, term, relation, other.last, type.kind);
        default: return isOutside(quantifier, term, {other}, type.kind);
        }
    }

    Condition membership(const Syntax& node, Quantifier quantifier)
    {
        const auto [term, type] = m_operands.operand(node.children[0]);
        std::vector<Interval> set;
        for (const Syntax& member : std::span(node.children).subspan(1))
            set.push_back(interval(member, type));
        return isInside(quantifier, term, std::move(set), type.kind);
    }

    Condition search(const Syntax& node, Quantifier quantifier)
    {
        const auto [term, type] = m_operands.searchable(node.children[0]);
        const Syntax& sought = node.children[1];
        if (node.symbol() == Symbol::Contains) {
            const Type part{type.kind == Kind::Text ? Kind::Text : Kind::Bytes};
            return related(quantifier, term, Symbol::Contains, m_operands.operandLike(sought, part).term,
                           part.kind);
        }
        if (sought.symbol() != Symbol::String)
            throw SyntaxError(sought.place,
                              Tr::tr("A regular expression in double quotes must follow \"matches\"."));
        return matchesPattern(quantifier, term, sought.token, type.kind);
    }

    Interval interval(const Syntax& node, const Type& type)
    {
        if (node.symbol() == Symbol::To)
            return {interval(node.children[0], type).first, interval(node.children[1], type).last};
        if (type.kind == Kind::Bytes && m_hint.isEmpty() && node.symbol() == Symbol::Word
            && node.children.empty() && !node.field)
            m_hint = hintOnBytes(node.token, type);
        if (const auto subnet = readSubnet(node.token, type))
            return {constantTerm(subnet->first), constantTerm(subnet->second)};
        const TermPointer only = m_operands.operandLike(node, type).term;
        return {only, only};
    }

    OperandCompiler m_operands;
    QString m_hint;
};

} // namespace

Error SyntaxError::shownIn(const QString& filter) const
{
    constexpr qsizetype shownAround = 50;
    const qsizetype from = std::max<qsizetype>(m_place.start - shownAround, 0);
    QString excerpt = filter.mid(from, m_place.start - from + shownAround);
    std::ranges::replace_if(
        excerpt,
        [](QChar character) { return !character.isSurrogate() && isUnprintable(character.unicode()); },
        QChar(' '));
    const QString underline = QString(m_place.start - from, ' ')
        + QString(std::clamp<qsizetype>(m_place.length, 1, shownAround), '^');
    return {kind(),
            Tr::tr("column %1: %2").arg(QString::number(m_place.start + 1), text()) + "\n    " + excerpt
                + "\n    " + underline};
}

Filter Filter::compile(const QString& text, const NameSource& nodes, const messages::Description& description)
{
    Filter filter;
    if (std::optional<Syntax> tree = parse(text)) {
        linkFields(*tree, description);
        linkClockRanges(*tree);
        trace::NodeNames names;
        const NameSource noted = [&] { return names = nodes ? nodes() : trace::NodeNames(); };
        Compiler compiler(noted, description);
        filter.m_program = std::make_shared<Program>(
            Program{compiler.condition(*tree), TimeLimits::of(*tree, nodes), names});
        filter.m_fields = compiler.fields();
        filter.m_hint = compiler.hint();
        filter.m_text = text;
    }
    return filter;
}

Filter Filter::withMessages(const messages::Description& description) const
{
    return compile(
        m_text, [this] { return m_program->names; }, description);
}

measure::Period Filter::periodFrom(Timestamp first) const
{
    return isEmpty() ? measure::Period() : m_program->limits.periodFrom(first);
}

bool Filter::matches(const decode::Dissection& dissection) const
{
    return isEmpty() || m_program->condition(dissection);
}

Matcher::Matcher(Filter filter)
    : m_filter(std::move(filter))
    , m_dissection(m_filter.fields())
{
    if (!m_filter.isEmpty() && dependsOnlyOnNodes(m_filter.fields()))
        m_verdictOfPair.resize(1 << 16);
}

bool Matcher::matches(const trace::Record& record, const decode::FrameContext& context)
{
    if (m_filter.isEmpty())
        return true;
    const auto judge = [&] {
        m_dissection.decode(record, context);
        const bool isMatch = m_filter.matches(m_dissection);
        if (isMatch)
            m_dissection.markAsShown();
        return isMatch;
    };
    if (m_verdictOfPair.empty() || !record.isPacket() || record.frame.size() < 2)
        return judge();
    std::optional<bool>& verdict = m_verdictOfPair[record.frame[0] << 8 | record.frame[1]];
    if (!verdict)
        verdict = judge();
    return *verdict;
}

} // namespace arcscope::filter
