#include "core/filter/term.h"

#include <QtNumeric>

#include <cmath>

namespace arcscope::filter {

namespace {

using decode::Dissection;
using decode::Field;

template <class Function>
TermPointer makeTerm(Function function)
{
    struct Made : Term {
        explicit Made(Function given)
            : body(std::move(given))
        {
        }
        bool any(const Dissection& record, Question question) const override
        {
            return body(record, question);
        }

        Function body;
    };
    return std::make_shared<Made>(std::move(function));
}

Datum viewOfLiteral(const Literal& literal)
{
    return std::visit([](const auto& value) { return Datum(value); }, literal);
}

Literal copyOfDatum(const Datum& datum)
{
    if (const auto* bytes = std::get_if<std::string_view>(&datum))
        return std::string(*bytes);
    if (const auto* real = std::get_if<double>(&datum))
        return *real;
    if (const auto* huge = std::get_if<std::uint64_t>(&datum))
        return *huge;
    return std::get<std::int64_t>(datum);
}

// Where a range begins and ends among so many items. It may reach outside them.
std::pair<qint64, qint64> boundsOf(const Range& range, qint64 count)
{
    const auto fromStart = [count](qint64 index) { return index < 0 ? count + index : index; };
    const qint64 begin = fromStart(range.first);
    return {begin, range.length ? begin + *range.length : range.last ? fromStart(*range.last) + 1 : count};
}

bool isAmongLayers(qint64 layer, qint64 count, const std::vector<Range>& layers)
{
    return std::ranges::any_of(layers, [&](const Range& range) {
        const auto [begin, end] = boundsOf(range, count + 1); // layers count from 1
        return layer >= begin && layer < end;
    });
}

std::optional<std::int64_t> calculateInteger(std::int64_t left, Symbol operation, std::int64_t right)
{
    std::int64_t result = 0;
    switch (operation) {
    case Symbol::Plus: return qAddOverflow(left, right, &result) ? std::nullopt : std::optional(result);
    case Symbol::Minus: return qSubOverflow(left, right, &result) ? std::nullopt : std::optional(result);
    case Symbol::Times: return qMulOverflow(left, right, &result) ? std::nullopt : std::optional(result);
    default:
        if (right == 0 || (right == -1 && left == std::numeric_limits<std::int64_t>::min()))
            return {};
        return operation == Symbol::Divide ? left / right : left % right;
    }
}

std::optional<Datum> calculateReal(double left, Symbol operation, double right)
{
    switch (operation) {
    case Symbol::Plus: return left + right;
    case Symbol::Minus: return left - right;
    case Symbol::Times: return left * right;
    default:
        if (right == 0)
            return {};
        return operation == Symbol::Divide ? left / right : std::fmod(left, right);
    }
}

std::optional<Datum> applyMask(const Datum& left, const Datum& right, std::string& buffer)
{
    if (const auto* bytes = std::get_if<std::string_view>(&left)) {
        const std::string_view mask = std::get<std::string_view>(right);
        buffer = bytes->substr(0, mask.size());
        for (std::size_t i = 0; i < buffer.size(); ++i)
            buffer[i] = char(buffer[i] & mask[i]);
        return buffer;
    }
    if (std::holds_alternative<double>(left) || std::holds_alternative<double>(right))
        return {};
    const auto bitsOf = [](const Datum& datum) {
        const auto* huge = std::get_if<std::uint64_t>(&datum);
        return huge ? *huge : std::uint64_t(std::get<std::int64_t>(datum));
    };
    return integerDatum(bitsOf(left) & bitsOf(right));
}

std::optional<Datum> calculate(const Datum& left, Symbol operation, const Datum& right)
{
    const auto* leftInteger = std::get_if<std::int64_t>(&left);
    const auto* rightInteger = std::get_if<std::int64_t>(&right);
    if (!leftInteger || !rightInteger)
        return calculateReal(toReal(left), operation, toReal(right));
    return calculateInteger(*leftInteger, operation, *rightInteger);
}

} // namespace

TermPointer constantTerm(Literal literal)
{
    return makeTerm([literal = std::move(literal)](const Dissection&, Question question) {
        return question(viewOfLiteral(literal));
    });
}

Field protocolOf(Field field)
{
    while (infoOf(field).type != decode::FieldType::Protocol)
        field = Field(std::size_t(field) - 1);
    return field;
}

TermPointer fieldTerm(Field field, std::vector<Range> layers)
{
    if (layers.empty()) {
        return makeTerm([field](const Dissection& record, Question question) {
            std::string buffer;
            for (const decode::Value& value : record.values()) {
                if (value.field == field && question(datumOf(record, value, buffer)))
                    return true;
            }
            return false;
        });
    }
    return makeTerm([field, protocol = protocolOf(field),
                     layers = std::move(layers)](const Dissection& record, Question question) {
        const qint64 count = std::ranges::count(record.values(), protocol, &decode::Value::field);
        qint64 layer = 0;
        std::string buffer;
        for (const decode::Value& value : record.values()) {
            layer += value.field == protocol ? 1 : 0;
            if (value.field == field && isAmongLayers(layer, count, layers)
                && question(datumOf(record, value, buffer)))
                return true;
        }
        return false;
    });
}

TermPointer describedTerm(decode::NamedField field)
{
    const messages::Signal* signal = field.signal();
    if (!signal) {
        return makeTerm([field = std::move(field)](const Dissection& record, Question question) {
            const ByteView data = record.record().data();
            return field.isIn(record.record())
                && question(std::string_view(reinterpret_cast<const char*>(data.data()), data.size()));
        });
    }
    return makeTerm([field = std::move(field), signal](const Dissection& record, Question question) {
        const std::optional<messages::Raw> raw = field.rawIn(record.record());
        if (!raw || !signal->isWhole())
            return raw && question(signal->valueOf(*raw));
        return question(signal->isSigned() ? Datum(std::int64_t(*raw)) : integerDatum(*raw));
    });
}

TermPointer protocolAndPayloadTerm(Field protocol)
{
    return makeTerm([protocol](const Dissection& record, Question question) {
        return std::ranges::any_of(record.values(), [&](const decode::Value& value) {
            if (value.field != protocol)
                return false;
            const ByteView bytes = record.bytes(value.origin).subspan(value.offset);
            return question(std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size()));
        });
    });
}

TermPointer sliceTerm(TermPointer whole, std::vector<Range> ranges)
{
    return convertedTerm(
        std::move(whole),
        [ranges = std::move(ranges)](const Datum& datum, std::string& buffer) -> std::optional<Datum> {
            const std::string_view bytes = std::get<std::string_view>(datum);
            buffer.clear();
            for (const Range& range : ranges) {
                const auto [begin, end] = boundsOf(range, qint64(bytes.size()));
                // Repeating ranges could otherwise make a slice of slices grow without bound.
                constexpr std::size_t longestSlice = 1 << 20;
                if (begin < 0 || end <= begin || end > qint64(bytes.size()) || buffer.size() > longestSlice)
                    return {};
                buffer += bytes.substr(std::size_t(begin), std::size_t(end - begin));
            }
            return buffer;
        });
}

TermPointer arithmeticTerm(const TermPointer& left, Symbol operation, const TermPointer& right)
{
    return makeTerm([=](const Dissection& record, Question question) {
        std::string buffer;
        return left->any(record, [&](const Datum& first) {
            return right->any(record, [&](const Datum& second) {
                const std::optional<Datum> result = operation == Symbol::Mask
                    ? applyMask(first, second, buffer)
                    : calculate(first, operation, second);
                return result && question(*result);
            });
        });
    });
}

TermPointer convertedTerm(TermPointer argument, Conversion conversion)
{
    return makeTerm([argument = std::move(argument),
                     conversion = std::move(conversion)](const Dissection& record, Question question) {
        std::string buffer;
        return argument->any(record, [&](const Datum& datum) {
            const std::optional<Datum> result = conversion(datum, buffer);
            return result && question(*result);
        });
    });
}

TermPointer countTerm(TermPointer argument)
{
    return makeTerm([argument = std::move(argument)](const Dissection& record, Question question) {
        std::int64_t count = 0;
        argument->any(record, [&](const Datum&) {
            ++count;
            return false;
        });
        return count > 0 && question(count); // an absent field fails every comparison, this one too
    });
}

TermPointer extremeTerm(std::vector<TermPointer> arguments, bool greatest, Kind kind)
{
    return makeTerm([=, arguments = std::move(arguments)](const Dissection& record, Question question) {
        const auto beyond = greatest ? std::partial_ordering::greater : std::partial_ordering::less;
        std::optional<Literal> extreme;
        for (const TermPointer& argument : arguments) {
            argument->any(record, [&](const Datum& datum) {
                if (!extreme || compare(datum, viewOfLiteral(*extreme), kind) == beyond)
                    extreme = copyOfDatum(datum);
                return false;
            });
        }
        return extreme && question(viewOfLiteral(*extreme));
    });
}

} // namespace arcscope::filter
