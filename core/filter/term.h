// The parts of a compiled filter that give values. A field may occur in a record any number of times, so
// every term gives any number of values. It hands them over one by one, which needs no memory.
#pragma once

#include "core/filter/literal.h"
#include "core/filter/parser.h"

#include <functional>

namespace arcscope::filter {

// A reference to a function that is asked about values, cheaper than a std::function.
class Question {
public:
    template <class Function>
    Question(const Function& function)
        : m_function(&function)
        , m_ask([](const void* target, const Datum& datum) -> bool {
            return (*static_cast<const Function*>(target))(datum);
        })
    {
    }

    bool operator()(const Datum& datum) const { return m_ask(m_function, datum); }

private:
    const void* m_function;
    bool (*m_ask)(const void*, const Datum&);
};

class Term {
public:
    virtual ~Term() = default;

    // Whether the answer is yes for any of its values. It stops at the first such.
    virtual bool any(const decode::Dissection& record, Question question) const = 0;
};

using TermPointer = std::shared_ptr<const Term>;

TermPointer constantTerm(Literal literal);

// With no layers, every occurrence.
TermPointer fieldTerm(decode::Field field, std::vector<Range> layers = {});
TermPointer describedTerm(decode::NamedField field); // a signal, or a message's bytes
decode::Field protocolOf(decode::Field field);       // what a field's layers are counted in

// A protocol's bytes with all that it carries, which is where Wireshark's "contains" and "matches" look.
TermPointer protocolAndPayloadTerm(decode::Field protocol);

TermPointer sliceTerm(TermPointer whole, std::vector<Range> ranges);

// A result beyond 64 bits, or a division by zero, gives no value.
TermPointer arithmeticTerm(const TermPointer& left, Symbol operation, const TermPointer& right);

// Gives one value for each of the argument's, or none. The buffer is for a value's bytes.
using Conversion = std::function<std::optional<Datum>(const Datum& datum, std::string& buffer)>;
TermPointer convertedTerm(TermPointer argument, Conversion conversion);

TermPointer countTerm(TermPointer argument);
TermPointer extremeTerm(std::vector<TermPointer> arguments, bool greatest, Kind kind);

} // namespace arcscope::filter
