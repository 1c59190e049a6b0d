// A profile in human terms: one setting for each key of its file and each row of its form.
#pragma once

#include "core/chip/profile.h"

namespace arcscope::chip {

struct Setting {
    enum class Group : std::uint8_t { Board, Line, Packets, Core, Bus, Interrupts };

    QString key;
    QString title;
    QString help;
    Group group = Group::Line;
    std::vector<Choice> choices; // or else a number within these bounds
    int minimum = 0;
    int maximum = 0;
    Models models = Models::All;
    bool (*when)(const RegisterValues&) = nullptr;

    std::function<std::optional<int>(const Profile&)> get; // nothing when the bits make no such value
    std::function<void(Profile&, int)> set;
    std::function<int(const QString&)> parse; // what people type; throws an input Error
    QString (*format)(int) = nullptr;         // for a number with a unit

    bool isFlag() const { return !choices.empty() && choices.front().word == "false"; }
    bool holdsIn(const Profile& profile) const { return !when || when(profile.registers); }
    bool isOfferedIn(const Profile& profile) const
    {
        return includes(models, profile.model) && holdsIn(profile);
    }

    // The rates are those that the profile's crystal makes.
    std::vector<Choice> choicesIn(const Profile& profile) const;
    int parseIn(const Profile& profile, const QString& text) const;

    QString word(const Profile& profile, int value) const; // as in a file
    QString describe(const Profile& profile) const;        // for people
};

// In the order in which they must be applied: a setting comes after those that give it its meaning.
const std::vector<Setting>& allSettings();
QStringList settingKeys();

QString title(Setting::Group group);

struct Difference {
    QString title;
    QString first; // empty where that profile has no such setting
    QString second;
};

// The settings that differ, and then the registers.
std::vector<Difference> compare(const Profile& first, const Profile& second);

} // namespace arcscope::chip
