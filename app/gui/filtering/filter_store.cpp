#include "app/gui/filtering/filter_store.h"

#include "app/gui/settings/user_settings.h"
#include "core/base/tr.h"

namespace arcscope::gui {

namespace {

constexpr auto recentFiltersKey = "filters/recent";
constexpr qsizetype maxRecentFilters = 20;

QString keyOf(FilterList list)
{
    return list == FilterList::Saved ? "filters/saved" : "filters/colouring";
}

} // namespace

QList<NamedFilter> standardFilters(FilterList list)
{
    const NamedFilter damaged{Tr::tr("Damaged packets"), "damage", Tone::Warning};
    const NamedFilter refusals{Tr::tr("BACnet errors, rejects and aborts"),
                               R"(bacapp.type in {"Error", "Reject", "Abort"})", Tone::Error};
    const NamedFilter writes{Tr::tr("BACnet writes"),
                             R"(bacapp.confirmed_service in {"writeProperty", "writePropertyMultiple"})",
                             Tone::Good};
    if (list == FilterList::Colouring)
        return {damaged, refusals, writes};
    return {{Tr::tr("Events"), "event"},
            {Tr::tr("Broadcasts"), "arcnet.dst == broadcast"},
            damaged,
            refusals,
            writes,
            {Tr::tr("BACnet replies slower than a second"), "bacapp.response_time > 1"}};
}

QList<NamedFilter> loadFilters(FilterList list)
{
    const UserSettings settings;
    if (!settings.contains(keyOf(list) + "/size"))
        return standardFilters(list);
    QList<NamedFilter> filters;
    for (const QVariantMap& entry : settings.array(keyOf(list))) {
        if (!entry.contains("filter"))
            break;
        const int tone = std::clamp(entry.value("colour").toInt(), int(Tone::Muted), int(Tone::Emulated));
        filters.append({entry.value("name").toString(), entry.value("filter").toString(), Tone(tone),
                        entry.value("enabled", true).toBool()});
    }
    return filters;
}

void storeFilters(FilterList list, const QList<NamedFilter>& filters)
{
    QList<QVariantMap> entries;
    for (const NamedFilter& filter : filters) {
        entries += QVariantMap{{"name", filter.name}, {"filter", filter.text}};
        if (list == FilterList::Colouring)
            entries.last().insert({{"colour", int(filter.tone)}, {"enabled", filter.enabled}});
    }
    userSettings().setArray(keyOf(list), entries);
}

QStringList recentFilters()
{
    return userSettings().value(recentFiltersKey).toStringList();
}

void addRecentFilter(const QString& text)
{
    if (text.isEmpty())
        return;
    QStringList recent = recentFilters();
    recent.removeAll(text);
    recent.prepend(text);
    userSettings().setValue(recentFiltersKey, recent.mid(0, maxRecentFilters));
}

} // namespace arcscope::gui
