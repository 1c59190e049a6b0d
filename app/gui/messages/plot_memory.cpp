#include "app/gui/messages/plot_memory.h"

#include "app/gui/session/display_filter.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/session.h"
#include "app/gui/settings/user_settings.h"
#include "core/messages/description_file.h"

namespace arcscope::gui {

namespace {

constexpr auto plotsKey = "plots";
constexpr qsizetype maxRememberedPlots = 32;

// Bytes are stored as a description of one message with one signal.
QVariantMap entryFor(const statistics::Probe& probe)
{
    if (const auto* field = std::get_if<statistics::FieldProbe>(&probe))
        return {{"field", field->field.name()}, {"where", field->condition.text()}};
    const auto& bytes = std::get<statistics::BytesProbe>(probe);
    const messages::Signal signal{"value", bytes.signal.offset, bytes.signal.type, bytes.signal.bits};
    const messages::Description description(
        {{.name = "plot", .match = bytes.stream, .signalList = {signal}}});
    return {{"bytes", QString::fromUtf8(toToml(description))}};
}

// Throws an input Error for one that cannot be shown now.
statistics::Probe probeFrom(const Session& session, const QVariantMap& entry)
{
    const messages::Description bytes = entry.contains("bytes")
        ? messages::parseDescription(entry["bytes"].toString().toUtf8())
        : messages::Description();
    if (!bytes.isEmpty() && !bytes.all().front().signalList.empty())
        return statistics::BytesProbe{bytes.all().front().match, bytes.all().front().signalList.front()};
    return statistics::FieldProbe{
        statistics::parseNumericField(entry["field"].toString(), session.messages().description()),
        session.filter().compile(entry["where"].toString())};
}

QList<QVariantMap> plotsOtherThan(const statistics::Probe& probe)
{
    QList<QVariantMap> entries = userSettings().array(plotsKey);
    entries.removeAll(entryFor(probe));
    return entries;
}

} // namespace

std::vector<statistics::Probe> rememberedPlots(const Session& session, std::size_t count)
{
    std::vector<statistics::Probe> probes;
    const QList<QVariantMap> entries = userSettings().array(plotsKey);
    for (auto entry = entries.rbegin(); entry != entries.rend() && probes.size() < count; ++entry) {
        try {
            probes.insert(probes.begin(), probeFrom(session, *entry));
        } catch (const Error&) {
            // It belongs to another description.
        }
    }
    return probes;
}

void rememberPlot(const statistics::Probe& probe)
{
    const QList<QVariantMap> entries = plotsOtherThan(probe) << entryFor(probe);
    userSettings().setArray(plotsKey, entries.last(std::min(entries.size(), maxRememberedPlots)));
}

void renameInPlots(const MessageFile::Renaming& renaming)
{
    QList<QVariantMap> entries = userSettings().array(plotsKey);
    for (QVariantMap& entry : entries) {
        if (entry.contains("field"))
            entry["field"] = MessageFile::renamed(entry["field"].toString(), renaming);
    }
    userSettings().setArray(plotsKey, entries);
}

void forgetPlot(const statistics::Probe& probe)
{
    userSettings().setArray(plotsKey, plotsOtherThan(probe));
}

} // namespace arcscope::gui
