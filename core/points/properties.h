// Sorts a BACnet message's parameters into properties, so that each value is known with its own object.
#pragma once

#include "core/decode/bacnet_facts.h"
#include "core/decode/bacnet_typed.h"
#include "core/points/datum.h"

namespace arcscope::points {

using decode::bacnet::Address;
using decode::bacnet::ObjectId;
using decode::bacnet::ObjectType;
using decode::bacnet::PropertyReference;
using Items = std::span<const decode::Value>;

// Its values point into the dissection.
struct PropertyValue : PropertyReference {
    Items items;                                // inside the value
    std::optional<int> priority;                // of a write
    std::optional<std::uint32_t> error;         // its code, in place of a value
    const decode::Value* objectValue = nullptr; // which names the object
    Items whole;                                // from the property's identifier on
};

// What a dissection must want for the functions here, and for a Datum.
decode::FieldSet propertyFields();

// Replaces the list's content. It holds the properties that have a value or an error.
void listProperties(const decode::Dissection& dissection, std::vector<PropertyValue>& list);

// Whether the message's properties are its sender's own, as in a reply to a read or a change of value.
bool reportsProperties(const decode::BacnetFacts& facts);

// "analog-value 2 present-value = 21.5". A priority array is given by slot.
QString describeValue(const PropertyReference& reference, const Datum& value);

// Takes the first of the items, with all that it holds.
Items takeItem(Items& items);

// The elements of an array of simple values, each with its index from 1. The array's size is no element.
template <typename Visit>
void forEachElement(const PropertyValue& array, const Visit& visit)
{
    std::uint32_t index = array.index.value_or(1);
    for (Items rest = array.items; index > 0 && !rest.empty();)
        visit(index++, takeItem(rest));
}

} // namespace arcscope::points
