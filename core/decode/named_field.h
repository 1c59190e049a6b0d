// A field as users name it: one from the table of fields, or a message or a signal from their description.
#pragma once

#include "core/decode/dissection.h"

#include <string>

namespace arcscope::decode {

// It is cheap to copy, and keeps its description alive.
class NamedField {
public:
    NamedField(Field field)
        : m_field(field)
    {
    }

    // Without a signal it stands for the message, as "ip" stands for its protocol.
    NamedField(messages::Description description, const messages::Message& message,
               const messages::Signal* signal = nullptr);

    static std::vector<NamedField> all(const messages::Description& description);
    static std::optional<NamedField> find(const QString& name, const messages::Description& description);

    // Throws an input Error that suggests the nearest names.
    static NamedField parse(const QString& name, const messages::Description& description);

    QString name() const; // "arcnet.src", "drive.temperature"
    QString label() const;
    FieldType type() const;

    // What a dissection must want for it.
    Field field() const { return m_field; }

    // Both are null for a field from the table.
    const messages::Message* message() const { return m_message; }
    const messages::Signal* signal() const { return m_signal; }

    // For a described field: whether the record is its message, and the signal's bits in it.
    bool isIn(const trace::Record& record) const { return m_description.find(record) == m_message; }
    std::optional<messages::Raw> rawIn(const trace::Record& record) const
    {
        return isIn(record) ? m_signal->rawIn(record.data()) : std::nullopt;
    }

    // As appendField() does for the fields of the table.
    void append(std::string& out, const Dissection& dissection) const;

    bool operator==(const NamedField& other) const { return name() == other.name(); }

private:
    Field m_field;
    messages::Description m_description;
    const messages::Message* m_message = nullptr;
    const messages::Signal* m_signal = nullptr;
};

FieldSet wantedBy(std::span<const NamedField> fields);

// As `tshark -T fields` prints it with the exported dissector.
void appendSignal(std::string& out, const messages::Signal& signal, messages::Raw raw);

} // namespace arcscope::decode
