// arcscope-cli config show, and config decode

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/register_listing.h"
#include "core/arcnet/packet.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/chip/checks.h"
#include "core/chip/crystal.h"
#include "core/chip/driver_code.h"
#include "core/chip/profile_file.h"
#include "core/chip/register_dump.h"
#include "core/chip/settings.h"
#include "core/platform/file_system.h"
#include "core/platform/small_file.h"
#include "core/text/decoding.h"

#include "core/base/printable.h"
#include <QJsonArray>

namespace arcscope::cli {

namespace {

QString problemLine(const chip::Problem& problem)
{
    return (problem.isError() ? Tr::tr("Error: %1 Fix: %2.") : Tr::tr("Warning: %1 Fix: %2."))
        .arg(problem.message, problem.fixTitle);
}

void printFigures(const QString& heading, const std::vector<chip::Figure>& figures)
{
    printLine('\n' + heading);
    for (const auto& [name, value] : figures)
        printLine("  " + name.leftJustified(34) + ' ' + value);
}

// The operands, or the file that the only one names.
chip::RegisterDump readDump(const QStringList& operands, std::optional<chip::Model> model)
{
    constexpr qint64 largestFile = 1 << 16;
    const QString& first = operands.front();
    if (operands.size() > 1 || !platform::exists(first))
        return chip::parseDump(operands.join(' '), model);
    const QString text = text::decode(platform::readSmallFile(first, largestFile), first).text;
    try {
        return chip::parseDump(text, model);
    } catch (const Error& error) {
        throw error.at(first);
    }
}

class ConfigCommand : public Command {
public:
    const char* name() const override { return "config"; }
    QString description() const override
    {
        return Tr::tr("Check a chip's profile, write its code, or decode a register dump");
    }

    void declare(Options& options) override
    {
        options.operand("ACTION",
                        Tr::tr("show: print a profile's registers, its timing and its problems. decode: do "
                               "so for a register dump"),
                        m_action);
        options.operands("SOURCE",
                         Tr::tr("For show, a TOML file or one of the presets: %1. For decode, values such as "
                                "configuration=0x3C, or a file of them")
                             .arg(chip::presetNames().join(", ")),
                         m_sources);
        options.value("--chip", "CHIP",
                      Tr::tr("The chip that a dump is from: com20022, com20020 or com20051"),
                      [&](const QString& text) { m_model = chip::parseModel(text); });
        options.value("--crystal", "FREQUENCY", Tr::tr("That board's crystal, if it is not the standard one"),
                      [&](const QString& text) { m_crystal = chip::parseCrystal(text); });
        options.flag("--c", Tr::tr("Print a C function that starts the chip"), m_code[0].isWanted);
        options.flag("--header", Tr::tr("Print the driver's header, arcnet.h"), m_code[1].isWanted);
        options.flag("--driver", Tr::tr("Print the driver, arcnet.c"), m_code[2].isWanted);
        options.flag("--toml", Tr::tr("Print the profile as a file to start from"), m_toml);
        options.value("--compare", "PROFILE", Tr::tr("Print only the differences from this profile"),
                      [&](const QString& text) { m_otherSource = text; });
        options.value("--nodes", "N",
                      Tr::tr("The ring's size, for rotation and throughput; %1 by default").arg(m_load.nodes),
                      [&](const QString& text) {
                          m_load.nodes = int(typed::integer(text, 2, 255));
                          m_isLoadGiven = true;
                      });
        options.value("--length", "BYTES",
                      Tr::tr("The packets' length, for rotation and throughput; %1 by default")
                          .arg(m_load.packetLength),
                      [&](const QString& text) {
                          m_load.packetLength = typed::integer(text, 1, arcnet::longestPacket);
                          arcnet::checkLength(m_load.packetLength);
                          m_isLoadGiven = true;
                      });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        const bool decodes = typed::choice(m_action, {"show", "decode"}) == 1;
        const auto outputs = std::ranges::count_if(m_code, &CodeOption::isWanted) + int(m_toml)
            + int(m_otherSource.has_value());
        if (outputs > 1)
            throw Error(Error::Kind::Input,
                        Tr::tr("Use only one of --c, --header, --driver, --toml and --compare."));
        decodes ? takeDump() : takeProfile();
        if (m_otherSource)
            m_other = chip::findProfile(*m_otherSource).profile;
        if (m_json)
            printAsJson();
        else if (outputs == 1)
            printChosenOutput();
        else
            printAsText();
        return isValid() ? ExitStatus::Done : ExitStatus::BadNews;
    }

private:
    struct CodeOption {
        chip::CodeFile file;
        const char* jsonKey;
        bool isWanted = false;
    };

    void takeProfile()
    {
        if (m_sources.size() > 1)
            throw Error(Error::Kind::Input, Tr::tr("config show takes one profile."),
                        Tr::tr("Specify a second profile with --compare."));
        if (m_model || m_crystal)
            throw Error(Error::Kind::Input,
                        Tr::tr("--chip and --crystal are for config decode. A profile states its own."));
        m_profile = chip::findProfile(m_sources.front()).profile;
        m_problems = chip::check(m_profile, givenLoad());
    }

    void takeDump()
    {
        m_dump = readDump(m_sources, m_model);
        if (m_model && m_dump->model != m_model) {
            throw Error(Error::Kind::Input,
                        Tr::tr("The dump is from a %1, but --chip names a %2.")
                            .arg(title(m_dump->model), title(*m_model)));
        }
        m_profile = m_dump->profile();
        m_profile.setCrystal(m_crystal.value_or(m_profile.crystal()));
        m_problems = m_dump->check(m_profile, givenLoad());
    }

    std::optional<chip::Load> givenLoad() const
    {
        return m_isLoadGiven ? std::optional(m_load) : std::nullopt;
    }
    bool isValid() const { return std::ranges::none_of(m_problems, &chip::Problem::isError); }

    void printChosenOutput() const
    {
        for (const QString& note : m_dump ? m_dump->notes : QStringList())
            warn(note);
        for (const chip::Problem& problem : m_problems)
            warn(problemLine(problem));
        if (m_other)
            printDifferences();
        if (m_toml)
            print(chip::toToml(m_profile).toStdString());
        for (const CodeOption& code : m_code) {
            if (code.isWanted && isValid())
                print(generate(code.file, m_profile).toStdString());
        }
    }

    void printAsText() const
    {
        printLine(m_profile.name.isEmpty() ? title(m_profile.model)
                                           : printable(m_profile.name) + " (" + title(m_profile.model) + ')');
        printSettings();
        m_dump ? printDump() : printRegisters();
        if (const auto limits = chip::limitsOf(m_profile)) {
            printFigures(Tr::tr("Cabling"), describeCabling(m_profile));
            printFigures(Tr::tr("Timing"), describe(*limits));
            printFigures(
                Tr::tr("With %1 nodes and packets of length %2").arg(m_load.nodes).arg(m_load.packetLength),
                describe(*chip::performanceOf(m_profile, m_load)));
        }
        printLine(
            '\n' + (m_problems.empty() ? Tr::tr("No rule of the datasheet is broken.") : Tr::tr("Problems")));
        for (const chip::Problem& problem : m_problems)
            printLine("  " + problemLine(problem));
    }

    void printSettings() const
    {
        std::vector<chip::Figure> settings;
        const chip::Profile untouched{.model = m_profile.model};
        for (const chip::Setting& setting : chip::allSettings()) {
            const bool isBasic = setting.group == chip::Setting::Group::Line || setting.key == "crystal";
            const bool isNotable = isBasic || setting.get(m_profile) != setting.get(untouched);
            const bool isUnknown = m_dump && !setting.get(m_profile) && setting.key == "node_id";
            if (setting.isOfferedIn(m_profile) && isNotable && !isUnknown && setting.key != "medium")
                settings.emplace_back(setting.title, setting.describe(m_profile));
        }
        printFigures(Tr::tr("Settings"), settings);
    }

    void printRegisters() const
    {
        printLine('\n' + Tr::tr("Registers, before TXEN is set"));
        for (const chip::Register* reg : chip::settingRegistersOf(m_profile.model))
            printLine("  " + registerLine(m_profile.model, *reg, m_profile.registers));
    }

    void printDump() const
    {
        printLine('\n' + Tr::tr("Registers, as dumped"));
        const std::vector<chip::BitMark> marks = m_dump->marks();
        for (const chip::Register* reg : chip::registersOf(m_dump->model)) {
            if (!m_dump->given[reg->id])
                continue;
            printLine("  " + registerLine(m_dump->model, *reg, m_dump->values));
            for (const QString& line : fieldLines(m_dump->model, *reg, m_dump->values, marks))
                printLine("  " + line);
        }
        printLine('\n' + Tr::tr("Notes"));
        for (const QString& note : m_dump->notes)
            printLine("  " + note);
    }

    void printDifferences() const
    {
        const std::vector<chip::Difference> differences = chip::compare(m_profile, *m_other);
        if (differences.empty())
            printLine(Tr::tr("The two profiles configure the chip identically."));
        for (const auto& [what, first, second] : differences)
            printLine((what.leftJustified(34) + ' ' + first.leftJustified(22) + ' ' + second).trimmed());
    }

    void printAsJson() const
    {
        // The key is there for every chip, though the COM20051 has no such register.
        QJsonObject registers{{"setup2", 0}};
        for (const chip::Register* reg : chip::settingRegistersOf(m_profile.model))
            registers[reg->key] = m_profile.registers[reg->id];
        for (const chip::Register* reg : chip::registersOf(m_profile.model)) {
            if (m_dump && m_dump->given[reg->id])
                registers[reg->key] = m_dump->values[reg->id];
        }
        QJsonArray problems;
        for (const chip::Problem& problem : m_problems) {
            problems.append(QJsonObject{{"severity", problem.isError() ? "error" : "warning"},
                                        {"code", problem.code},
                                        {"message", problem.message},
                                        {"fix", problem.fixTitle}});
        }
        QJsonObject result{{"name", m_profile.name},
                           {"chip", keyword(m_profile.model)},
                           {"rate", m_profile.rate() ? QJsonValue(*m_profile.bitsPerSecond()) : QJsonValue()},
                           {"crystal_hz", m_profile.crystal()},
                           {"medium", mediumAsJson()},
                           {"registers", registers},
                           {"timing", timingAsJson()},
                           {"load", loadAsJson()},
                           {"problems", problems}};
        if (m_dump) {
            result["transmitter"] =
                m_dump->given[chip::Reg::Configuration] ? QJsonValue(m_dump->transmits()) : QJsonValue();
            result["marks"] = marksAsJson(m_dump->marks());
            result["notes"] = QJsonArray::fromStringList(m_dump->notes);
        }
        for (const CodeOption& code : m_code) {
            if (code.isWanted)
                result[code.jsonKey] = isValid() ? generate(code.file, m_profile) : QJsonValue();
        }
        if (m_toml)
            result["toml"] = chip::toToml(m_profile);
        if (m_other) {
            QJsonArray differences;
            for (const auto& [what, first, second] : chip::compare(m_profile, *m_other))
                differences.append(QJsonObject{{"setting", what}, {"first", first}, {"second", second}});
            result["differences"] = differences;
        }
        printJson(result);
    }

    QJsonValue mediumAsJson() const
    {
        const std::optional<chip::Segment> segment = chip::segmentOf(m_profile);
        if (!segment)
            return {};
        const auto figure = [](std::optional<int> value) {
            return value ? QJsonValue(*value) : QJsonValue();
        };
        return QJsonObject{{"kind", keyword(m_profile.medium())},
                           {"assumed", !m_profile.statedMedium},
                           {"longest_segment_m", figure(segment->metres)},
                           {"nodes_per_segment", figure(segment->nodes)},
                           {"stated_for_rate", bitsPerSecond(segment->statedFor)}};
    }

    QJsonValue timingAsJson() const
    {
        const std::optional<chip::Limits> limits = chip::limitsOf(m_profile);
        if (!limits)
            return {};
        return QJsonObject{{"response_us", toMicroseconds(limits->response)},
                           {"idle_us", toMicroseconds(limits->idle)},
                           {"lost_token_ms", toMicroseconds(limits->lostToken) / 1e3},
                           {"longest_delay_us", toMicroseconds(limits->longestDelay)},
                           {"longest_cable_m", qRound(limits->longestCableMetres)},
                           {"shortest_reconfiguration_us", toMicroseconds(limits->shortestReconfiguration)},
                           {"longest_reconfiguration_us", toMicroseconds(limits->longestReconfiguration)}};
    }

    QJsonValue loadAsJson() const
    {
        const std::optional<chip::Performance> performance = chip::performanceOf(m_profile, m_load);
        if (!performance)
            return {};
        const std::vector<chip::Problem> problems = checkLoad(m_profile, m_load);
        const QString objection =
            !problems.empty() && problems.front().isError() ? problems.front().message : QString();
        return QJsonObject{{"nodes", m_load.nodes},
                           {"length", int(m_load.packetLength)},
                           {"best_rotation_us", toMicroseconds(performance->bestRotation)},
                           {"worst_rotation_us", toMicroseconds(performance->worstRotation)},
                           {"best_node_bytes_per_s", qRound(performance->bestForOne)},
                           {"worst_node_bytes_per_s", qRound(performance->worstForOne)},
                           {"ring_bytes_per_s", qRound(performance->wholeRing)},
                           {"objection", orNull(objection)}};
    }

    QString m_action;
    QStringList m_sources;
    std::optional<chip::Model> m_model;
    std::optional<int> m_crystal;
    std::optional<QString> m_otherSource;
    chip::Profile m_profile;
    std::optional<chip::Profile> m_other;
    std::optional<chip::RegisterDump> m_dump;
    std::vector<chip::Problem> m_problems;
    chip::Load m_load;
    bool m_isLoadGiven = false;
    std::array<CodeOption, 3> m_code{{{chip::CodeFile::StartUp, "c"},
                                      {chip::CodeFile::Header, "header"},
                                      {chip::CodeFile::Driver, "driver"}}};
    bool m_toml = false;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeConfigCommand()
{
    return std::make_unique<ConfigCommand>();
}

} // namespace arcscope::cli
