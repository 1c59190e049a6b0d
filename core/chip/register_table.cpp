#include "core/chip/register_table.h"

#include "core/base/tr.h"

namespace arcscope::chip {

QString Field::meaning(int value) const
{
    if (choices.empty())
        return QString::number(value);
    const auto choice = std::ranges::find(choices, value, &Choice::value);
    return choice == choices.end() ? Tr::tr("Reserved") : choice->meaning;
}

QString Field::bitNumbers() const
{
    const QString lowest = QString::number(std::countr_zero(mask));
    return std::has_single_bit(mask) ? lowest : QString::number(std::bit_width(mask) - 1) + ':' + lowest;
}

std::vector<const Field*> Register::fieldsOf(Model model, const RegisterValues& values) const
{
    std::vector<const Field*> found;
    for (const Field& field : fields) {
        if (includes(models, model) && includes(field.models, model) && field.holdsWith(values))
            found.push_back(&field);
    }
    return found;
}

std::uint8_t Register::definedBits(Model model) const
{
    std::uint8_t bits = 0;
    for (const Field& field : fields)
        bits |= includes(field.models, model) ? field.mask : 0;
    return includes(models, model) ? bits : 0;
}

QString Register::place() const
{
    if (!address)
        return "FFFF";
    return QString::number(int(*address)) + (sub ? '.' + QString::number(int(*sub)) : QString());
}

const Register& registerOf(Reg id)
{
    return allRegisters()[std::size_t(id)];
}

std::vector<const Register*> registersOf(Model model)
{
    std::vector<const Register*> found;
    for (const Register& reg : allRegisters()) {
        if (includes(reg.models, model))
            found.push_back(&reg);
    }
    return found;
}

RegisterValues resetValues()
{
    RegisterValues values;
    for (const Register& reg : allRegisters())
        values[reg.id] = reg.reset;
    return values;
}

QString summarize(Model model, Reg id, const RegisterValues& values)
{
    QStringList parts;
    for (const Field* field : registerOf(id).fieldsOf(model, values)) {
        const int value = field->valueIn(values[id]);
        if (field->mask == 0xFF)
            parts += field->meaning(value);
        else if (value != 0)
            parts += field->largest() == 1 ? field->name : field->name + " = " + QString::number(value);
    }
    return parts.join(" · ");
}

DmaMode dmaModeOf(const RegisterValues& values)
{
    return DmaMode((values[Reg::BusControl] & bus::DMAMD) >> 2);
}

} // namespace arcscope::chip
