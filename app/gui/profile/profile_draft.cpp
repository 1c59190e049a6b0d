#include "app/gui/profile/profile_draft.h"

#include "app/gui/settings/user_settings.h"
#include "core/base/error.h"
#include "core/chip/profile_file.h"

namespace arcscope::gui {

namespace {

constexpr auto draftKey = "profile/draft";

chip::Profile lastDraft()
{
    try {
        return chip::parseProfile(userSettings().value(draftKey).toString().toUtf8()).profile;
    } catch (const Error&) { // there is none yet, or a newer program wrote it
        return chip::preset(chip::presetNames().first());
    }
}

bool differInRateOrSignalling(const chip::Profile& one, const chip::Profile& other)
{
    const auto isBackplane = [](const chip::Profile& profile) {
        return profile.has(chip::Reg::Configuration, chip::configuration::BACKPLANE);
    };
    return one.bitsPerSecond() != other.bitsPerSecond() || isBackplane(one) != isBackplane(other);
}

bool isNameOfPreset(const QString& name)
{
    return std::ranges::any_of(chip::presetNames(),
                               [&](const QString& each) { return chip::preset(each).name == name; });
}

} // namespace

ProfileDraft::ProfileDraft(QObject* parent)
    : QObject(parent)
    , m_profile(lastDraft())
{
}

void ProfileDraft::change(const std::function<void(chip::Profile&)>& edit)
{
    chip::Profile edited = m_profile;
    edit(edited);
    if (differInRateOrSignalling(edited, m_profile) && isNameOfPreset(edited.name))
        edited.name.clear();
    replace(edited);
}

void ProfileDraft::replace(const chip::Profile& profile)
{
    if (profile == m_profile)
        return;
    m_earlier.push_back(std::exchange(m_profile, profile));
    announce();
}

void ProfileDraft::setLoad(chip::Load load)
{
    m_load = load;
    Q_EMIT changed();
}

void ProfileDraft::undo()
{
    if (!canUndo())
        return;
    m_profile = m_earlier.back();
    m_earlier.pop_back();
    announce();
}

void ProfileDraft::announce()
{
    userSettings().setValue(draftKey, chip::toToml(m_profile));
    Q_EMIT changed();
}

} // namespace arcscope::gui
