// Objects and properties as people type them: by name in any letter case, by number, or in a short form.
// These throw an input Error.
#pragma once

#include "core/decode/bacnet.h"

#include <QString>

#include <optional>

namespace arcscope::decode::bacnet {

struct PropertyReference {
    ObjectId object;
    std::uint32_t property = PresentValue;
    std::optional<std::uint32_t> index;

    QString propertyText() const; // "priority-array[8]"
    QString toString() const;     // with the object in front
};

ObjectId parseObject(const QString& text); // "analog-input:1", "AI 1", "0:1", "device"

// "present-value", "85", "priority-array[8]"
PropertyReference parseProperty(ObjectId object, const QString& text);

} // namespace arcscope::decode::bacnet
