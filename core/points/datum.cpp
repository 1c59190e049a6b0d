#include "core/points/datum.h"

#include "core/base/tr.h"
#include "core/decode/bacnet_summary.h"
#include "core/decode/field_text.h"

#include <QJsonArray>
#include <QLocale>

#include <charconv>
#include <cmath>
#include <ranges>

namespace arcscope::points {

using decode::FieldType;

namespace {

// Values of one type, among which some may be NULL.
bool isPlainList(std::span<const decode::Value> items)
{
    std::optional<decode::Field> type;
    return std::ranges::all_of(items, [&](const decode::Value& item) {
        if (item.isHidden() || item.field == decode::Field::ApduNull)
            return true;
        type = type.value_or(item.field);
        return type == item.field && infoOf(item.field).type != FieldType::Group;
    });
}

} // namespace

double tidied(double number)
{
    const bool isFloat = std::abs(number) <= std::numeric_limits<float>::max() && float(number) == number;
    const bool mayBeCount = number == std::floor(number) && std::abs(number) <= UINT32_MAX;
    if (!isFloat || mayBeCount)
        return number;
    char text[32];
    std::from_chars(
        text, std::to_chars(text, std::end(text), float(number), std::chars_format::scientific).ptr, number);
    return number;
}

std::optional<double> Datum::numberOf(const decode::Value& item)
{
    switch (infoOf(item.field).type) {
    case FieldType::Boolean:
    case FieldType::Unsigned: return double(item.number);
    case FieldType::Signed: return double(item.signedNumber());
    case FieldType::Real:
    case FieldType::Double: return item.real();
    default: return std::nullopt;
    }
}

Datum::Datum(const decode::Dissection& dissection, std::span<const decode::Value> items)
{
    const auto isShown = [](const decode::Value& item) { return !item.isHidden(); };
    if (std::ranges::count_if(items, isShown) == 1) {
        const decode::Value& item = *std::ranges::find_if(items, isShown);
        const FieldType type = infoOf(item.field).type;
        if (item.field == decode::Field::ApduNull)
            return;
        if (const std::optional<double> number = numberOf(item)) {
            m_kind = type == FieldType::Boolean ? Kind::Boolean
                : type == FieldType::Real       ? Kind::Single
                : type == FieldType::Double     ? Kind::Double
                                                : Kind::Integer;
            m_number = *number;
            m_name = item.names() ? item.names()->of(item.number) : "";
            if (m_kind == Kind::Integer
                && std::abs(m_number) > UINT32_MAX) // a double may not hold its digits
                appendValue(m_text, dissection, item);
            return;
        }
        if (type == FieldType::BacnetText)
            appendWhole(m_text, dissection, item);
        else if (type == FieldType::Bytes) // a summary shows only the start
            appendValue(m_text, dissection, item);
        else
            decode::bacnet::appendItems(m_text, dissection, items);
    } else if (isPlainList(items)) {
        m_kind = Kind::List;
        for (const decode::Value& item : items | std::views::filter(isShown))
            m_elements.emplace_back(dissection, std::span(&item, 1));
        return;
    } else {
        decode::bacnet::appendItems(m_text, dissection, items);
    }
    m_kind = Kind::Text;
}

Datum::Datum(std::vector<Datum> elements)
    : m_kind(Kind::List)
    , m_elements(std::move(elements))
{
}

std::optional<double> Datum::number() const
{
    if (m_kind == Kind::Null || m_kind >= Kind::Text)
        return std::nullopt;
    return m_kind == Kind::Single ? tidied(m_number) : m_number;
}

QString Datum::text() const
{
    switch (m_kind) {
    case Kind::Null: return "null";
    case Kind::Text: return QString::fromStdString(m_text);
    case Kind::Boolean: return m_number != 0 ? "true" : "false";
    case Kind::List: {
        QStringList texts;
        for (const Datum& element : m_elements)
            texts << element.text();
        return texts.isEmpty() ? Tr::tr("(empty)") : texts.join(", ");
    }
    default: break;
    }
    if (!m_text.empty())
        return QString::fromStdString(m_text);
    if (!m_name.empty())
        return QString::fromUtf8(m_name);
    const double value = number().value_or(0);
    const bool isEveryday = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
    return QString::number(value, isEveryday ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QJsonValue Datum::toJson() const
{
    if (m_kind == Kind::Null)
        return QJsonValue::Null;
    if (m_kind == Kind::Boolean)
        return m_number != 0;
    if (m_kind == Kind::List) {
        QJsonArray all;
        for (const Datum& element : m_elements)
            all.append(element.toJson());
        return all;
    }
    const std::optional<double> value = number();
    return value && std::isfinite(*value) ? QJsonValue(*value) : QJsonValue(text());
}

} // namespace arcscope::points
