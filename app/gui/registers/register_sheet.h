// Registers as they are to be shown: those of a live chip, or those of a profile.
#pragma once

#include "core/base/tr.h"
#include "core/chip/normal_bits.h"

#include <functional>

namespace arcscope::gui {

struct RegisterSheet {
    chip::Model model = chip::Model::Com20022;
    std::vector<const chip::Register*> registers;
    chip::RegisterValues values; // with the staged changes

    // Sets of bits.
    chip::RegisterValues staged;  // they are yet to be written
    chip::RegisterValues lit;     // they have just changed
    chip::RegisterValues unknown; // they have no value to show
    chip::RegisterValues ignored; // a value that is typed may have them, but they are not taken

    std::vector<chip::BitMark> marks;
    chip::PerRegister<QString> remarks; // how the value is known

    // Why these bits cannot be edited, or an empty string.
    std::function<QString(chip::Reg, std::uint8_t bits)> whyHeld;

    std::vector<const chip::Field*> fieldsOf(const chip::Register& reg) const
    {
        return reg.fieldsOf(model, values);
    }
    int valueOf(const chip::Register& reg, const chip::Field& field) const
    {
        return field.valueIn(values[reg.id]);
    }
    bool isKnown(const chip::Register& reg, const chip::Field& field) const
    {
        return (unknown[reg.id] & field.mask) != field.mask;
    }
    const chip::BitMark* markOf(const chip::Register& reg, const chip::Field& field) const
    {
        return findMark(marks, reg.id, field.mask);
    }
    QString remarkOn(const chip::Register& reg, const chip::Field& field) const
    {
        return markOf(reg, field) ? describe(*markOf(reg, field)) : QString();
    }
    QString meaningOf(const chip::Register& reg, const chip::Field& field) const
    {
        return isKnown(reg, field) ? field.meaning(valueOf(reg, field)) : Tr::tr("Not known");
    }
};

} // namespace arcscope::gui
