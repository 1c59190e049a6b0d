#include "device/editor/chip_state.h"

#include "core/base/tr.h"

namespace arcscope::editor {

using namespace chip;

QString keyword(Origin origin)
{
    constexpr const char* words[] = {"unknown", "read", "shared", "written"};
    return words[int(origin)];
}

Profile ChipState::profile() const
{
    // No register shows these two. Every mode asks for both.
    Profile profile{.model = model, .longPackets = true, .broadcasts = true};
    for (const Register* reg : settingRegistersOf(model)) {
        if (reg->id != Reg::PointerLow) // on an 8-bit bus, bit 0 is part of an address
            profile.set(reg->id, settingBits(reg->id) & reg->definedBits(model), values[reg->id]);
    }
    return profile;
}

Edit Edit::between(const RegisterValues& from, const RegisterValues& to)
{
    Edit edit;
    for (const Register& reg : allRegisters())
        edit.set(reg.id, from[reg.id] ^ to[reg.id], to[reg.id]);
    return edit;
}

void Edit::set(Reg reg, std::uint8_t mask, std::uint8_t bits)
{
    m_mask[reg] |= mask;
    m_bits[reg] = (m_bits[reg] & ~mask) | (bits & mask);
}

RegisterValues Edit::appliedTo(RegisterValues values) const
{
    for (const Register& reg : allRegisters())
        values[reg.id] = (values[reg.id] & ~m_mask[reg.id]) | m_bits[reg.id];
    return values;
}

ChipState Edit::appliedTo(ChipState state) const
{
    state.values = appliedTo(state.values);
    return state;
}

QStringList describe(const Edit& edit, const ChipState& state)
{
    const RegisterValues after = edit.appliedTo(state.values);
    QStringList lines;
    for (const Register* reg : registersOf(state.model)) {
        for (const Field* field : reg->fieldsOf(state.model, after)) {
            const int from = field->valueIn(state.values[reg->id]);
            const int to = field->valueIn(after[reg->id]);
            const QString name = field->mask == 0xFF ? reg->title : reg->title + ", " + field->name;
            if (from != to)
                lines += Tr::tr("%1: %2 → %3").arg(name, field->meaning(from), field->meaning(to));
        }
    }
    return lines;
}

} // namespace arcscope::editor
