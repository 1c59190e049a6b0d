#include "core/statistics/series.h"

#include "core/base/tr.h"

#include <cmath>

namespace arcscope::statistics {

using decode::FieldType;

namespace {

double numberOf(const decode::Value& value)
{
    return points::Datum::numberOf(value).value_or(toSeconds(Duration(value.signedNumber())));
}

bool isBacnetParameter(decode::Field field)
{
    return field >= decode::Field::ApduObject && field < decode::Field::Data;
}

} // namespace

bool isNumeric(const decode::NamedField& field)
{
    const FieldType type = field.type();
    return type == FieldType::Boolean || type == FieldType::Unsigned || type == FieldType::Signed
        || type == FieldType::Real || type == FieldType::Double || type == FieldType::Seconds;
}

decode::NamedField parseNumericField(const QString& name, const messages::Description& description)
{
    decode::NamedField field = decode::NamedField::parse(name, description);
    if (!isNumeric(field))
        throw Error(Error::Kind::Input, Tr::tr("%1 is not a number.").arg(field.name()));
    return field;
}

QString titleOf(const Probe& probe)
{
    if (const auto* bytes = std::get_if<BytesProbe>(&probe))
        return bytes->stream.label() + ": " + bytes->signal.place();
    if (const auto* trend = std::get_if<points::TrendSource>(&probe))
        return trend->title;
    const auto& [field, condition] = std::get<FieldProbe>(probe);
    const QString unit = field.signal() ? field.signal()->unit : QString();
    const QString name = unit.isEmpty() ? field.name() : field.name() + " (" + unit + ')';
    return condition.isEmpty() ? name : Tr::tr("%1 where %2").arg(name, condition.text());
}

void Series::Group::include(const Sample& sample)
{
    if (sample.value < lowest.value)
        lowest = sample;
    if (sample.value > highest.value)
        highest = sample;
}

Series::Series(Probe probe, std::function<void(const Sample&)> listener)
    : m_probe(std::move(probe))
    , m_listener(std::move(listener))
    , m_dissection(wanted())
{
    if (const auto* source = std::get_if<points::TrendSource>(&m_probe))
        m_trend.emplace(*source);
}

decode::FieldSet Series::wanted() const
{
    const auto* probe = std::get_if<FieldProbe>(&m_probe);
    if (!probe)
        return std::holds_alternative<BytesProbe>(m_probe) ? decode::FieldSet() : points::propertyFields();
    decode::FieldSet fields =
        isBacnetParameter(probe->field.field()) ? points::propertyFields() : decode::FieldSet();
    fields.insert(probe->field.field());
    return fields |= probe->condition.fields();
}

void Series::add(const trace::Record& record, const decode::FrameContext& context)
{
    if (const auto* bytes = std::get_if<BytesProbe>(&m_probe)) {
        if (const auto value =
                bytes->stream.fits(record) ? bytes->signal.valueIn(record.data()) : std::nullopt)
            addSample({record.orderedTime(), *value, record.number});
        return;
    }
    if (m_trend) {
        return m_trend->add(record, context, [&](Timestamp time, double value) {
            addSample({time, value, record.number});
        });
    }
    m_dissection.decode(record, context);
    addField(std::get<FieldProbe>(m_probe));
}

void Series::addField(const FieldProbe& probe)
{
    m_properties.clear();
    if (isBacnetParameter(probe.field.field()) && !probe.condition.isEmpty())
        points::listProperties(m_dissection, m_properties);
    const auto holdsField = [&](const points::PropertyValue& property) {
        return std::ranges::count(property.whole, probe.field.field(), &decode::Value::field) > 0;
    };
    if (std::ranges::none_of(m_properties, holdsField)) {
        if (probe.condition.matches(m_dissection)) {
            addOccurrences(m_dissection, probe.field);
            m_dissection.markAsShown();
        }
        return;
    }

    // What is left of the packet is its headers, and one object's property.
    const decode::Value* const start = m_dissection.values().data();
    for (const points::PropertyValue& property : m_properties) {
        if (!holdsField(property))
            continue;
        const decode::Value* value = start;
        const decode::Value* object = nullptr;
        m_part = m_dissection;
        m_part.keepValuesIf([&](const decode::Value& each) {
            const decode::Value* original = value++;
            const bool isOfObject =
                each.field == decode::Field::ApduObjectType || each.field == decode::Field::ApduInstance;
            object = each.field == decode::Field::ApduObject ? original : isOfObject ? object : nullptr;
            return !isBacnetParameter(each.field) || object == property.objectValue
                || (original >= &property.whole.front() && original <= &property.whole.back());
        });
        if (probe.condition.matches(m_part))
            addOccurrences(m_part, probe.field);
    }
}

void Series::addOccurrences(const decode::Dissection& dissection, const decode::NamedField& field)
{
    const trace::Record& record = dissection.record();
    if (field.signal()) {
        if (const std::optional<messages::Raw> raw = field.rawIn(record))
            addSample({record.orderedTime(), field.signal()->valueOf(*raw), record.number});
        return;
    }
    for (const decode::Value& value : dissection.values()) {
        if (value.field == field.field())
            addSample({record.orderedTime(), numberOf(value), record.number});
    }
}

void Series::addSample(const Sample& sample)
{
    if (!std::isfinite(sample.value))
        return void(++m_leftOut);
    if (m_listener)
        return m_listener(sample);
    if (m_count++ % m_groupSize != 0)
        return m_groups.back().include(sample);
    if (m_groups.size() == maxGroups) {
        for (std::size_t i = 0; i < maxGroups / 2; ++i) {
            m_groups[i] = m_groups[2 * i];
            m_groups[i].include(m_groups[2 * i + 1].lowest);
            m_groups[i].include(m_groups[2 * i + 1].highest);
        }
        m_groups.resize(maxGroups / 2);
        m_groupSize *= 2;
    }
    m_groups.push_back({sample, sample});
}

std::vector<Sample> Series::samples() const
{
    std::vector<Sample> all;
    for (const auto& [lowest, highest] : m_groups) {
        const bool rises = lowest.record <= highest.record;
        all.push_back(rises ? lowest : highest);
        if (lowest.value != highest.value)
            all.push_back(rises ? highest : lowest);
    }
    return all;
}

} // namespace arcscope::statistics
