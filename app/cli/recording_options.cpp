#include "app/cli/recording_options.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/platform/file_system.h"
#include "core/trace/file_set.h"

namespace arcscope::cli {

void RecordingOptions::declare(Options& options)
{
    options.value("--ring-size", "SIZE", Tr::tr("Begin a new file at this size: 500kB, 100MB, 2GB"),
                  [&](const QString& text) { m_rotation.bytes = recording::parseFileSize(text); });
    options.value("--ring-time", "TIME", Tr::tr("Begin a new file after this long"),
                  [&](const QString& text) { m_rotation.period = recording::parseFilePeriod(text); });
    options.value("--ring-files", "N", Tr::tr("Keep only the newest N files of this capture"),
                  [&](const QString& text) { m_rotation.files = recording::parseFileCount(text); });
    options.value("--trigger", "FILTER", Tr::tr("Keep only the packets around each match, and all events"),
                  [&](const QString& text) { m_trigger = text; });
    options.values(
        "--trigger-late", "MESSAGE",
        Tr::tr("Trigger when this described message is late or missing; \"any\" means every message"),
        [&](const QString& text) { m_lateMessages << text; });
    options.value("--before", "TIME", Tr::tr("How much to keep before a match; 10s by default"),
                  [&](const QString& text) { m_before = typed::duration(text); });
    options.value("--after", "TIME", Tr::tr("How much to keep after a match; 10s by default"),
                  [&](const QString& text) { m_after = typed::duration(text); });
    options.value("--trigger-count", "N", Tr::tr("Stop after the trigger has fired this many times"),
                  [&](const QString& text) { m_triggerCount = recording::parseTriggerCount(text); });
    options.flag("--allow-sleep", Tr::tr("Do not keep the PC awake"), m_allowSleep);
}

recording::Plan RecordingOptions::plan(bool toFile, const trace::NodeNames& names,
                                       const decode::DecodeAs& decodeAs) const
{
    const auto require = [](bool condition, const QString& message) {
        if (!condition)
            throw Error(Error::Kind::Input, message);
    };
    require(!m_rotation.files || m_rotation.isOn(), Tr::tr("--ring-files needs --ring-size or --ring-time."));
    require(!m_rotation.isOn() || toFile, Tr::tr("--ring-size and --ring-time need -w FILE."));
    const bool hasTrigger = m_trigger || !m_lateMessages.isEmpty();
    require(hasTrigger || !(m_before || m_after || m_triggerCount),
            Tr::tr("--before, --after and --trigger-count need --trigger."));

    recording::Plan plan{.rotation = m_rotation, .keepAwake = !m_allowSleep};
    if (!hasTrigger)
        return plan;
    constexpr Duration usual = recording::Trigger::usualSpan;
    plan.trigger = {{}, m_before.value_or(usual), m_after.value_or(usual), m_triggerCount, decodeAs};
    try {
        if (!m_lateMessages.isEmpty())
            plan.trigger->lateMessages =
                recording::parseLateMessages(m_lateMessages.join(','), decodeAs.messages);
    } catch (const Error& error) {
        throw error.at("--trigger-late");
    }
    try {
        if (m_trigger)
            plan.trigger->filter = recording::parseTriggerFilter(
                *m_trigger, [&] { return names; }, decodeAs.messages);
    } catch (const filter::SyntaxError& error) {
        throw error.shownIn(*m_trigger).at("--trigger");
    }
    if (const QString& hint = plan.trigger->filter.hint(); !hint.isEmpty())
        warn(hint);
    return plan;
}

bool RecordingOptions::isGiven() const
{
    return m_rotation.isOn() || m_rotation.files || m_trigger || !m_lateMessages.isEmpty() || m_before
        || m_after || m_triggerCount;
}

void warnOfEarlierFiles(const QString& set)
{
    if (!trace::partsOf(set).isEmpty())
        warn(Tr::tr("The earlier files of %1 stay, and do not count towards --ring-files.").arg(set));
    if (platform::infoOf(set).size > 0 && !platform::isFolder(set))
        warn(Tr::tr("%1 is an older file, and is kept. To read the new files, specify \"%2\".")
                 .arg(set, trace::patternOfSet(set)));
}

} // namespace arcscope::cli
