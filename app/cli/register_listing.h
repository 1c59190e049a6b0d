// A register as one line of a listing.
#pragma once

#include "core/base/bytes.h"
#include "core/chip/register_table.h"

namespace arcscope::cli {

inline QString registerLine(const chip::Register& reg, const QString& value, const QString& meaning)
{
    return (reg.place().leftJustified(5) + reg.title.leftJustified(22) + value.leftJustified(6) + meaning)
        .trimmed();
}

inline QString registerLine(chip::Model model, const chip::Register& reg, const chip::RegisterValues& values)
{
    return registerLine(reg, hexByte(values[reg.id]), summarize(model, reg.id, values));
}

} // namespace arcscope::cli
