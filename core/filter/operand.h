// Compiles the two sides of a comparison: finds their fields, checks their types and makes their terms.
#pragma once

#include "core/filter/term.h"

namespace arcscope::filter {

struct Operand {
    TermPointer term;
    Type type;
};

// Each function throws a SyntaxError.
class OperandCompiler {
public:
    explicit OperandCompiler(const NameSource& nodes, messages::Description description = {})
        : m_nodes(nodes)
        , m_description(std::move(description))
    {
    }

    const decode::FieldSet& fields() const { return m_fields; }

    // Call it before each test, for the limit on the fields that one may combine.
    void beginTest() { m_fieldsInTest = 0; }

    // For a node that has a type of its own, because there is a field in it.
    Operand operand(const Syntax& node);

    // For the other side, which may be a literal and must suit this type.
    Operand operandLike(const Syntax& node, const Type& type);

    // For asking only whether it is there, which needs less decoding.
    TermPointer presenceOf(const Syntax& name);

    // As "contains" and "matches" see it: a protocol with its payload, and a named number as its name.
    Operand searchable(const Syntax& node);

    // Whether there is no field in it.
    static bool isConstant(const Syntax& node);

private:
    const decode::NamedField& use(const Syntax& node);
    Operand field(const Syntax& node, std::vector<Range> layers = {});
    Operand slice(const Syntax& node);
    Operand arithmetic(const Syntax& node, const std::optional<Type>& expected);
    Operand call(const Syntax& node);
    Operand extreme(const Syntax& node);

    const NameSource& m_nodes;
    messages::Description m_description;
    decode::FieldSet m_fields;
    int m_fieldsInTest = 0;
};

// Sets Syntax::field throughout the tree.
void linkFields(Syntax& tree, const messages::Description& description);

} // namespace arcscope::filter
