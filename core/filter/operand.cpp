#include "core/filter/operand.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/decode/text.h"
#include "core/filter/clock_time.h"

#include <QtEndian>

namespace arcscope::filter {

namespace {

using decode::Field;

bool isLeaf(const Syntax& node)
{
    return node.children.empty();
}

bool isArithmetic(const Syntax& node)
{
    return node.symbol() >= Symbol::Mask && node.symbol() <= Symbol::Remainder;
}

Operand asBytes(const Operand& operand)
{
    if (operand.type.kind != Kind::Ipv4)
        return operand;
    const auto convert = [](const Datum& address, std::string& buffer) {
        buffer.resize(4);
        qToBigEndian(std::uint32_t(std::get<std::int64_t>(address)), buffer.data());
        return Datum(buffer);
    };
    return {convertedTerm(operand.term, convert), {Kind::Bytes}};
}

Operand asText(const Operand& operand)
{
    const auto convert = [kind = operand.type.kind](const Datum& datum, std::string& buffer) {
        const auto* integer = std::get_if<std::int64_t>(&datum);
        buffer.clear();
        if (const auto* bytes = std::get_if<std::string_view>(&datum)) {
            decode::appendHexBytes(
                buffer, {reinterpret_cast<const std::uint8_t*>(bytes->data()), bytes->size()}, ':');
        } else if (kind == Kind::Ipv4) {
            decode::appendIpv4(buffer, std::uint64_t(*integer));
        } else if (kind == Kind::Time) {
            buffer = QString::number(toReal(datum) / double(Duration(1s).count()), 'f', 9).toStdString();
        } else {
            buffer =
                integer ? std::to_string(*integer) : QString::number(toReal(datum), 'g', 15).toStdString();
        }
        return Datum(buffer);
    };
    return operand.type.kind == Kind::Text ? operand
                                           : Operand{convertedTerm(operand.term, convert), {Kind::Text}};
}

Operand asName(const Operand& operand, const NameSource& nodes)
{
    std::map<std::int64_t, std::string> names;
    if (operand.type.holdsNodes()) {
        const trace::NodeNames known = nodes ? nodes() : trace::NodeNames();
        for (const arcnet::NodeId id : known.labelled().ids())
            names.emplace(id.value(), known.name(id).toStdString());
    } else {
        for (const auto& [number, name] : operand.type.names())
            names.emplace(number, name.toStdString());
    }
    const auto convert = [names](const Datum& datum, std::string&) -> std::optional<Datum> {
        const auto* number = std::get_if<std::int64_t>(&datum);
        const auto found = number ? names.find(*number) : names.end();
        return found == names.end() ? std::nullopt : std::optional<Datum>(found->second);
    };
    return {convertedTerm(operand.term, convert), {Kind::Text}};
}

Operand lengthOf(const Operand& operand)
{
    const auto convert = [](const Datum& datum, std::string&) {
        return integerDatum(std::get<std::string_view>(datum).size());
    };
    return {convertedTerm(operand.term, convert), {Kind::Integer}};
}

Operand inOneCase(const Operand& operand, bool upper)
{
    const auto convert = [upper](const Datum& datum, std::string& buffer) {
        const std::string_view bytes = std::get<std::string_view>(datum);
        const QString text = QString::fromUtf8(bytes);
        buffer = (upper ? text.toUpper() : text.toLower()).toStdString();
        return Datum(buffer);
    };
    return {convertedTerm(operand.term, convert), {Kind::Text}};
}

Operand withOtherSign(const Operand& operand)
{
    const Type type{operand.type.kind};
    return {arithmeticTerm(constantTerm(std::int64_t(0)), Symbol::Minus, operand.term), type};
}

void require(bool suits, const Syntax& operation, const Type& type)
{
    if (!suits) {
        throw SyntaxError(
            operation.token.place,
            Tr::tr("\"%1\" cannot be applied to %2.").arg(operation.token.text, type.description()));
    }
}

bool areComparable(const Type& one, const Type& other)
{
    const auto isPlainNumber = [](const Type& type) { return type.kind <= Kind::Real; };
    return one.kind == other.kind || (one.holdsBytes() && other.holdsBytes())
        || (isPlainNumber(one) && isPlainNumber(other));
}

} // namespace

void linkFields(Syntax& tree, const messages::Description& description)
{
    if (isLeaf(tree) && tree.symbol() == Symbol::Word)
        tree.field = decode::NamedField::find(tree.token.text, description);
    for (Syntax& child : tree.children)
        linkFields(child, description);
}

TermPointer OperandCompiler::presenceOf(const Syntax& name)
{
    const decode::NamedField& named = use(name);
    return named.message() ? describedTerm(named) : fieldTerm(named.field());
}

bool OperandCompiler::isConstant(const Syntax& node)
{
    if (isLeaf(node))
        return !node.field;
    return isArithmetic(node) && std::ranges::all_of(node.children, isConstant);
}

Operand OperandCompiler::operand(const Syntax& node)
{
    if (isLeaf(node))
        return field(node);
    if (isArithmetic(node))
        return arithmetic(node, std::nullopt);
    switch (node.symbol()) {
    case Symbol::Word: return call(node);
    case Symbol::Ranges: return slice(node);
    case Symbol::Layer: return field(node.children[0], parseRanges(node.children[1].token));
    default: throw SyntaxError(node.place, Tr::tr("This is a test, where a field or a value is expected."));
    }
}

Operand OperandCompiler::operandLike(const Syntax& node, const Type& type)
{
    if (TermPointer timeOfDay = timeOfDayTerm(node, type)) {
        m_fields |= timeOfDayFields();
        return {std::move(timeOfDay), type};
    }
    // In "ip.proto == tcp" the name is the number's, and not the protocol's.
    if (isLeaf(node) && (isConstant(node) || namedValue(node.token.text, type)))
        return {constantTerm(readLiteral(node.token, type, m_nodes)), type};
    Operand result = isConstant(node) ? arithmetic(node, type) : operand(node);
    if (!areComparable(type, result.type)) {
        throw SyntaxError(node.place,
                          Tr::tr("This is %1, but the other side is %2.")
                              .arg(result.type.description(), type.description()));
    }
    return result;
}

Operand OperandCompiler::searchable(const Syntax& node)
{
    if (node.field && infoOf(node.field->field()).type == decode::FieldType::Protocol)
        return {protocolAndPayloadTerm(use(node).field()), {Kind::Bytes}};
    Operand result = operand(node);
    if (result.type.holdsNodes() || !result.type.names().empty())
        return asName(result, m_nodes);
    if (!result.type.holdsBytes()) {
        throw SyntaxError(
            node.place,
            Tr::tr("This is %1, and only text and bytes can be searched.").arg(result.type.description()),
            Tr::tr("Compare it with ==, or turn it into text with string()."));
    }
    return result;
}

const decode::NamedField& OperandCompiler::use(const Syntax& node)
{
    const std::optional<decode::NamedField>& named = node.field;
    if (!named && isLeaf(node) && node.symbol() == Symbol::Word && !node.token.text.front().isDigit()) {
        try {
            decode::NamedField::parse(node.token.text, m_description);
        } catch (const Error& error) {
            throw SyntaxError(node.token.place, error.message(), error.remedy());
        }
    }
    if (!named) {
        throw SyntaxError(node.place, Tr::tr("A field is expected here."),
                          Tr::tr("For example: %1")
                              .arg(node.symbol() == Symbol::String ? "frame contains " + node.token.text
                                                                   : "arcnet.addr == 5"));
    }
    // Every value of each is tried with every value of the others.
    if (++m_fieldsInTest > Filter::maxFieldsInTest)
        throw SyntaxError(
            node.place, Tr::tr("One comparison may combine %1 fields at most.").arg(Filter::maxFieldsInTest));
    m_fields.insert(named->field());
    return *named;
}

Operand OperandCompiler::field(const Syntax& node, std::vector<Range> layers)
{
    const decode::NamedField& used = use(node);
    if (used.message() && !layers.empty())
        throw SyntaxError(node.place, Tr::tr("A message has no layers."));
    if (used.message())
        return {describedTerm(used), Type::of(used)};
    const Field named = used.field();
    if (!layers.empty())
        m_fields.insert(protocolOf(named));
    // Where a protocol ends is known only when decoding has gone past it.
    if (Type::of(named).isLayer() && named != Field::Frame)
        m_fields.insert(Field::Damage);
    return {fieldTerm(named, std::move(layers)), Type::of(named)};
}

Operand OperandCompiler::slice(const Syntax& node)
{
    const Operand whole = asBytes(operand(node.children[0]));
    if (!whole.type.holdsBytes()) {
        throw SyntaxError(
            node.place,
            Tr::tr("Only text and bytes can be sliced, and this is %1.").arg(whole.type.description()),
            Tr::tr("To test some bits of a number, mask it with &."));
    }
    const std::vector<Range> ranges = parseRanges(node.token);
    const Range& only = ranges.front();
    const bool hasEnds = only.last && (only.first < 0) == (*only.last < 0);
    const qint64 size =
        ranges.size() > 1 ? 0 : only.length.value_or(hasEnds ? *only.last - only.first + 1 : 0);
    return {sliceTerm(whole.term, ranges), {.kind = Kind::Bytes, .size = size}};
}

Operand OperandCompiler::arithmetic(const Syntax& node, const std::optional<Type>& expected)
{
    const auto lead = [&](const Syntax& child) {
        return expected ? operandLike(child, *expected) : operand(child);
    };
    if (node.children.size() == 1) {
        const Operand positive = lead(node.children[0]);
        require(positive.type.isNumber(), node, positive.type);
        return withOtherSign(positive);
    }

    // The side with a field in it gives the type.
    const bool rightLeads = !expected && isConstant(node.children[0]) && !isConstant(node.children[1]);
    const Operand leader = lead(node.children[rightLeads ? 1 : 0]);
    const bool masks = node.symbol() == Symbol::Mask;
    const Kind kind = leader.type.kind;
    require(masks ? kind != Kind::Real && kind != Kind::Time && kind != Kind::Text : leader.type.isNumber(),
            node, leader.type);

    const Syntax& otherNode = node.children[rightLeads ? 0 : 1];
    const bool scalesTime =
        kind == Kind::Time && (node.symbol() == Symbol::Times || node.symbol() == Symbol::Divide);
    const Operand other = operandLike(otherNode, {scalesTime ? Kind::Real : kind});
    if (node.symbol() >= Symbol::Divide && !rightLeads && isLeaf(otherNode) && otherNode.token.text == "0")
        throw SyntaxError(otherNode.place, Tr::tr("Division by zero is not possible."));

    Type type{other.type.kind == Kind::Real && !scalesTime ? Kind::Real : kind,
              masks ? leader.type.field : nullptr};
    return {arithmeticTerm(rightLeads ? other.term : leader.term, node.symbol(),
                           rightLeads ? leader.term : other.term),
            type};
}

Operand OperandCompiler::call(const Syntax& node)
{
    const QString& name = node.token.text;
    const QStringList names{"len", "count", "string", "upper", "lower", "abs", "min", "max"};
    if (!names.contains(name))
        throw SyntaxError(node.token.place, Tr::tr("There is no function named \"%1\".").arg(name),
                          typed::suggestion(name, names));
    if (name == "min" || name == "max")
        return extreme(node);
    if (node.children.size() > 1)
        throw SyntaxError(node.children[1].place, Tr::tr("%1() takes one argument.").arg(name));

    const Operand argument = operand(node.children[0]);
    if (name == "count")
        return {countTerm(argument.term), {Kind::Integer}};
    if (name == "string")
        return asText(argument);
    if (name == "len") {
        require(!argument.type.isNumber(), node, argument.type);
        return lengthOf(asBytes(argument));
    }
    if (name == "abs") {
        require(argument.type.isNumber(), node, argument.type);
        const auto convert = [](const Datum& datum, std::string&) {
            const auto* integer = std::get_if<std::int64_t>(&datum);
            if (toReal(datum) >= 0)
                return datum;
            return integer ? integerDatum(0 - std::uint64_t(*integer)) : Datum(-toReal(datum));
        };
        return {convertedTerm(argument.term, convert), argument.type};
    }
    require(argument.type.kind == Kind::Text, node, argument.type);
    return inOneCase(argument, name == "upper");
}

Operand OperandCompiler::extreme(const Syntax& node)
{
    const auto firstField = std::ranges::find_if_not(node.children, isConstant);
    const Syntax& leader = firstField == node.children.end() ? node.children.front() : *firstField;
    const Operand first = operand(leader);
    std::vector<TermPointer> terms;
    terms.reserve(node.children.size());
    for (const Syntax& child : node.children)
        terms.push_back(&child == &leader ? first.term : operandLike(child, first.type).term);
    return {extremeTerm(std::move(terms), node.token.text == "max", first.type.kind), first.type};
}

} // namespace arcscope::filter
