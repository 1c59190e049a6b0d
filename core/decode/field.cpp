#include "core/decode/field.h"

#include "core/base/tr.h"

namespace arcscope::decode {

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

} // namespace arcscope::decode
