// Profiles as TOML files, and the presets that are built into the program. docs/configuring.md lists the
// keys.
#pragma once

#include "core/chip/profile.h"

#include <QStringList>

namespace arcscope::chip {

struct ProfileFile {
    Profile profile;
    QStringList keys; // the settings that it states; the rest are the chip's reset state
    QString path;     // that it was loaded from
};

// These throw an input Error that names the file, the line and the cause. A profile that can be read may
// still break the datasheets' rules: see check().
ProfileFile loadProfile(const QString& path);
ProfileFile parseProfile(const QByteArray& text, const QString& fileName = "profile.toml");

// Takes the path of a file or, where there is no such file, the name of a preset.
ProfileFile findProfile(const QString& pathOrPreset);
QStringList presetNames();
Profile preset(const QString& name);

// Reading the text gives the same profile, even one that breaks the rules.
QString toToml(const Profile& profile);

} // namespace arcscope::chip
