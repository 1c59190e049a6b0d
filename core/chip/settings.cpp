#include "core/chip/settings.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/chip/crystal.h"

namespace arcscope::chip {

namespace {

using Group = Setting::Group;

// Gives the setting a parser for its choices or its range.
Setting withParser(Setting setting)
{
    if (setting.isFlag()) {
        setting.parse = [](const QString& text) { return int(typed::boolean(text)); };
    } else if (setting.choices.empty()) {
        setting.parse = [minimum = setting.minimum, maximum = setting.maximum](const QString& text) {
            return int(typed::integer(text, minimum, maximum));
        };
    } else {
        setting.parse = [choices = setting.choices](const QString& text) {
            QStringList words;
            for (const Choice& choice : choices)
                words += choice.word;
            return choices[typed::choice(text, words)].value;
        };
    }
    return setting;
}

// A setting that is one field of the register table.
Setting ofField(const char* key, Group group)
{
    for (const Register& reg : allRegisters()) {
        const auto field = std::ranges::find(reg.fields, QString(key), &Field::key);
        if (field == reg.fields.end())
            continue;
        return withParser({
            key,
            field->title,
            field->help,
            group,
            field->choices,
            0,
            field->largest(),
            Models(int(reg.models) & int(field->models)),
            field->when,
            [field, id = reg.id](const Profile& profile) { return field->valueIn(profile.registers[id]); },
            [field, id = reg.id](Profile& profile, int value) {
                profile.set(id, field->mask, field->placed(value));
            },
        });
    }
    Q_UNREACHABLE();
}

// The same for a field whose words are the values of an enumeration with a reader of its own.
template <typename Enum>
Setting ofNumberedField(const char* key, Enum (*read)(const QString&))
{
    Setting setting = ofField(key, Group::Line);
    setting.parse = [read, byWord = setting.parse](const QString& text) {
        return byWord(QString::number(int(read(text))));
    };
    return setting;
}

Setting crystalSetting()
{
    Setting setting{
        "crystal", Tr::tr("Crystal"),
        Tr::tr("The standard is 20 MHz, and 40 MHz for the COM20051. Every rate and time scales with it."),
        Group::Board};
    setting.get = [](const Profile& profile) { return profile.crystal(); };
    setting.set = [](Profile& profile, int value) { profile.setCrystal(value); };
    setting.parse = parseCrystal;
    setting.format = describeCrystal;
    return setting;
}

Setting mediumSetting()
{
    constexpr int unstated = -1;
    Setting setting{"medium",
                    Tr::tr("Medium"),
                    Tr::tr("It limits a segment's length and its number of nodes. If it is not stated, "
                           "backplane signalling is assumed to drive RS-485, and dipulse a coax star."),
                    Group::Board,
                    {{unstated, "auto", Tr::tr("Not stated")}}};
    for (const Medium medium : allMedia)
        setting.choices.push_back({int(medium), keyword(medium), title(medium)});
    setting.get = [](const Profile& profile) {
        return profile.statedMedium ? int(*profile.statedMedium) : unstated;
    };
    setting.set = [](Profile& profile, int value) {
        profile.statedMedium = value == unstated ? std::nullopt : std::optional(Medium(value));
    };
    setting.parse = [byWord = withParser(setting).parse](const QString& text) {
        const QString word = typed::folded(text);
        if (word == "eia485" || word == "arc156")
            return int(Medium::Rs485);
        return word == "fiber" ? int(Medium::Fibre) : byWord(text);
    };
    return setting;
}

Setting rateSetting()
{
    Setting setting{"rate", Tr::tr("Data rate"),
                    Tr::tr("All nodes must agree. Every time on the line scales with it.")};
    for (const arcnet::DataRate rate : arcnet::allDataRates)
        setting.choices.push_back({int(rate), keyword(rate), describe(rate)});
    setting.get = [](const Profile& profile) {
        return profile.rate() ? std::optional(int(*profile.rate())) : std::nullopt;
    };
    setting.set = [](Profile& profile, int value) { profile.setRate(arcnet::DataRate(value)); };
    setting.parse = [](const QString& text) { return int(arcnet::parseDataRate(text)); };
    return setting;
}

Setting idSetting()
{
    Setting setting{"node_id",
                    Tr::tr("Node ID"),
                    Tr::tr("Unique on the network. Without one, the start-up code takes it as an argument."),
                    Group::Line,
                    {},
                    1,
                    255};
    setting.get = [](const Profile& profile) {
        return profile.id() ? std::optional<int>(profile.id()->value()) : std::nullopt;
    };
    setting.set = [](Profile& profile, int value) { profile.registers[Reg::NodeId] = std::uint8_t(value); };
    setting.parse = [](const QString& text) { return arcnet::parseNodeId(text).value(); };
    return setting;
}

Setting ofMember(const char* key, const QString& title, const QString& help, bool Profile::*member)
{
    Setting setting{
        key, title, help, Group::Packets, {{0, "false", Tr::tr("No")}, {1, "true", Tr::tr("Yes")}}};
    setting.get = [member](const Profile& profile) { return int(profile.*member); };
    setting.set = [member](Profile& profile, int value) { profile.*member = value; };
    return withParser(setting);
}

// In each of the DMA counts, zero stands for the largest value (table 6.13).
Setting dmaCountSetting(const char* key, const QString& fieldName, const QString& title, int maximum)
{
    const Field& field = *std::ranges::find(registerOf(Reg::DmaCount).fields, fieldName, &Field::name);
    const std::uint8_t ninthBit = maximum > 256 ? bus::TC8 : 0;
    Setting setting{
        key,       title, Tr::tr("From 1 to %1.").arg(maximum), Group::Bus, {}, 1, maximum, Models::Com20022,
        field.when};
    setting.get = [=](const Profile& profile) {
        const int count =
            profile.registers[Reg::DmaCount] + (profile.has(Reg::BusControl, ninthBit) ? 256 : 0);
        return count == 0 ? maximum : count;
    };
    setting.set = [=](Profile& profile, int value) {
        profile.registers[Reg::DmaCount] = std::uint8_t(value);
        profile.set(Reg::BusControl, ninthBit, value & 256 ? ninthBit : 0);
    };
    return withParser(setting);
}

Setting routeSetting()
{
    using namespace routing;
    Setting setting{"interrupt_route",
                    Tr::tr("Interrupt goes to"),
                    Tr::tr("The processor's input, or the pin, that the core's interrupt drives."),
                    Group::Interrupts,
                    {{0, "none", Tr::tr("Nowhere")},
                     {INT0, "int0", "INT0"},
                     {INT1, "int1", "INT1"},
                     {EXT, "port1", Tr::tr("A pin of port 1")}}};
    setting.models = Models::Com20051;
    setting.get = [](const Profile& profile) {
        const int routes = profile.registers[Reg::InterruptRouting] & (INT0 | INT1 | EXT);
        return routes & -routes; // the lowest bit has priority
    };
    setting.set = [](Profile& profile, int value) {
        profile.set(Reg::InterruptRouting, INT0 | INT1 | EXT, value);
    };
    return withParser(setting);
}

std::vector<Setting> makeSettings()
{
    std::vector<Setting> settings{
        crystalSetting(),
        mediumSetting(),
        rateSetting(),
        idSetting(),
        ofField("signalling", Group::Line),
        ofNumberedField("timeouts", arcnet::parseTimeouts),
        ofNumberedField("max_nodes", arcnet::parseMaxNodes),
    };
    const auto add = [&](Group group, std::initializer_list<const char*> keys) {
        for (const char* key : keys)
            settings.push_back(ofField(key, group));
    };
    add(Group::Line, {"short_timeouts", "push_pull"});
    settings.push_back(ofMember("long_packets", Tr::tr("Long packets"),
                                Tr::tr("Handles packets of 257 to 508 bytes too, as BACnet and IP need."),
                                &Profile::longPackets));
    settings.push_back(ofMember("broadcasts", Tr::tr("Receive broadcasts"),
                                Tr::tr("Also stores packets sent to ID 0."), &Profile::broadcasts));
    add(Group::Packets, {"receive_all", "four_naks", "command_chaining"});
    add(Group::Core, {"enhanced_functions", "no_sync", "slow_arbitration"});
    add(Group::Bus,
        {"register_page", "bus_width", "byte_swap", "fast_read", "dma_mode", "dma_internal_count"});
    settings.push_back(dmaCountSetting("dma_transfers", "TC", Tr::tr("Transfers"), 512));
    settings.push_back(dmaCountSetting("dma_burst_100ns", "TIM", Tr::tr("Burst time, × 100 ns"), 256));
    settings.push_back(dmaCountSetting("dma_burst_cycles", "CYC", Tr::tr("Burst cycles"), 256));
    add(Group::Bus,
        {"dma_retrigger", "dma_after_refresh", "dma_gate_time", "dma_request_polarity", "dma_tc_polarity"});
    settings.push_back(routeSetting());
    add(Group::Interrupts,
        {"interrupt_pin", "interrupt_on_receive", "interrupt_on_transmit", "interrupt_on_reconfiguration",
         "interrupt_on_naks", "interrupt_on_next_id", "interrupt_on_dma_end"});
    return settings;
}

} // namespace

std::vector<Choice> Setting::choicesIn(const Profile& profile) const
{
    std::vector<Choice> found = choices;
    if (key != "rate")
        return found;
    for (Choice& choice : found) {
        const double bits = bitsPerSecond(arcnet::DataRate(choice.value)) * profile.clockFactor();
        choice = {choice.value, rateKeyword(bits), describeRate(bits)};
    }
    return found;
}

int Setting::parseIn(const Profile& profile, const QString& text) const
{
    return key == "rate" ? int(parseRate(text, profile.model, profile.crystal())) : parse(text);
}

QString Setting::word(const Profile& profile, int value) const
{
    if (choices.empty())
        return key == "crystal" ? crystalKeyword(value) : QString::number(value);
    const std::vector<Choice> offered = choicesIn(profile);
    return std::ranges::find(offered, value, &Choice::value)->word;
}

QString Setting::describe(const Profile& profile) const
{
    const std::optional<int> value = get(profile);
    if (!value)
        return choices.empty() ? Tr::tr("Chosen at run time") : Tr::tr("Reserved");
    if (isFlag())
        return *value ? Tr::tr("Yes") : Tr::tr("No");
    if (choices.empty())
        return format ? format(*value) : QString::number(*value);
    const std::vector<Choice> offered = choicesIn(profile);
    return std::ranges::find(offered, *value, &Choice::value)->meaning;
}

const std::vector<Setting>& allSettings()
{
    static const std::vector<Setting> settings = makeSettings();
    return settings;
}

QStringList settingKeys()
{
    QStringList keys;
    for (const Setting& setting : allSettings())
        keys += setting.key;
    return keys;
}

QString title(Group group)
{
    switch (group) {
    case Group::Board: return Tr::tr("Board and cable");
    case Group::Line: return Tr::tr("Line");
    case Group::Packets: return Tr::tr("Packets");
    case Group::Core: return Tr::tr("Core");
    case Group::Bus: return Tr::tr("Processor bus");
    case Group::Interrupts: break;
    }
    return Tr::tr("Interrupts");
}

std::vector<Difference> compare(const Profile& first, const Profile& second)
{
    std::vector<Difference> differences;
    const auto note = [&](const QString& what, const auto& say) {
        if (say(first) != say(second))
            differences.push_back({what, say(first), say(second)});
    };
    note(Tr::tr("Chip"), [](const Profile& profile) { return title(profile.model); });

    // Skips a setting that one chip lacks while the other has it at its reset value.
    for (const Setting& setting : allSettings()) {
        const auto isChosen = [&](const Profile& profile) {
            return setting.isOfferedIn(profile)
                && setting.describe(profile) != setting.describe({.model = profile.model});
        };
        if (isChosen(first) || isChosen(second)) {
            note(setting.title, [&](const Profile& profile) {
                return setting.isOfferedIn(profile) ? setting.describe(profile) : QString();
            });
        }
    }
    for (const Register& reg : allRegisters()) {
        if (reg.id == Reg::NodeId
            || !((first.registers[reg.id] ^ second.registers[reg.id]) & settingBits(reg.id)))
            continue;
        note(Tr::tr("%1 register").arg(reg.title), [&](const Profile& profile) {
            return includes(reg.models, profile.model) ? hexByte(profile.registers[reg.id]) : QString();
        });
    }
    return differences;
}

} // namespace arcscope::chip
