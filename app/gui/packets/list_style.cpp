#include "app/gui/packets/list_style.h"

#include "app/gui/filtering/filter_store.h"
#include "app/gui/settings/user_settings.h"
#include "core/decode/summary.h"

namespace arcscope::gui {

namespace {

constexpr auto timeFormatKey = "packets/timeFormat";
constexpr auto columnsKey = "packets/columns";

} // namespace

ListStyle ListStyle::load(const trace::NodeNames& names, const messages::Description& description)
{
    const UserSettings settings;
    ListStyle style{.names = names};
    if (const auto index = settings.value(timeFormatKey, int(style.timeFormat)).toUInt();
        index < allTimeFormats.size())
        style.timeFormat = allTimeFormats.at(index);
    for (const QString& name : settings.value(columnsKey).toStringList()) {
        if (const auto field = decode::NamedField::find(name, description))
            style.columns.push_back(*field);
        else
            style.waitingColumns << name;
    }
    for (const NamedFilter& rule : loadFilters(FilterList::Colouring)) {
        try {
            const auto compiled = filter::Filter::compile(
                rule.text, [&] { return names; }, description);
            if (rule.enabled && !compiled.isEmpty())
                style.colouring.push_back({rule.name.isEmpty() ? rule.text : rule.name, compiled, rule.tone});
        } catch (const filter::SyntaxError&) {
            // The dialog of the rules shows why.
        }
    }
    return style;
}

void ListStyle::store(const std::function<QString(const QString&)>& renamed) const
{
    QStringList columnNames;
    for (const decode::NamedField& field : columns)
        columnNames << renamed(field.name());
    UserSettings settings;
    settings.setValue(timeFormatKey, int(timeFormat));
    settings.setValue(columnsKey, columnNames + waitingColumns);
}

decode::FieldSet ListStyle::fields() const
{
    decode::FieldSet wanted = decode::summaryFields();
    wanted.insert(decode::Field::Damage);
    wanted |= wantedBy(columns);
    for (const ColouringRule& rule : colouring)
        wanted |= rule.filter.fields();
    return wanted;
}

} // namespace arcscope::gui
