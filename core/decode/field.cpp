#include "core/decode/field.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::decode {

namespace {

QStringList namesLike(const QString& typed)
{
    constexpr qsizetype maxEdits = 2;
    std::multimap<qsizetype, QString> byEdits;
    for (const FieldInfo& info : allFields()) {
        const QString name = QString::fromUtf8(info.name);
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

QString FieldInfo::label() const
{
    return Tr::tr(untranslatedLabel);
}

std::optional<Field> findField(std::string_view name)
{
    if (name.starts_with('.')) // which says, in a filter, that a field is meant
        name.remove_prefix(1);
    const auto fields = allFields();
    const auto found = std::ranges::find(fields, name, &FieldInfo::name);
    return found == fields.end() ? std::nullopt : std::optional(found->field);
}

Field parseField(const QString& name)
{
    if (const auto field = findField(name.trimmed().toStdString()))
        return *field;
    const QStringList similar = namesLike(name.trimmed());
    throw Error(Error::Kind::Input, Tr::tr("There is no field named \"%1\".").arg(name),
                similar.isEmpty() ? Tr::tr("Fields have Wireshark's names, such as arcnet.src.")
                                  : Tr::tr("Similar names: %1.").arg(similar.join(", ")));
}

} // namespace arcscope::decode
