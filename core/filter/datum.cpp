#include "core/filter/datum.h"

#include "core/base/tr.h"
#include "core/decode/field_text.h"

namespace arcscope::filter {

using decode::Field;
using decode::FieldType;

Type Type::of(const decode::NamedField& field)
{
    if (const messages::Signal* signal = field.signal())
        return {signal->isWhole() ? Kind::Integer : Kind::Real, nullptr, signal};
    const decode::FieldInfo* info = &infoOf(field.field());
    switch (info->type) {
    case FieldType::Boolean:
    case FieldType::Unsigned:
    case FieldType::Signed: return {Kind::Integer, info};
    case FieldType::Real:
    case FieldType::Double: return {Kind::Real, info};
    case FieldType::CalendarTime:
    case FieldType::Seconds: return {Kind::Time, info};
    case FieldType::Ipv4: return {Kind::Ipv4, info};
    case FieldType::Ipv6: return {Kind::Ipv6, info};
    case FieldType::Protocol:
    case FieldType::Group:
    case FieldType::Mac:
    case FieldType::Bytes: return {Kind::Bytes, info};
    default: return {Kind::Text, info};
    }
}

std::map<std::int64_t, QString> Type::names() const
{
    std::map<std::int64_t, QString> all = signal ? signal->names : std::map<std::int64_t, QString>();
    if (field && field->names) {
        for (const decode::Name& name : field->names->entries)
            all.emplace(name.value, QString::fromUtf8(name.text));
    }
    return all;
}

bool Type::holdsNodes() const
{
    constexpr Field fields[] = {Field::ArcnetSource, Field::ArcnetDestination, Field::ArcnetAddress,
                                Field::EventNode};
    return field && std::ranges::count(fields, field->field) > 0;
}

bool Type::isLayer() const
{
    return field && (field->type == FieldType::Protocol || field->type == FieldType::Group);
}

QString Type::description() const
{
    switch (kind) {
    case Kind::Integer: return Tr::tr("a whole number");
    case Kind::Real: return Tr::tr("a number");
    case Kind::Time: return Tr::tr("a time");
    case Kind::Ipv4: return Tr::tr("an IPv4 address");
    case Kind::Ipv6: return Tr::tr("an IPv6 address");
    case Kind::Bytes: return Tr::tr("bytes");
    case Kind::Text: break;
    }
    return Tr::tr("text");
}

Datum datumOf(const decode::Dissection& dissection, const decode::Value& value, std::string& buffer)
{
    switch (infoOf(value.field).type) {
    case FieldType::Boolean:
    case FieldType::Unsigned:
    case FieldType::Ipv4: return integerDatum(value.number);
    case FieldType::Signed:
    case FieldType::CalendarTime:
    case FieldType::Seconds: return value.signedNumber();
    case FieldType::Real:
    case FieldType::Double: return value.real();
    case FieldType::Protocol:
    case FieldType::Group:
    case FieldType::Ipv6:
    case FieldType::Mac:
    case FieldType::Bytes:
    case FieldType::Text: {
        const ByteView bytes = dissection.bytes(value);
        return std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size());
    }
    default:
        buffer.clear();
        appendWhole(buffer, dissection, value);
        return buffer;
    }
}

double toReal(const Datum& number)
{
    if (const auto* integer = std::get_if<std::int64_t>(&number))
        return double(*integer);
    if (const auto* huge = std::get_if<std::uint64_t>(&number))
        return double(*huge);
    return std::get<double>(number);
}

std::partial_ordering compare(const Datum& left, const Datum& right, Kind kind)
{
    if (left.index() != right.index())
        return toReal(left) <=> toReal(right);
    if (const auto* integer = std::get_if<std::int64_t>(&left))
        return *integer <=> std::get<std::int64_t>(right);
    if (kind == Kind::Bytes) {
        const auto bySize =
            std::get<std::string_view>(left).size() <=> std::get<std::string_view>(right).size();
        if (std::is_neq(bySize))
            return bySize;
    }
    return left <=> right;
}

} // namespace arcscope::filter
