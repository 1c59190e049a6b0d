#include "core/chip/profile_file.h"

#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/chip/settings.h"
#include "core/platform/file_system.h"
#include "core/text/toml_file.h"

#include <QFileInfo>

namespace arcscope::chip {

namespace {

constexpr int profileFormat = 1;

void readSettings(const TomlTable& table, ProfileFile& file)
{
    const std::vector<TomlTable> raw = table.tables("registers");
    if (std::ranges::any_of(raw, [](const TomlTable& each) { return each.has("setup1"); })
        && !table.has("rate"))
        file.keys += "rate"; // the registers state it
    else
        table.require(
            "rate", [](const QString& text) { return text; }, "\"2.5M\"");
    for (const Setting& setting : allSettings()) {
        const std::optional<int> value =
            table.get(setting.key, [&](const QString& text) { return setting.parseIn(file.profile, text); });
        if (!value)
            continue;
        file.keys += setting.key;
        if (setting.holdsIn(file.profile)) {
            setting.set(file.profile, *value);
        } else if (!setting.isFlag() || *value) {
            table.refuse(setting.key,
                         Tr::tr("“%1” means nothing with this bus width and DMA mode.").arg(setting.key),
                         Tr::tr("Remove it, or see bus_width, dma_mode and dma_retrigger."));
        }
    }
}

void readRegisters(const TomlTable& table, Profile& profile)
{
    QStringList keys;
    for (const Register& reg : allRegisters()) {
        if (settingBits(reg.id) != 0)
            keys += reg.key;
    }
    table.allowOnly(keys);
    for (const Register& reg : allRegisters()) {
        if (const auto value =
                table.get(reg.key, [](const QString& text) { return typed::integer(text, 0, 255); }))
            profile.set(reg.id, settingBits(reg.id), std::uint8_t(*value));
    }
}

ProfileFile readProfile(const TomlTable& table)
{
    table.checkFormat(profileFormat);
    table.allowOnly(QStringList{"format", "name", "chip", "registers"} + settingKeys());

    ProfileFile file;
    file.profile.name = table.text("name");
    file.profile.model = table.require("chip", parseModel, "\"com20022\"");
    readSettings(table, file);
    const Profile byKeys = file.profile;
    for (const TomlTable& registers : table.tables("registers"))
        readRegisters(registers, file.profile);
    for (const Setting& setting : allSettings()) {
        if (setting.get(file.profile) != setting.get(byKeys) && !file.keys.contains(setting.key))
            file.keys += setting.key;
    }
    return file;
}

ProfileFile loadPreset(const QString& name)
{
    return loadProfile(":/profiles/" + name + ".toml");
}

QString tomlValue(const Setting& setting, const Profile& profile, int value)
{
    const QString word = setting.word(profile, value);
    return setting.isFlag() || std::ranges::all_of(word, [](QChar c) { return c.isDigit(); })
        ? word
        : tomlString(word);
}

} // namespace

ProfileFile loadProfile(const QString& path)
{
    ProfileFile file = readProfile(TomlTable::load(path));
    file.path = path;
    return file;
}

ProfileFile parseProfile(const QByteArray& text, const QString& fileName)
{
    return readProfile(TomlTable::parse(text, fileName));
}

QStringList presetNames()
{
    return {"arc156", "coax", "rs485-5m", "rs485-10m"};
}

Profile preset(const QString& name)
{
    return loadPreset(name).profile;
}

ProfileFile findProfile(const QString& pathOrPreset)
{
    const QFileInfo file(pathOrPreset);
    if (platform::exists(pathOrPreset) || !file.suffix().isEmpty() || file.fileName() != pathOrPreset)
        return loadProfile(pathOrPreset);
    for (const QString& name : presetNames()) {
        if (typed::folded(name) == typed::folded(pathOrPreset))
            return loadPreset(name);
    }
    throw Error(Error::Kind::Input, Tr::tr("“%1” is neither a file nor a preset.").arg(pathOrPreset),
                typed::suggestion(pathOrPreset, presetNames()));
}

QString toToml(const Profile& profile)
{
    QStringList lines{QString("format = %1").arg(profileFormat)};
    if (!profile.name.isEmpty())
        lines += "name = " + tomlString(profile.name);
    lines += "chip = " + tomlString(keyword(profile.model));

    Profile said{.model = profile.model}; // the profile with the earlier lines applied
    for (const Setting& setting : allSettings()) {
        std::optional<int> value = setting.get(profile);
        if (setting.key == "rate" && !value)
            value = setting.get(said);
        const bool isBasic = setting.group == Setting::Group::Line && setting.isOfferedIn(profile);
        if (!value || !setting.holdsIn(said) || (!isBasic && value == setting.get(said)))
            continue;
        setting.set(said, *value);
        lines += setting.key + " = " + tomlValue(setting, said, *value);
    }

    QStringList raw;
    for (const Register& reg : allRegisters()) {
        if ((said.registers[reg.id] ^ profile.registers[reg.id]) & settingBits(reg.id))
            raw += reg.key + " = " + hexByte(profile.registers[reg.id]);
    }
    if (!raw.isEmpty())
        lines << ""
              << "# Bits that no key can express. They override the keys above."
              << "[registers]" << raw;
    return lines.join('\n') + '\n';
}

} // namespace arcscope::chip
