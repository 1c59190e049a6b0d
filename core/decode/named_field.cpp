#include "core/decode/named_field.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/decode/field_text.h"

namespace arcscope::decode {

namespace {

QStringList namesLike(const QString& typed, const messages::Description& description)
{
    constexpr qsizetype maxEdits = 2;
    std::multimap<qsizetype, QString> byEdits;
    for (const NamedField& field : NamedField::all(description)) {
        const QString name = field.name();
        const qsizetype edits = typed::editDistance(typed.toLower(), name.toLower());
        if (edits <= maxEdits || (typed.size() > maxEdits && name.contains(typed, Qt::CaseInsensitive)))
            byEdits.emplace(edits, name);
    }
    QStringList names;
    for (const auto& [edits, name] : byEdits)
        names += name;
    return names.mid(0, 4);
}

} // namespace

NamedField::NamedField(messages::Description description, const messages::Message& message,
                       const messages::Signal* signal)
    : m_field(Field::ArcnetData)
    , m_description(std::move(description))
    , m_message(&message)
    , m_signal(signal)
{
}

std::vector<NamedField> NamedField::all(const messages::Description& description)
{
    std::vector<NamedField> fields;
    for (const messages::Message& message : description.all()) {
        fields.emplace_back(description, message);
        for (const messages::Signal& signal : message.signalList)
            fields.emplace_back(description, message, &signal);
    }
    for (const FieldInfo& info : allFields())
        fields.emplace_back(info.field);
    return fields;
}

std::optional<NamedField> NamedField::find(const QString& name, const messages::Description& description)
{
    if (const std::optional<Field> field = findField(name.toStdString()))
        return *field;
    const messages::Message* message = description.named(name.section('.', 0, 0));
    const messages::Signal* signal = message ? message->signalNamed(name.section('.', 1)) : nullptr;
    if (signal || (message && name == message->name))
        return NamedField(description, *message, signal);
    return std::nullopt;
}

NamedField NamedField::parse(const QString& name, const messages::Description& description)
{
    if (std::optional<NamedField> field = find(name.trimmed(), description))
        return *std::move(field);
    const QStringList similar = namesLike(name.trimmed(), description);
    throw Error(
        Error::Kind::Input, Tr::tr("There is no field named \"%1\".").arg(name),
        !similar.isEmpty() ? Tr::tr("Similar names: %1.").arg(similar.join(", "))
            : description.isEmpty()
            ? Tr::tr(
                "Fields have Wireshark's names, such as arcnet.src. A signal needs its message description.")
            : Tr::tr("Fields have Wireshark's names, such as arcnet.src. A signal is named MESSAGE.SIGNAL."));
}

QString NamedField::name() const
{
    if (!m_message)
        return QString::fromUtf8(infoOf(m_field).name);
    return m_signal ? m_message->name + '.' + m_signal->name : m_message->name;
}

QString NamedField::label() const
{
    if (!m_message)
        return infoOf(m_field).label();
    return m_signal ? m_signal->name : m_message->name;
}

FieldType NamedField::type() const
{
    if (!m_signal)
        return m_message ? FieldType::Protocol : infoOf(m_field).type;
    if (m_signal->isWhole())
        return m_signal->isSigned() ? FieldType::Signed : FieldType::Unsigned;
    return m_signal->scaling.isNone() && m_signal->type.size == sizeof(float) ? FieldType::Real
                                                                              : FieldType::Double;
}

void NamedField::append(std::string& out, const Dissection& dissection) const
{
    if (!m_message)
        appendField(out, dissection, m_field);
    else if (!m_signal)
        out += isIn(dissection.record()) ? m_message->name.toStdString() : "";
    else if (const std::optional<messages::Raw> raw = rawIn(dissection.record()))
        appendSignal(out, *m_signal, *raw);
}

FieldSet wantedBy(std::span<const NamedField> fields)
{
    FieldSet wanted;
    for (const NamedField& field : fields)
        wanted.insert(field.field());
    return wanted;
}

void appendSignal(std::string& out, const messages::Signal& signal, messages::Raw raw)
{
    if (!signal.isWhole())
        appendReal(out, signal.valueOf(raw));
    else
        out += signal.isSigned() ? std::to_string(std::int64_t(raw)) : std::to_string(raw);
}

} // namespace arcscope::decode
