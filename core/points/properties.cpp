#include "core/points/properties.h"

#include "core/base/printable.h"
#include "core/base/tr.h"

namespace arcscope::points {

using decode::Field;

decode::FieldSet propertyFields()
{
    decode::FieldSet fields = decode::bacnetFactFields();
    for (const decode::FieldInfo& info : decode::allFields()) {
        if (info.field >= Field::ApduProperty && info.field < Field::ApduValueName)
            fields.insert(info.field);
    }
    return fields;
}

QString describeValue(const PropertyReference& reference, const Datum& value)
{
    QString text = value.text();
    if (reference.property == decode::bacnet::PriorityArray && !value.elements().empty()) {
        QStringList held;
        for (int priority = 1; const Datum& slot : value.elements()) {
            if (!slot.isNull())
                held << Tr::tr("%1 at priority %2").arg(slot.text(), QString::number(priority));
            ++priority;
        }
        text = held.isEmpty() ? Tr::tr("all slots are null") : held.join(", ");
    }
    return reference.toString() + " = " + printable(text);
}

Items takeItem(Items& items)
{
    std::size_t size = 1;
    while (size < items.size() && (items[size].depth > items.front().depth || items[size].isHidden()))
        ++size;
    return std::exchange(items, items.subspan(size)).first(size);
}

void listProperties(const decode::Dissection& dissection, std::vector<PropertyValue>& list)
{
    list.clear();
    PropertyValue next;
    const decode::Value* start = nullptr; // of the property in hand
    for (Items rest = dissection.values(); !rest.empty();) {
        const decode::Value& value = rest.front();
        if (value.field == Field::ApduValue || value.field == Field::ApduErrorCode) {
            const Items taken = takeItem(rest);
            if (!start || !next.objectValue)
                continue;
            PropertyValue& property = list.emplace_back(next);
            property.whole = {std::exchange(start, nullptr), taken.data() + taken.size()};
            if (value.field == Field::ApduValue)
                property.items = taken.subspan(1);
            else
                property.error = std::uint32_t(value.number);
            continue;
        }
        rest = rest.subspan(1);
        if (value.field == Field::ApduObject) {
            next.object = ObjectId::unpack(value.number);
            next.objectValue = &value;
        } else if (value.field == Field::ApduProperty) {
            start = &value;
            next.property = std::uint32_t(value.number);
            next.index.reset();
        } else if (value.field == Field::ApduArrayIndex) {
            next.index = std::uint32_t(value.number);
        } else if (value.field == Field::ApduPriority && !start && !list.empty()) {
            list.back().priority = int(std::min<std::uint64_t>(value.number, INT_MAX));
            list.back().whole = {list.back().whole.data(), &value + 1};
        }
    }
}

bool reportsProperties(const decode::BacnetFacts& facts)
{
    using enum decode::bacnet::ConfirmedService;
    if (facts.damaged)
        return false;
    const auto service = facts.confirmedService;
    return facts.monitoredObject
        || (facts.type == decode::bacnet::PduType::ComplexAck
            && (service == ReadProperty || service == ReadPropertyMultiple || service == ReadRange
                || service == ReadPropertyConditional));
}

} // namespace arcscope::points
