// The one description of every register of every chip. The editor, the command line, the profiles'
// keys, their checks and the start-up code are all made from it.
#pragma once

#include "core/chip/model.h"
#include "core/chip/registers.h"

#include <bit>
#include <vector>

namespace arcscope::chip {

// In the order of their addresses.
enum class Reg : std::uint8_t {
    Status,
    InterruptMask,
    Diagnostic,
    Command,
    PointerHigh,
    PointerLow,
    Data,
    SubAddress,
    Configuration,
    TentativeId,
    NodeId,
    Setup1,
    NextId,
    Setup2,
    BusControl,
    DmaCount,
    InterruptRouting,
    AddressDecode,
};

// One T for each register.
template <typename T>
class PerRegister {
public:
    T& operator[](Reg reg) { return m_values[std::size_t(reg)]; }
    const T& operator[](Reg reg) const { return m_values[std::size_t(reg)]; }

    bool operator==(const PerRegister&) const = default;

private:
    std::array<T, std::size_t(Reg::AddressDecode) + 1> m_values{};
};

using RegisterValues = PerRegister<std::uint8_t>;

// A set of models, one bit for each.
enum class Models : std::uint8_t { Com20022 = 1, Com20020 = 2, Com2002x = 3, Com20051 = 4, All = 7 };

constexpr bool includes(Models models, Model model)
{
    return int(models) >> int(model) & 1;
}

struct Choice {
    int value = 0;
    QString word; // in a profile
    QString meaning;
};

// A bit, or several that make one number.
struct Field {
    QString name; // the datasheet's
    std::uint8_t mask = 0;
    QString title;
    QString help;
    std::vector<Choice> choices; // none for a plain number; a value that is missing is reserved
    QString key;                 // in a profile, where this field alone makes a setting
    Models models = Models::All;
    bool (*when)(const RegisterValues&) = nullptr; // for bits whose meaning depends on others

    int valueIn(std::uint8_t bits) const { return (bits & mask) >> std::countr_zero(mask); }
    int largest() const { return valueIn(mask); }
    std::uint8_t placed(int value) const { return value << std::countr_zero(mask) & mask; }
    bool holdsWith(const RegisterValues& values) const { return !when || when(values); }

    QString meaning(int value) const;
    QString bitNumbers() const; // "7", "4:3"
};

enum class Access : std::uint8_t { Read, Write, ReadWrite };

struct Register {
    Reg id;
    QString key; // in files, in JSON and in events
    QString title;
    std::optional<Address> address; // the address decode register lies outside the core
    std::optional<Sub> sub;
    Access access = Access::ReadWrite;
    std::uint8_t reset = 0;
    QString help;
    QString readEffect; // empty when a read changes nothing
    Models models = Models::All;
    std::vector<Field> fields; // from the highest bit down

    // The fields that this chip has, under the meaning that the other registers give them.
    std::vector<const Field*> fieldsOf(Model model, const RegisterValues& values) const;
    std::uint8_t definedBits(Model model) const;
    QString place() const; // "6", "7.2"
};

const std::vector<Register>& allRegisters();
const Register& registerOf(Reg id);
std::vector<const Register*> registersOf(Model model);

// The state after a hardware reset. Undefined bits count as 0.
RegisterValues resetValues();

// A one-line summary of a value: "CCHEN · ET = 3", or a node ID.
QString summarize(Model model, Reg id, const RegisterValues& values);

enum class DmaMode : std::uint8_t { Single, Burst, BurstByTimer, BurstByCycles };
DmaMode dmaModeOf(const RegisterValues& values);

} // namespace arcscope::chip
