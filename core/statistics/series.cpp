#include "core/statistics/series.h"

#include "core/base/tr.h"
#include "core/filter/compose.h"

#include <bit>
#include <cmath>

namespace arcscope::statistics {

using decode::FieldType;

namespace {

double numberOf(const decode::Value& value)
{
    switch (infoOf(value.field).type) {
    case FieldType::Signed: return double(value.signedNumber());
    case FieldType::Real:
    case FieldType::Double: return value.real();
    case FieldType::Seconds: return toSeconds(Duration(value.signedNumber()));
    default: return double(value.number);
    }
}

} // namespace

QString nameOf(NumberType type, std::size_t size)
{
    constexpr std::array names{"uint", "int", "float"};
    return names.at(std::size_t(type)) + QString::number(8 * size);
}

std::optional<double> BytesProbe::valueIn(ByteView data) const
{
    if (offset + size > data.size())
        return std::nullopt;
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < size; ++i)
        bits = bits << 8 | data[offset + (bigEndian ? i : size - 1 - i)];
    const std::size_t unused = 64 - 8 * size;
    if (type == NumberType::Float)
        return size == sizeof(float) ? std::bit_cast<float>(std::uint32_t(bits))
                                     : std::bit_cast<double>(bits);
    return type == NumberType::Signed ? double(std::int64_t(bits << unused) >> unused) : double(bits);
}

bool isNumeric(decode::Field field)
{
    const FieldType type = infoOf(field).type;
    return type == FieldType::Boolean || type == FieldType::Unsigned || type == FieldType::Signed
        || type == FieldType::Real || type == FieldType::Double || type == FieldType::Seconds;
}

QString titleOf(const Probe& probe)
{
    if (const auto* bytes = std::get_if<BytesProbe>(&probe)) {
        const QString order = bytes->size == 1 ? "" : bytes->bigEndian ? " BE" : " LE";
        const QString type = nameOf(bytes->type, bytes->size) + order;
        return Tr::tr("%1: %2 at %3").arg(bytes->stream.label(), type, QString::number(bytes->offset));
    }
    const auto& [field, condition] = std::get<FieldProbe>(probe);
    const QString name = filter::nameOf(field);
    return condition.isEmpty() ? name : Tr::tr("%1 where %2").arg(name, condition.text());
}

void Series::Group::include(const Sample& sample)
{
    if (sample.value < lowest.value)
        lowest = sample;
    if (sample.value > highest.value)
        highest = sample;
}

Series::Series(Probe probe)
    : m_probe(std::move(probe))
    , m_dissection(wanted())
{
}

decode::FieldSet Series::wanted() const
{
    const auto* probe = std::get_if<FieldProbe>(&m_probe);
    return probe ? decode::FieldSet{probe->field} |= probe->condition.fields() : decode::FieldSet();
}

void Series::add(const trace::Record& record, const decode::FrameContext& context)
{
    if (const auto* bytes = std::get_if<BytesProbe>(&m_probe)) {
        if (const auto value = bytes->stream.matches(record) ? bytes->valueIn(record.data()) : std::nullopt)
            addSample({record.orderedTime(), *value, record.number});
        return;
    }
    const auto& probe = std::get<FieldProbe>(m_probe);
    m_dissection.decode(record, context);
    if (!probe.condition.matches(m_dissection))
        return;
    for (const decode::Value& value : m_dissection.values()) {
        if (value.field == probe.field)
            addSample({record.orderedTime(), numberOf(value), record.number});
    }
}

void Series::addSample(const Sample& sample)
{
    if (!std::isfinite(sample.value))
        return;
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
